import { click, clickAt, moveTo, pointOn, press } from '../../support/input.js';
import {
  at,
  boxes,
  effect,
  expect,
  expectNear,
  frames,
  messages,
  mount,
  page,
  reaches,
  style,
  waitUntil,
} from '../../support/page.js';

const isDrawn = (element) =>
  element.checkVisibility({ visibilityProperty: true }) && element.getClientRects().length > 0;
const opacityOf = (element) => Number(style(element, 'opacity'));
const boxOf = (element) => ['x', 'y', 'width', 'height'].map((key) => element.getBoundingClientRect()[key]);
const marksOn = (root) =>
  [...root.querySelectorAll('*')].flatMap((element) =>
    element.getAttributeNames().filter((name) => /^(data-mc-|inert)/.test(name)),
  );

const FADE = '<mc-effect preset="fade-in" duration="600"></mc-effect>';

/** The same animation as a reaction, and as a clip. */
const FORMS = {
  'a reaction': (source, state, html) => `${html}<mc-trigger source="${source}" while="${state}">${FADE}</mc-trigger>`,
  'a clip': (source, state, html) =>
    `<mc-clip>${html}${FADE.replace('preset', `selector="${source}" preset`)}<mc-trigger source="${source}" while="${state}"></mc-trigger></mc-clip>`,
};

/** Checks that something stays in its place, fades, and then is gone with nothing left on it. */
async function expectExit(element, close, root) {
  await reaches(element, 'opacity', '1');
  const before = boxOf(element);
  await close();
  await waitUntil(() => opacityOf(element) < 0.95, 'it does not fade');
  expect(isDrawn(element), 'it is drawn on its way out').to.equal(true);
  expectNear(boxOf(element), before, 1);
  await waitUntil(() => style(element, 'display') === 'none' && !marksOn(root).length, 'it does not go');
}

for (const [form, markup] of Object.entries(FORMS))
  describe(`while, as ${form}`, () => {
    const DIALOG = `<style>dialog[open] { display: grid; padding: 30px }</style><button id="opener">Open</button>
      <div style="transform: translate(40px, 9px)"><dialog><form method="dialog"><button id="ok">OK</button></form></dialog></div>`;

    async function opened() {
      const root = await page(markup('dialog', '[open]', DIALOG));
      const [dialog, opener] = ['dialog', '#opener'].map((selector) => root.querySelector(selector));
      opener.onclick = () => dialog.showModal();
      opener.focus();
      await press('Enter');
      await waitUntil(() => dialog.open);
      await frames();
      expect(document.activeElement.id).to.equal('ok');
      return { root, dialog, opener };
    }

    for (const [how, close] of Object.entries({
      Escape: () => press('Escape'),
      'its form': (dialog) => click(dialog.querySelector('button')),
      script: (dialog) => dialog.close(),
    }))
      it(`keeps a dialog on the screen when ${how} closes it, and gives the page back at once`, async () => {
        const { root, dialog, opener } = await opened();
        let closings = 0;
        dialog.onclose = () => closings++;
        const closeAndLook = async () => {
          await close(dialog);
          await frames(2);
          dialog.querySelector('button').focus();
          expect([dialog.open, dialog.matches(':modal'), document.activeElement.id]).to.eql([false, false, opener.id]);
        };
        await expectExit(dialog, closeAndLook, root);
        expect(closings).to.equal(1);
      });

    it('opens a dialog again from wherever it is, however quickly', async () => {
      const { root, dialog } = await opened();
      await reaches(dialog, 'opacity', '1');
      for (const wait of [0, 1, 3, 0, 2]) {
        dialog.close();
        await frames(wait);
        const reached = wait && !isDrawn(dialog) ? 0 : opacityOf(dialog);
        dialog.showModal();
        await frames(1);
        expect(opacityOf(dialog), 'it goes on from where it was').to.be.at.least(reached - 0.05);
        expect([document.activeElement.id, dialog.inert]).to.eql(['ok', false]);
      }
      await reaches(dialog, 'opacity', '1');
      expect(marksOn(root)).to.eql([]);
      await expectExit(dialog, () => dialog.close(), root);
    });

    it('keeps a popover through a light dismiss', async () => {
      const root = await page(
        markup('[popover]', ':popover-open', '<button popovertarget="tip">Tip</button><p id="tip" popover>Hello</p>'),
      );
      const tip = root.querySelector('#tip');
      await click(root.querySelector('button'));
      await waitUntil(() => tip.matches(':popover-open'));
      await expectExit(tip, () => clickAt([200, 5]), root);
    });

    it('keeps an element that gets hidden, and leaves the attribute to the page', async () => {
      const root = await page(
        markup(
          'aside',
          ':not([hidden])',
          '<style>[hidden] { display: none !important }</style><aside style="display: flex">Note</aside>',
        ),
      );
      const note = root.querySelector('aside');
      expect(opacityOf(note), 'what is on from the start does not play').to.equal(1);
      for (let round = 0; round < 2; round++) {
        await expectExit(note, () => (note.hidden = true), root);
        expect(note.hidden).to.equal(true);
        note.hidden = false;
        await frames(1);
        expect(opacityOf(note)).to.be.below(0.9);
      }
    });
  });

