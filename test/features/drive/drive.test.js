import { click, clickAt, dragBy, flick, letGo, moveTo, pointOn, press } from '../../support/input.js';
import {
  boxes,
  effect,
  expect,
  expectMatrix,
  expectNear,
  faulty,
  frames,
  messages,
  mount,
  page,
  style,
  waitUntil,
} from '../../support/page.js';

const arrives = (clip, time, slack = 0) =>
  waitUntil(() => Math.abs(clip.currentTime - time) <= slack, `the time is not ${time}`);

/** How many frames are asked for in a while. */
async function framesAskedFor() {
  await frames();
  const { requestAnimationFrame: frame } = window;
  let calls = 0;
  window.requestAnimationFrame = (callback) => (calls++, frame(callback));
  await new Promise((resolve) => setTimeout(resolve, 200));
  window.requestAnimationFrame = frame;
  return calls;
}

const AWAY = [600, 500];

describe('the pointer', () => {
  beforeEach(() => moveTo(AWAY));

  it('tilts a card about both axes from two triggers, and lets it back when it leaves', async () => {
    const tilt = (input, part) =>
      `<mc-trigger source=".card" drive="${input}"><mc-effect from="${part}: -20" to="${part}: 20"></mc-effect></mc-trigger>`;
    const root = await page(
      `<div class="card" style="width: 200px; height: 100px; transform: perspective(500px)"></div>${tilt('pointer-x', 'rotateY')}${tilt('pointer-y', 'rotateX')}`,
    );
    const card = root.querySelector('.card');
    const points = [pointOn(card, 0.75, 0.25), pointOn(card, 0.99, 0.5)];
    await moveTo(points[0]);
    await frames();
    expectMatrix(style(card, 'transform'), 'perspective(500px) rotateX(-10deg) rotateY(10deg)');
    await moveTo(points[1]);
    await frames();
    expectMatrix(style(card, 'transform'), 'perspective(500px) rotateY(19.6deg)');
    await moveTo(AWAY);
    await waitUntil(() => !card.getAnimations().length);
    expect(await framesAskedFor()).to.equal(0);
  });

  it('rests in the middle, and catches up over `smooth`', async () => {
    const clip = await mount(
      `<mc-clip style="width: 200px; height: 50px">${boxes()}${effect('to="width: 100" duration="1000"')}<mc-trigger drive="pointer-x" smooth="1s"></mc-trigger></mc-clip>`,
    );
    expect(clip.currentTime).to.equal(500);
    await moveTo(pointOn(clip, 0.9));
    await waitUntil(() => clip.currentTime > 500);
    expect(clip.currentTime).to.be.below(890);
    await arrives(clip, 900, 1e-6);
    expectNear([style(clip.firstChild, 'width')], [90]);
    expect(await framesAskedFor()).to.equal(0);
  });
});

describe('a drag', () => {
  const strip = (trigger = '', clip = '') =>
    mount(`<mc-clip ${clip} style="width: 400px; overflow: hidden"><a class="box" href="#followed" style="display: block; width: 2000px; height: 80px">Drag me</a>
      ${effect('to="x: -1000" duration="1000"')}<mc-trigger drive="drag-x" ${trigger}></mc-trigger></mc-clip>`);
  const pause = () => new Promise((resolve) => setTimeout(resolve, 150));

  it('keeps what is grabbed under the pointer, and fires no click', async () => {
    const clip = await strip();
    let clicks = 0;
    clip.addEventListener('click', (event) => (event.preventDefault(), clicks++));
    await dragBy(pointOn(clip, 0.75), -200);
    await arrives(clip, 200, 1);
    await pause();
    await letGo();
    await pause();
    expect([Math.round(clip.currentTime), clicks, `${getSelection()}`]).to.eql([200, 0, '']);
    await click(clip);
    expect(clicks).to.equal(1);
  });

  it('carries on with its speed, and then asks for no frames', async () => {
    const clip = await strip();
    await flick(pointOn(clip, 0.75), -120);
    await waitUntil(() => clip.currentTime > 150);
    await waitUntil(async () => !(await framesAskedFor()));
  });

  it('leaves a move across its axis to the browser', async () => {
    const clip = await strip();
    await dragBy(pointOn(clip, 0.9, 0.1), -20, 60);
    await letGo();
    expect([clip.currentTime, style(clip, 'touch-action')]).to.satisfy(
      ([time, action]) => !time && action.includes('pan-y'),
    );
    clip.querySelector('mc-trigger').remove();
    expect([style(clip, 'touch-action'), clip.hasAttribute('tabindex')]).to.eql(['auto', false]);
  });

  it('settles on the nearest stop, with smoothing too', async () => {
    const clip = await strip('snap="4" smooth="100"');
    await dragBy(pointOn(clip, 0.75), -200);
    await pause();
    await letGo();
    await arrives(clip, 250);
    expect([await framesAskedFor(), clip.currentTime]).to.eql([0, 250]);
  });

  it('is worked by keyboard, and goes round in a loop', async () => {
    const clip = await strip('snap="4"', 'loop');
    clip.focus();
    for (const [keys, time] of [
      [['ArrowRight', 'ArrowRight'], 500],
      [['Home'], 0],
      [['ArrowLeft'], 750],
    ]) {
      for (const key of keys) await press(key);
      await arrives(clip, time, 1e-6);
    }
  });

  it('shares a carousel with its buttons', async () => {
    const clip =
      await mount(`<mc-clip loop style="width: 400px"><button>Next</button><div id="slides" style="display: grid; overflow: hidden">${'<p style="grid-area: 1 / 1; height: 60px"></p>'.repeat(3)}</div>
      <mc-step selector="p" at="prev-match.end"><mc-group duration="100"><mc-effect to="x: -100%"></mc-effect><mc-effect selector=":@next" from="x: 100%" to="x: 0"></mc-effect></mc-group></mc-step>
      <mc-trigger source="#slides" drive="drag-x" snap="steps"></mc-trigger><mc-trigger event="click" source="button" action="next"></mc-trigger></mc-clip>`);
    const slides = clip.querySelector('#slides');
    const shown = () =>
      [...slides.children].findIndex(
        (slide) => Math.abs(slide.getBoundingClientRect().x - slides.getBoundingClientRect().x) < 0.5,
      );
    await dragBy(pointOn(slides, 0.1), 240);
    await pause();
    await letGo();
    await arrives(clip, 200, 1e-6);
    expect(shown()).to.equal(2);
    for (const slide of [0, 1]) {
      await click(clip.firstChild);
      await waitUntil(() => clip.paused && shown() === slide);
    }
  });
});

