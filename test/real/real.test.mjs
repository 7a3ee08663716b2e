// Every preset, and split, on real material: as a clip and as a reveal, each must leave the page as it is with no script.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { features } from '../../dist/lib/elements/features.js';
import { catalogue } from '../../dist/lib/src/features/presets/catalogue.js';
import { open, ready, SCRIPT } from '../pages/browser.mjs';
import { materials } from './materials.mjs';

const THERE_AND_BACK = 'repeats="2" alternate';

/** What follows a preset to bring its target back, or what it needs to run. */
const SPECIAL = {
  highlight: ['preset="highlight"', 'preset="un-highlight"'],
  'un-highlight': ['preset="un-highlight"'],
  'move-by': [`preset="move-by" options="x: 30" ${THERE_AND_BACK}`],
  'move-to': [`preset="move-to" options="target: .text" ${THERE_AND_BACK}`],
  'follow-path': [`preset="follow-path" options="path: M0 0h20v20; orient: false" ${THERE_AND_BACK}`],
};

const WITH_TEXT = {
  type: ['preset="type" options="caret: true"'],
  count: ['preset="count"'],
  erase: [`preset="erase" ${THERE_AND_BACK}`],
  'replace-text': [`preset="replace-text" options="text: Other words" ${THERE_AND_BACK}`],
  'split chars': ['split="chars" preset="rise-up" delay="@stagger(0, 20)"'],
  'split words': ['split="words" preset="blur-in"'],
  'split lines': ['split="lines" options="mask: true" from="y: 100%"'],
};

/** These need a video, a file, a connector, a scroller or a row of their own, and have their own tests. */
const ELSEWHERE = ['media', 'lottie', 'frames', 'trace-in', 'trace-out', 'connect', 'scroll-to', 'marquee', 'swap'];

const plain = Object.entries(catalogue).map(([name, { category }]) => [
  name,
  category === 'exit' ? [`preset="${name}"`, 'preset="appear"'] : [`preset="${name}"`],
]);

const CASES = [
  ...Object.entries({ ...Object.fromEntries(plain), ...SPECIAL }).map(([name, effects]) => [name, '.it', effects]),
  ...Object.entries(WITH_TEXT).map(([name, effects]) => [name, '.text', effects]),
  ['draw', 'svg :is(path, circle, rect, line)', ['from="draw: 0"']],
];

test('the cases cover every preset', () => {
  const all = [...Object.keys(catalogue), ...Object.values(features).flatMap(({ presets = [] }) => presets)];
  assert.deepEqual(all.filter((name) => !CASES.some(([covered]) => covered === name)).sort(), ELSEWHERE.sort());
});

const sequence = (effects, selector) =>
  `<mc-sequence>${effects.map((effect) => `<mc-effect ${selector ? `selector="${selector}"` : ''} ${effect} duration="30"></mc-effect>`).join('')}</mc-sequence>`;

const WAYS = {
  'a clip': (selector, effects) =>
    `<mc-clip scope="#material">${sequence(effects, selector)}<mc-trigger event="view"></mc-trigger></mc-clip>`,
  'a reveal': (selector, effects) =>
    `<mc-trigger event="view" source="#material ${selector}">${sequence(effects)}</mc-trigger>`,
};

/** Runs in the page. It lays the material out afresh below the fold, and says what a reader would get of it there. */
function install() {
  const frame = () => new Promise(requestAnimationFrame);
  const material = document.querySelector('#material');
  const written = material.innerHTML;
  const content = () =>
    [...material.querySelectorAll('.it, .text')].map((element) => {
      const { opacity, visibility, display, clipPath } = getComputedStyle(element);
      return [element.textContent, opacity, visibility, display, clipPath].join();
    });
  const expected = content();
  const lacking = () => content().filter((look, index) => look !== expected[index]);
  const animations = () => material.getAnimations({ subtree: true });

  /** Waits for an event. If none comes, it says which tags hang, and whether the browser still draws. */
  async function failIfLate(finished) {
    const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));
    if (await Promise.race([finished, wait(10_000)])) return;
    const draws = await Promise.race([frame(), wait(2000)]);
    const states = animations().map(({ playState, pending }) => (pending ? 'pending' : playState));
    const seen = { tags: document.querySelector('#tags').innerHTML, draws: !!draws, scrollY, states };
    throw new Error(`It never finished: ${JSON.stringify(seen)}`);
  }

  window.arm = async (tags) => {
    scrollTo({ top: 0, behavior: 'instant' });
    document.querySelector('#tags').replaceChildren();
    material.innerHTML = written;
    document.querySelector('#tags').innerHTML = tags;
    const all = [...document.querySelectorAll('mc-clip, mc-trigger')];
    await Promise.all(all.map((tag) => tag.ready));
    const { scrollWidth, clientWidth } = document.documentElement;
    const waiting = { lacking: lacking(), overflow: scrollWidth - clientWidth };
    dispatchEvent(new Event('beforeprint'));
    const printed = lacking();
    dispatchEvent(new Event('afterprint'));
    return {
      waiting,
      printed,
      problems: [...new Set(all.flatMap((tag) => tag.problems).map(({ message }) => message))],
    };
  };

  window.play = async () => {
    const finished = new Promise((resolve) => document.addEventListener('mc-finish', resolve, { once: true }));
    material.scrollIntoView({ behavior: 'instant' });
    if (document.querySelector('mc-trigger')) await failIfLate(finished);
    for (let left = 30; left && animations().length + lacking().length; left--) await frame();
    return { lacking: lacking(), animated: animations().map(({ effect }) => JSON.stringify(effect.getKeyframes())) };
  };
}

