// Each guard, against every row of the table of features.
import { expect, frames, messages, nextFrame, page, style, waitUntil } from '../support/page.js';
import '../support/sample-plugin.js';
import { SAMPLES, TEXT } from '../support/samples.js';

const sceneOf = ({ scene = TEXT }) => `<div class="it" style="width: 200px">${scene}</div>`;

/** As a CMS marks a post that has no container. */
const marked = (html) => html.replace(/<([a-z][\w-]*)/g, '<$1 data-mc-owner="post"');

const problemsIn = (root) => [...root.querySelectorAll('*')].flatMap((tag) => (tag.problems ? messages(tag) : []));

/** Uses the page as a reader and its script would, and gives all that was done to `.it` meanwhile by anyone else. */
async function doneTo(root, { loadsOnHover } = {}) {
  const it = root.querySelector('.it');
  const seen = [];
  const look = () => {
    const parts = [it, ...it.querySelectorAll('*')];
    const state = parts.map((part) => [
      style(part, 'display'),
      part.currentTime,
      part.volume,
      part.getAnimations({ subtree: true }).length,
    ]);
    seen.push(it.outerHTML + it.querySelector('mc-connector')?.shadowRoot.innerHTML + state);
  };
  for (const clip of root.querySelectorAll('mc-clip[scope]')) {
    clip.pause();
    await clip.seek(30);
  }
  for (const act of [
    () => it.dispatchEvent(new PointerEvent('pointerover', { bubbles: true })),
    () => it.querySelector('i')?.remove(),
    () => (it.hidden = true),
  ]) {
    look();
    act();
    await Promise.resolve();
    look();
    await nextFrame();
    for (let tries = 0; loadsOnHover && seen.length === 2 && tries < 30 && seen[0].startsWith(it.outerHTML); tries++)
      await frames(3);
  }
  root.remove();
  return seen.join('\n');
}

describe("an author's tags leave the site's elements alone", () => {
  for (const [row, sample] of Object.entries(SAMPLES)) {
    it(`with ${row}`, async () => {
      const [scene, tags] = [sceneOf(sample), sample.tags('.it')];
      const untouched = await doneTo(await page(scene));
      for (const post of [marked(`<p>Post</p>${tags}`), `<div data-mc-confine>${tags}</div>`]) {
        const root = await page(`<main>${scene}${post}</main>`);
        if (sample.alone) expect(problemsIn(root)).to.eql([]);
        expect(await doneTo(root, sample)).to.equal(untouched);
      }
      if (!sample.alone) expect(await doneTo(await page(scene + tags), sample), 'unconfined').not.to.equal(untouched);
    });
  }

  it("in the site's own clip", async () => {
    const tags = marked(
      '<mc-trigger event="load" action="seek" value="100%"></mc-trigger><mc-effect selector="p" to="x: 9" duration="9s"></mc-effect>',
    );
    const clip = (
      await page(`<mc-clip><p>Site</p><mc-effect selector="p" to="y: 9"></mc-effect>${tags}</mc-clip>`)
    ).querySelector('mc-clip');
    await frames();
    expect([clip.currentTime, clip.duration]).to.eql([0, 500]);
  });

  it('and a trigger says why its clip is out of reach', async () => {
    const root = await page(
      `<main><mc-clip id="own"></mc-clip>${marked('<mc-trigger event="click" for="own"></mc-trigger>')}</main>`,
    );
    expect(messages(root.querySelector('mc-trigger')).join()).to.include('data-mc-owner');
  });
});

describe('with the budget used up, nothing is added to a target', () => {
  // A row is paid for before its condition is read, so this spends all elements and characters and makes none.
  const SPENDER = `<mc-clip><template><p mc-for="n" mc-of="10000" mc-if="0">${'<i></i>'.repeat(19)}${'x'.repeat(993)}</p></template></mc-clip>`;

  it('by any feature', async () => {
    const root = await page(`<mc-clip>${SPENDER}</mc-clip>`);
    const outer = root.querySelector('mc-clip');
    expect(problemsIn(root)).to.eql([]);
    const refused = [];
    for (const [row, sample] of Object.entries(SAMPLES).filter(([, { alone }]) => !alone)) {
      const holder = outer.appendChild(document.createElement('div'));
      holder.innerHTML = sceneOf(sample);
      const sizeOf = ({ firstChild: it }) => [it.querySelectorAll('*').length, it.textContent.length];
      const before = sizeOf(holder);
      holder.insertAdjacentHTML('beforeend', sample.tags('.it'));
      await outer.ready;
      for (const clip of holder.querySelectorAll('mc-clip')) clip.finish();
      expect(sizeOf(holder), row).to.eql(before);
      if (/in all/.test(problemsIn(holder))) refused.push(row);
      holder.remove();
    }
    expect(refused).to.eql(['marquee', 'typing', 'text', 'lottie']);
  });
});

describe('a trigger that sets itself off lets frames pass, and says so', () => {
  it('by its class, beside every feature', async () => {
    const others = Object.values(SAMPLES).flatMap(({ tags, scene, alone }) => (scene || alone ? [] : tags('.it')));
    const root = await page(`<p id="it">Saved</p>${sceneOf({})}${others.join('')}
      <mc-trigger source="#it" while=".new"><mc-effect duration="0" remove-class-at-end="new"></mc-effect></mc-trigger>`);
    root.querySelector('#it').className = 'new';
    await waitUntil(() => /sets it off again/.test(messages(root.lastChild)));
  });

  it('by way of a listener', async () => {
    const root = await page(
      '<p>Text</p><mc-trigger event="click" source="p"><mc-effect to="x: +=1" duration="0"></mc-effect></mc-trigger>',
    );
    const click = () => queueMicrotask(() => root.querySelector('p').click());
    root.addEventListener('mc-finish', click);
    click();
    await waitUntil(() => /sets it off again/.test(messages(root.lastChild)));
  });

  it("but a loop of the page's own script is no such thing", async () => {
    const root = await page(
      '<p id="it">Text</p><mc-trigger event="click" source="#it" fire="heard"></mc-trigger><mc-trigger event="heard" limit="20000"><mc-effect selector="#it" to="opacity: 0.5" duration="0"></mc-effect></mc-trigger>',
    );
    let count = 0;
    root.addEventListener('mc-finish', () => count++);
    for (let click = 0; click < 50; click++) await root.querySelector('#it').click();
    expect([count, problemsIn(root)]).to.eql([50, []]);
  });
});

describe('nothing is written to a page that waits for hydration', () => {
  const asSent = (html) => Object.assign(document.createElement('template'), { innerHTML: html }).innerHTML;

  for (const [row, sample] of Object.entries(SAMPLES))
    it(`by ${row}`, async () => {
      const [scene, tags] = [sceneOf(sample), sample.tags('.it')];
      for (const [inside, outside] of [
        [scene + tags, ''],
        [scene, tags],
      ]) {
        const root = await page(`<div defer-hydration>${inside}</div>${outside}`);
        const gate = root.querySelector('[defer-hydration]');
        for (const clip of root.querySelectorAll('mc-clip[scope]')) await clip.seek(30);
        gate.firstChild.dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
        expect(gate.innerHTML).to.equal(asSent(inside));
        await frames();
        expect(gate.innerHTML).to.equal(asSent(inside));
        root.remove();
      }
    });
});
