import { definePreset } from '../../../dist/script.js';
import {
  at,
  boxes,
  effect,
  expect,
  expectNear,
  expectOver,
  faulty,
  json,
  messages,
  mount,
  oneBox,
  rectOf,
  styledBox,
} from '../../support/page.js';

const using = (preset, ...options) => `preset="${preset}" options='${json(options)}'`;

/** What a box looks like in the middle and at the end of an effect. */
async function looks(attributes) {
  const clip = await styledBox('width: 50px', `${attributes} duration="1000" easing="linear"`);
  return [400, 1000].flatMap((time) =>
    ['clip-path', 'translate', 'rotate', 'opacity', 'visibility'].map((name) => at(clip, time, name)),
  );
}

describe("Webimator's presets", () => {
  for (const [theirs, ours] of [
    [using('~wipe'), 'preset="wipe-in" options="from: bottom"'],
    [using('~wipe', 'from-left', { category: 'exit' }), 'preset="wipe-out" options="to: right"'],
    ['preset="wipe" options="category: exit"', 'preset="wipe-out" options="to: top"'],
    ['preset="~wipe"', 'preset="wipe-in" options="from: bottom"'],
    [`preset="~wipe" options="['from-top', { category: 'exit' }]"`, 'preset="wipe-out" options="to: bottom"'],
    [using('~pinwheel'), 'preset="pinwheel-in" options="direction: counterclockwise"'],
    [using('~pinwheel', 1, 'clockwise', { category: 'exit' }), 'preset="pinwheel-out" options="spins: 1"'],
    [using('~fly-in', 'from-top-left'), 'preset="fly-in" options="from: top-left"'],
    ['preset="fly-out" options="to: to-right"', 'preset="fly-out" options="to: right"'],
    [using('~translate', { translate: '200px 0', selfOffset: '0, 100%' }), 'to="x: 200; y: calc(0px + 100%)"'],
    [using('~from', { opacity: 0.5 }), 'from="opacity: 0.5"'],
    [using('~to', { opacity: 0 }), 'to="opacity: 0"'],
  ])
    it(`${theirs} is ${ours}`, async () => expect(await looks(theirs)).to.eql(await looks(ours)));

  it('take its timing by default, and add up', async () => {
    const clip = await oneBox(
      using('~translate', { translate: '100px 0' }),
      `${using('~translate', { translateX: '50px' })} at="prev.end"`,
    );
    expectOver(clip, 'translate', { 250: 50, 1000: 150 });
  });

  it('trace a connector in and out', async () => {
    const trace = (...options) => `<mc-effect selector="mc-connector" ${using('~trace', ...options)}></mc-effect>`;
    const clip = await mount(`<mc-clip><p id="a">a</p><p id="b">b</p><mc-connector from="#a" to="#b"></mc-connector>
      <mc-sequence>${trace('from-A')}${trace('from-top', { category: 'exit' })}</mc-sequence></mc-clip>`);
    expect([0, 500, 1000].map((time) => at(clip, time, 'visibility', 'mc-connector'))).to.eql([
      'hidden',
      'visible',
      'hidden',
    ]);
  });

  it('move to a target with its offsets', async () => {
    const options = { alignment: 'center top', selfOffset: '0px -100%', targetOffsetX: '25%' };
    const clip =
      await mount(`<mc-clip><div class="box" style="width: 20px"></div><div id="goal" style="margin: 90px; width: 200px; height: 9px"></div>
      ${effect(using('~move-to', '#goal', options))}</mc-clip>`);
    clip.finish();
    const [box, goal] = [rectOf(clip, '.box'), rectOf(clip, '#goal')];
    expectNear([box.x + 10 - goal.x, box.bottom], [150, goal.y]);
  });

  it('scroll a point of the target to a point of the scroller', async () => {
    const options = { scrollableOffset: ['0px', 'center + 10px'], targetOffset: [0, 'bottom'] };
    const clip =
      await mount(`<mc-clip><div class="box" style="width: 99px; height: 100px; overflow: hidden"><p style="margin: 500px 0; height: 40px"></p></div>
      ${effect(using('~scroll-self', 'p', options))}</mc-clip>`);
    clip.finish();
    expect(clip.firstChild.scrollTop).to.equal(480);
  });

  it('edit text', async () => {
    const edit = (...args) => `<mc-effect selector="p" ${using(...args)}></mc-effect>`;
    const clip = await mount(`<mc-clip><p>One two, one two</p><mc-sequence>
      ${edit('~insert-text', '!', { durationOrRate: '10cps' })}${edit('~delete-text', { match: 'one ', ignoreMatchCase: true, findAllMatches: true })}
      ${edit('~replace-text', 'three', { match: 'two' })}</mc-sequence></mc-clip>`);
    const textAt = (time) => ((clip.currentTime = time), clip.firstChild.textContent);
    expect([100, 600, 9999].map(textAt)).to.eql(['One two, one two!', 'two, two!', 'three, two!']);
  });

  it('name what the author wrote when it is wrong', async () => {
    const clip = await faulty(
      `<mc-clip>${boxes()}${effect(using('~wipe', 'from-left', 2))}${effect('preset="~wipe" options="category: emphasis"')}${effect(using('~pinwheel', 'many'))}</mc-clip>`,
    );
    expect(messages(clip).join())
      .to.include('~wipe takes only direction')
      .and.include('Use one of: entrance, exit')
      .and.include('spins must be a number');
  });

  it("give way to a page's own preset of the same name", async () => {
    definePreset('scroll-self', {
      generateKeyframes: (side) => ({ forwardFrames: [{ width: side === 'from-left' ? '7px' : '1px' }] }),
    });
    expect(at(await oneBox(using('~scroll-self', 'from-left')), 500, 'width')).to.equal('7px');
  });
});