describe('while', () => {
  it('folds a <details> that another of its name closes', async () => {
    const item = (open) =>
      `<details name="faq" ${open}><summary>Q</summary><div style="overflow: hidden"><p style="margin: 0; height: 100px"></p></div></details>`;
    const root = await page(`${item('open')}${item('')}<mc-trigger source="details" while="[open]">
      <mc-effect selector=":triggeringElement > div" from="height: 0" duration="600"></mc-effect></mc-trigger>`);
    const [first, second] = root.querySelectorAll('details');
    const bodyOf = (details) => details.offsetHeight - details.firstChild.offsetHeight;
    expect([first, second].map(bodyOf)).to.eql([100, 0]);
    await click(second.firstChild);
    await waitUntil(() => bodyOf(second) > 10);
    expect(first.open).to.equal(false);
    expect(bodyOf(first)).to.be.within(1, 99);
    await waitUntil(() => !marksOn(root).length);
    await waitUntil(() => bodyOf(second) === 100);
    expect([bodyOf(first), first.querySelector('p').checkVisibility()]).to.eql([0, false]);
  });

  it('keeps a target that is hidden along with the state', async () => {
    const root = await page(`<button aria-expanded="true"></button><nav>Menu</nav>
      <mc-trigger source="button" while="[aria-expanded=true]">${FADE.replace('preset', 'selector="nav" preset')}</mc-trigger>`);
    const menu = root.querySelector('nav');
    await expectExit(menu, () => ((root.querySelector('button').ariaExpanded = 'false'), (menu.hidden = true)), root);
  });

  it('follows a checkbox, whether a click or script checks it', async () => {
    const clip = await mount(
      `<mc-clip><input type="checkbox">${boxes()}${effect('to="width: 100" duration="50"')}<mc-trigger source="input" while=":checked"></mc-trigger></mc-clip>`,
    );
    const [input, box] = clip.children;
    await click(input);
    await reaches(box, 'width', '100px');
    for (const [checked, width] of [
      [false, '0px'],
      [true, '100px'],
    ]) {
      await frames();
      input.checked = checked;
      await reaches(box, 'width', width);
    }
    clip.querySelector('mc-trigger').remove();
    expect(marksOn(clip)).to.eql([]);
  });

  it('follows a class that an effect adds, and a source that comes later', async () => {
    const root = await page(
      '<mc-trigger source="p" while=".on"><mc-effect to="width: 7" duration="10"></mc-effect></mc-trigger>',
    );
    root.insertAdjacentHTML(
      'beforeend',
      '<mc-clip autoplay><p></p><mc-effect selector="p" add-class="on" at="20"></mc-effect></mc-clip>',
    );
    await reaches(root.querySelector('p'), 'width', '7px');
  });

  it('asks for no frame and no timer while nothing changes', async () => {
    await page(`<input type="checkbox" checked><mc-trigger source="input" while=":checked">${FADE}</mc-trigger>`);
    await frames();
    const { requestAnimationFrame: frame, setTimeout: timer } = window;
    let calls = 0;
    window.requestAnimationFrame = window.setTimeout = () => calls++;
    await new Promise((resolve) => timer(resolve, 200));
    Object.assign(window, { requestAnimationFrame: frame, setTimeout: timer });
    expect([calls, document.getAnimations().filter(({ playState }) => playState === 'running').length]).to.eql([0, 0]);
  });

  it('lets no selector reach into the CSS of the page', async () => {
    const root = await page(
      `<p>Text</p><mc-trigger source="a/*" while='[x="*/)){} p{color:red} /*"]:checked'>${FADE}</mc-trigger>`,
    );
    expect(style(root.querySelector('p'), 'color')).to.equal('rgb(0, 0, 0)');
  });

  it('reports a misuse', async () => {
    const root = await page(
      ['source="p" while="open"', 'source="p" while="p >"', 'while=".on"', 'event="click" while=".on"']
        .map((attributes) => `<mc-trigger ${attributes}>${FADE}</mc-trigger>`)
        .join(''),
    );
    const said = [...root.querySelectorAll('mc-trigger')].map((trigger) => messages(trigger).join());
    expect(said[0]).to.include('Write it like [open]');
    expect(said[1]).to.include('Write a state like [open]');
    expect(said[2]).to.include('Name one with source');
    expect(said[3]).to.include('one of event, while and drive');
  });
});

describe('actions', () => {
  const clipWith = (attributes, trigger) =>
    mount(
      `<mc-clip ${attributes}><button style="width: 90px; height: 40px"></button>${boxes()}${effect('to="width: 100" duration="60s"')}<mc-trigger source="button" ${trigger}></mc-trigger></mc-clip>`,
    );
  beforeEach(() => moveTo([400, 300]));

  it('play-back goes towards the start whichever way it was going, and stays there', async () => {
    const clip = await clipWith('loop', 'event="click" action="play-back"');
    clip.currentTime = 30_000;
    clip.play();
    for (let presses = 0; presses < 2; presses++) {
      await click(clip.firstChild);
      expect([clip.paused, clip.playbackRate]).to.eql([false, -1]);
    }
    clip.currentTime = 20;
    await waitUntil(() => clip.paused);
    await click(clip.firstChild);
    expect([clip.paused, clip.currentTime, at(clip, 0, 'width')]).to.eql([true, 0, '0px']);
  });

  it('hover with pause pauses and resumes, but starts nothing', async () => {
    const clip = await clipWith('autoplay', 'event="hover" action="pause"');
    const pausedAfter = async (point) => (await moveTo(point), await frames(), clip.paused);
    const [on, off] = [pointOn(clip.firstChild), [400, 300]];
    expect([await pausedAfter(on), await pausedAfter(off), clip.playbackRate]).to.eql([true, false, 1]);
    clip.pause();
    expect([await pausedAfter(on), await pausedAfter(off)]).to.eql([true, true]);
  });
});