/** Runs in the page. */
async function differingPixels(pictures) {
  const [a, b] = await Promise.all(
    pictures.map(async (base64) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen.drawImage(image, 0, 0);
      return pen.getImageData(0, 0, image.width, image.height).data;
    }),
  );
  return a.filter((channel, index) => Math.abs(channel - b[index]) > 24).length;
}

/** A capture of a still page can wait for a frame that never comes. A page that hangs fails the second try too. */
async function pictureOf(page, t) {
  try {
    return await page.screenshot({ timeout: 5000 });
  } catch (error) {
    if (error.name !== 'TimeoutError') throw error;
    t.diagnostic('A screenshot stalled, and was taken again.');
    await page.evaluate(async () => {
      await document.body.animate({ outlineOffset: ['0px', '1px'] }, 50).finished;
    });
    return page.screenshot();
  }
}

/** The only things that may be said of this material, and they are true. */
const KNOWN =
  /makes transform "!important" on <span class="it text position-absolute|line-clamp-1 w-28"> moves as one piece/;

for (const [name, { css, body, attributes = '' }] of Object.entries(materials)) {
  const markup = `<html ${attributes}><style>${css}</style><div style="height: 150vh"></div>
    <div id="material" style="height: 100vh">${body}</div><div id="tags"></div>`;
  const viewport = { width: 640, height: 420 };

  for (const [way, tagsOf] of Object.entries(WAYS)) {
    test(`${name}, as ${way}`, { timeout: 120_000 }, async (t) => {
      const bare = await open(t, markup, { viewport });
      await bare.page.evaluate(install);
      await bare.page.evaluate(() => window.play());
      const expected = await pictureOf(bare.page, t);
      await bare.page.close();

      const { page } = await open(t, SCRIPT + markup, { viewport });
      await ready(page);
      await page.evaluate(install);
      const faults = [];
      const note = (what, found) => found.length && faults.push(`${what}: ${found.join(' | ')}`);
      for (const [effect, selector, effects] of CASES) {
        if (!(await page.locator(`#material ${selector}`).count())) continue;
        const arm = () => page.evaluate((tags) => window.arm(tags), tagsOf(selector, effects));
        const { waiting, printed, problems } = await arm();
        note(
          `${effect} is reported`,
          problems.filter((message) => !KNOWN.test(message)),
        );
        note(`${effect} widens the page`, waiting.overflow ? [waiting.overflow] : []);
        note(`${effect} does not print`, printed);
        const { lacking, animated } = await page.evaluate(() => window.play());
        note(`${effect} ends wrong`, lacking);
        note(`${effect} stays animated`, animated);
        const picture = await pictureOf(page, t);
        const differing = picture.equals(expected)
          ? 0
          : await page.evaluate(
              differingPixels,
              [expected, picture].map((png) => png.toString('base64')),
            );
        note(`${effect} ends on another picture`, differing ? [`${differing} channels`] : []);
      }
      await page.emulateMedia({ reducedMotion: 'reduce' });
      for (const [effect, selector, effects] of CASES) {
        if (!(await page.locator(`#material ${selector}`).count())) continue;
        const { waiting } = await page.evaluate((tags) => window.arm(tags), tagsOf(selector, effects));
        note(`${effect} waits hidden under reduced motion`, waiting.lacking);
        note(`${effect} ends wrong under reduced motion`, (await page.evaluate(() => window.play())).lacking);
      }
      assert.deepEqual(faults, []);
    });
  }
}