describe('a value', () => {
  it('follows a range input from its least to its most, by pointer, keyboard and reset', async () => {
    const clip =
      await mount(`<mc-clip><form><input type="range" min="10" max="20" value="12" style="width: 200px"></form>${boxes()}
      ${effect('to="width: 100" duration="1000"')}<mc-trigger source="input" drive="value"></mc-trigger></mc-clip>`);
    const input = clip.querySelector('input');
    expectNear([style(clip.querySelector('.box'), 'width')], [20]);
    await clickAt(pointOn(input));
    await arrives(clip, 500);
    input.focus();
    await press('ArrowRight');
    await arrives(clip, 600);
    input.form.reset();
    await arrives(clip, 200);
  });
});

describe('scrolling', () => {
  afterEach(() => scrollTo(0, 0));
  const scroller = (trigger, content = effect('to="width: 100" duration="1000"')) =>
    mount(`<mc-clip><div id="list" style="height: 100px; overflow: auto"><p style="margin: 0; height: 1100px"></p></div>${boxes()}${content}
      <mc-trigger event="scroll" ${trigger}></mc-trigger></mc-clip>`);

  it('follows the scroller that is named', async () => {
    const clip = await scroller('scroller="#list"');
    clip.firstChild.scrollTop = 300;
    await waitUntil(() => Math.abs(parseFloat(style(clip.querySelector('.box'), 'width')) - 30) < 0.2);
  });

  it('follows the window past a nearer scroller', async () => {
    const root =
      await page(`<div style="height: 100vh"></div><div style="overflow: auto; height: 50px"><mc-clip style="height: 100px">${boxes()}${effect('to="width: 100" duration="1000"')}
      <mc-trigger event="scroll" scroller="window" range="entry"></mc-trigger></mc-clip></div><div style="height: 100vh"></div>`);
    const clip = root.querySelector('mc-clip');
    scrollTo(0, clip.getBoundingClientRect().top - document.documentElement.clientHeight + 40);
    await arrives(clip, 400, 10);
  });

  it('catches up, settles on a step without moving the scroller, and then rests', async () => {
    const steps = [300, 700]
      .map((duration) => `<mc-step>${effect(`to="width: +=50" duration="${duration}"`)}</mc-step>`)
      .join('');
    const clip = await scroller('scroller="#list" smooth="400" snap="steps"', steps);
    const times = [];
    clip.addEventListener('mc-timeupdate', () => times.push(clip.currentTime));
    clip.firstChild.scrollTop = 250;
    await arrives(clip, 300);
    expect([times.length > 2, times.every((time, index) => time >= (times[index - 1] ?? 0))]).to.eql([true, true]);
    expect([await framesAskedFor(), clip.firstChild.scrollTop, clip.currentTime]).to.eql([0, 250, 300]);
  });
});

describe('a misuse of drive', () => {
  for (const [triggers, words] of [
    [['drive="mouse"'], 'pointer-x'],
    [['drive="value" source=".box"'], 'range or number input'],
    [['event="click" smooth="100"'], 'has drive, or event="scroll"'],
    [['drive="drag-x" snap="0.5"'], 'whole number'],
    [['drive="drag-x" snap="steps"'], 'no steps'],
    [['drive="drag-x" source="#none"'], 'nothing drives'],
    [['drive="pointer-x" limit="2"'], 'nothing fires'],
    [['drive="pointer-x"', 'drive="pointer-y"'], 'a clip has one time'],
    [['event="click" scroller="window"'], 'for event="scroll"'],
    [['event="scroll" scroller="#none"'], 'nearest scroller drives'],
  ])
    it(`${triggers} is reported`, async () => {
      const clip = await faulty(
        `<mc-clip>${boxes()}${effect('to="width: 9"')}${triggers.map((attributes) => `<mc-trigger ${attributes}></mc-trigger>`).join('')}</mc-clip>`,
      );
      expect(messages(clip).join()).to.include(words);
    });
});