describe("Webimator's easings", () => {
  it('are the curves of their families', async () => {
    for (const [theirs, ours] of Object.entries({
      'bounce-out': 'easeOutBounce',
      'power1-in': 'easeInQuad',
      'power2-out': 'easeOutCubic',
      'power4-in-out': 'easeInOutQuint',
      'power3.inOut': 'easeInOutQuart',
      'quadratic-in': 'easeInQuad',
      'cubic-in': 'easeInCubic',
      'quartic-out': 'easeOutQuart',
      'quintic-in': 'easeInQuint',
      'elastic-out': 'easeOutElastic',
      'exponential-in': 'easeInExpo',
      'circular-in-out': 'easeInOutCirc',
      'sine-in': 'easeInSine',
      'back-out': 'easeOutBack',
    })) {
      const widthOf = async (easing) => at(await oneBox(`to="width: 1000" easing="${easing}"`), 150, 'width');
      expect(await widthOf(theirs), theirs).to.equal(await widthOf(ours));
    }
  });
});

describe('per-frame generators', () => {
  for (const method of ['generateRafMutators', 'generateRafMutatorGenerators'])
    it(`${method} reads the scene at its effect's start, whatever the order of seeks`, async () => {
      definePreset('glide', {
        [method](end) {
          const make = () => {
            const [begin, width] = [this.domElem.scrollTop, this.domElem.offsetWidth];
            return () => (this.domElem.scrollTop = this.computeTween(begin, end ?? width));
          };
          return method === 'generateRafMutators' ? { forwardMutator: make() } : { forwardGenerator: make };
        },
      });
      const clip =
        await mount(`<mc-clip><div class="box" style="width: 50px; overflow: hidden"><p style="height: 2000px"></p></div><mc-sequence>
        ${effect(using('glide', 1000))}${effect('to="width: 400"')}${effect(using('glide'))}${effect('to="width: 50"')}</mc-sequence></mc-clip>`);
      const topAt = (time) => ((clip.currentTime = time), clip.firstChild.scrollTop);
      expectNear([2000, 250, 1250, 0, 1250].map(topAt), [400, 500, 700, 0, 700], 1);
    });
});
