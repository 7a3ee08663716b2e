import fc from 'fast-check';
import { fixtureCleanup } from '@open-wc/testing';
import { definePreset } from '../../../dist/script.js';
import {
  at,
  boxes,
  effect,
  expect,
  expectNear,
  expectOver,
  faulty,
  frames,
  messages,
  mount,
  oneBox,
  rectOf,
  style,
  styledBox,
  waitUntil,
} from '../../support/page.js';

const PAIRS = [
  'appear disappear',
  'fade-in fade-out',
  'fly-in fly-out',
  'slide-in slide-out',
  'wipe-in wipe-out',
  'pinwheel-in pinwheel-out',
  'rise-up sink-down',
  'zoom-in zoom-out',
  'blur-in blur-out',
  'flip-in flip-out',
  'bounce-in bounce-out',
].map((pair) => pair.split(' '));
const EMPHASES = ['highlight', 'pulse', 'shake', 'wobble', 'tada', 'float', 'spin', 'move-by" options="x: 30'];
const LOOK = [
  'visibility',
  'opacity',
  'translate',
  'rotate',
  'scale',
  'transform',
  'filter',
  'clip-path',
  'background-size',
];

function look(clip, time) {
  clip.currentTime = time;
  return [
    ...LOOK.map((name) => style(clip.querySelector('.box'), name)),
    clip.querySelector('mc-connector')?.shadowRoot.querySelector('path').getAttribute('d'),
    clip.querySelector('#port')?.scrollTop,
  ].join();
}
const isShown = (clip, time) => (
  (clip.currentTime = time),
  clip.querySelector('.box').checkVisibility({ visibilityProperty: true, opacityProperty: true })
);

describe('presets', () => {
  for (const [entrance, exit] of PAIRS) {
    it(`${entrance} shows its target, ${exit} hides it, and ${entrance} brings it back as it was`, async () => {
      const clip = await styledBox(
        'width: 50px',
        ...[entrance, `~${exit}`, entrance].map((name, index) => `preset="${name}" at="${100 + index * 2000}"`),
      );
      expect([0, 1500, 3500, 9000, 3500, 0].map((time) => isShown(clip, time))).to.eql([
        false,
        true,
        false,
        true,
        false,
        false,
      ]);
      if (entrance !== 'appear') expect(look(clip, 300)).not.to.equal(look(clip, 1500));
      const rects = [1500, 9000].map((time) => ((clip.currentTime = time), rectOf(clip, '.box')));
      clip.querySelectorAll('mc-effect').forEach((element) => element.remove());
      await clip.ready;
      for (const { x, y, width } of rects)
        expectNear([x, y, width], [rectOf(clip, '.box').x, rectOf(clip, '.box').y, 50]);
    });
  }

  for (const name of EMPHASES) {
    it(`${name} changes its target`, async () => {
      const clip = await styledBox('width: 50px', `preset="${name}"`);
      expect(look(clip, clip.duration * 0.3)).not.to.equal(look(clip, 0));
    });
  }

  for (const hidden of ['hidden', 'style="display: none"', 'style="visibility: hidden"', 'style="opacity: 0"']) {
    for (const name of ['fade-in', 'wipe-in']) {
      it(`${name} shows a target with ${hidden}`, async () => {
        const clip = await mount(
          `<mc-clip><div class="box" ${hidden}></div>${effect(`preset="${name}" at="100"`)}</mc-clip>`,
        );
        expect([0, 400, 900, 0].map((time) => isShown(clip, time))).to.eql([false, true, true, false]);
      });
    }
  }

  it('takes a target out of the flow, and out of reach, with hide: display', async () => {
    const clip = await styledBox(
      'display: flex',
      'preset="fade-out" options="hide: display"',
      'preset="fade-in" at="900"',
    );
    expectOver(clip, 'display', { 250: 'flex', 600: 'none', 1000: 'flex' });
  });

  it('flies in from off the screen, and adds no scrollbar while it waits', async () => {
    const clip = await oneBox('preset="fly-in" options="from: top right" at="100"');
    expect(parseFloat(at(clip, 0, 'translate')) || 0).to.equal(0);
    expectNear(at(clip, 100.1, 'translate').split(' '), [innerWidth, -innerHeight], 5);
  });

  it('shakes around wherever the target is, and takes a highlight off again', async () => {
    const clip = await oneBox(
      'preset="move-by" options="x: 30"',
      'preset="move-by" options="x: 20" at="prev.end"',
      'preset="shake" at="prev.end"',
      'preset="highlight" options="colour: red"',
      'preset="un-highlight" at="prev.end"',
    );
    expectOver(clip, 'translate', { 1400: 50, 1571.43: 60, 2000: 50 });
    expect([at(clip, 500, 'background-image'), at(clip, 1000, 'background-image')]).to.eql([
      'linear-gradient(rgb(255, 0, 0), rgb(255, 0, 0))',
      'none',
    ]);
  });

  it('checks options after their dynamic values are worked out', async () => {
    const clip = await faulty(
      `<mc-clip>${boxes(2)}${effect('preset="slide-in" options="from: @pattern(left, rihgt)"')}${effect('preset="fade-inn"')}${effect('preset="spin" options="spin: 2"')}</mc-clip>`,
    );
    expect(messages(clip).map((message) => /Did you mean "(.*)"/.exec(message)[1])).to.eql([
      'right',
      'fade-in',
      'spins',
    ]);
  });

  it('show the same in any order of seeks', async () => {
    const names = [...PAIRS.flat(), ...EMPHASES, 'un-highlight', 'move-to" options="target: #goal'];
    const others = ['trace-in', 'trace-out', 'connect" options="to: #port'].map(
      (name) => `<mc-effect selector="mc-connector" preset="${name}"`,
    );
    const tags = [
      ...names.map((name) => `<mc-effect selector=".box" preset="${name}"`),
      ...others,
      '<mc-effect selector="#port" preset="scroll-to" options="target: #goal"',
    ];
    const timelines = fc.array(fc.tuple(fc.constantFrom(...tags), fc.nat(1500)), { minLength: 4, maxLength: 8 });
    const check = async (timeline, times) => {
      const build = () =>
        mount(`<mc-clip>${boxes()}<div id="port" style="height: 30px; overflow: auto"><p id="goal" style="margin: 90px">Goal</p></div>
        <mc-connector from=".box" to="#goal"></mc-connector>${timeline.map(([tag, start]) => `${tag} at="${start}"></mc-effect>`).join('')}</mc-clip>`);
      const clip = await build();
      const warm = times.map((time) => look(clip, time));
      fixtureCleanup();
      const fresh = await build();
      expect(
        times
          .toReversed()
          .map((time) => look(fresh, time))
          .reverse(),
      ).to.eql(warm);
    };
    const everyTag = tags.map((tag) => [[[tag, 100]], [300, 0, 3000, 450]]);
    await fc.assert(
      fc
        .asyncProperty(timelines, fc.array(fc.nat(2500), { minLength: 5, maxLength: 5 }), check)
        .afterEach(fixtureCleanup),
      { seed: 5, numRuns: everyTag.length + 30, examples: everyTag, includeErrorInReport: true },
    );
  });
});

describe('motion presets', () => {
  const SCENE =
    '<div id="a" style="width: 20px; height: 20px"></div><div id="b" style="width: 60px; height: 40px; margin: 50px 0 0 50%"></div>';
  const move = (selector, options, timing = '') =>
    `<mc-effect selector="${selector}" preset="move-to" options="${options}" ${timing}></mc-effect>`;
  const gap = (clip, time) => (
    (clip.currentTime = time),
    ['x', 'y'].map((axis) => rectOf(clip, '#a')[axis] - rectOf(clip, '#b')[axis])
  );

  it('align, offset and preserve', async () => {
    for (const [options, expected] of [
      ['', [0, 0]],
      ['; align: center', [20, 10]],
      ['; align: right bottom; offset-x: 5', [45, 20]],
      ['; preserve: y', [0, -70]],
    ]) {
      expectNear(gap(await mount(`<mc-clip>${SCENE}${move('#a', `target: #b${options}`)}</mc-clip>`), 700), expected);
    }
  });

  it('use the places that things have at that time, inside a scaled parent, and follow a resize', async () => {
    const clip =
      await mount(`<mc-clip><div style="scale: 0.5">${SCENE}<p id="c" style="margin: 40px"></p></div><mc-sequence>
      <mc-effect selector="#c" to="x: 77"></mc-effect>${move('#b', 'target: #c')}${move('#a', 'target: #b')}</mc-sequence></mc-clip>`);
    expectNear(gap(clip, 9000), [0, 0]);
    expectNear([rectOf(clip, '#a').x], [rectOf(clip, '#c').x]);
    await frames();
    clip.style.width = '400px';
    await frames();
    expectNear([...gap(clip, 9000), rectOf(clip, '#a').x], [0, 0, rectOf(clip, '#c').x]);
  });

  it('scroll to an element, and back on rewind', async () => {
    const clip =
      await mount(`<mc-clip><div id="port" style="height: 100px; overflow: auto"><p style="margin: 500px 0; height: 20px"></p></div>
      <mc-effect selector="#port" preset="scroll-to" options="target: p; align: center"></mc-effect></mc-clip>`);
    expect([700, 350, 0].map((time) => ((clip.currentTime = time), clip.firstChild.scrollTop))).to.eql([460, 230, 0]);
  });
});

describe('CSS keyframes', () => {
  it('draw every animation of animate.css as the browser does', async () => {
    const css = await (await fetch('/node_modules/animate.css/animate.css')).text();
    // Browsers disagree about the easing of hinge, whose first keyframe has nothing else in it.
    const names = [...new Set([...css.matchAll(/@keyframes (\w+)/g)].map(([, name]) => name))].filter(
      (name) => name !== 'hinge',
    );
    const box = (name, extra = '') => `<p style="width: 80px; height: 40px; ${extra}" class="${name}"></p>`;
    const clip = await mount(
      `<style>${css}</style><mc-clip>${names
        .map(
          (name) => `${box(name)}${box('twin', `animation: ${name} 1s both paused`)}
      <mc-effect selector=".${name}" keyframes="${name}" duration="1s"></mc-effect>`,
        )
        .join('')}</mc-clip>`,
    );
    expect(names.length).to.be.above(90);
    for (const time of [130, 870, 470, 1000]) {
      clip.currentTime = time;
      for (const name of names) {
        const own = clip.querySelector(`.${name}`);
        own.nextSibling.getAnimations()[0].currentTime = time;
        const [actual, expected] = [own, own.nextSibling].map((element) => [
          style(element, 'opacity') * 100,
          ...new DOMMatrix(style(element, 'transform'))
            .toFloat64Array()
            .map((entry, index) => (index < 12 ? entry * 100 : entry)),
        ]);
        expectNear(actual, expected, 1.5, `${name} at ${time}`);
      }
    }
  });

  it('report a name that no rule has', async () => {
    expect(
      messages(
        await faulty(`<style>@keyframes glow {}</style><mc-clip>${boxes()}${effect('keyframes="glwo"')}</mc-clip>`),
      ).join(),
    ).to.include('Did you mean "glow"?');
  });
});

describe('definePreset', () => {
  it('takes keyframes with options, also after the markup has loaded', async () => {
    const clip = await faulty(`<mc-clip>${boxes()}${effect('preset="widen" options="[80]"')}</mc-clip>`);
    definePreset('widen', {
      category: 'entrance',
      generateKeyframes: (width) => ({ forwardFrames: [{ width: '20px' }, { width: `${width}px` }] }),
    });
    await clip.ready;
    expect(clip.problems).to.eql([]);
    expectOver(clip, 'width', { 250: 50 });
    expectOver(clip, 'visibility', { 0: 'hidden', 250: 'visible' });
  });

  it('runs keyframe generators on the scene as it is at their start', async () => {
    definePreset('square', {
      generateKeyframeGenerators() {
        return { forwardGenerator: () => [{ height: `${this.domElem.offsetWidth}px` }] };
      },
    });
    expectOver(await oneBox('to="width: 70"', 'preset="square" at="prev.end"'), 'height', { 750: 40, 1000: 70 });
  });

  it('uses backward frames while it plays backwards', async () => {
    definePreset('uneven', {
      generateKeyframes: () => ({
        forwardFrames: { width: ['0px', '100px'] },
        backwardFrames: { width: ['900px', '500px'] },
      }),
    });
    const clip = await oneBox('preset="uneven" duration="60s"');
    clip.currentTime = 45_000;
    clip.reverse();
    await clip.ready;
    expectNear([style(clip.firstChild, 'width')], [800], 5);
  });

  it('runs mutators in the right order after any seek, and their backward variants', async () => {
    const write = (context, from, to) => () => (context.domElem.title = Math.round(context.computeTween(from, to)));
    definePreset('number', {
      generateRafMutators({ from, to }) {
        return { forwardMutator: write(this, from, to) };
      },
    });
    definePreset('turning', {
      generateRafMutatorGenerators() {
        return { forwardGenerator: () => write(this, 0, 100), backwardGenerator: () => write(this, -100, 0) };
      },
    });
    const clip = await oneBox(
      'preset="number" options="from: 50; to: 90" at="500"',
      'preset="number" options="from: 0; to: 10"',
    );
    expect([1000, 250, 750, 0].map((time) => ((clip.currentTime = time), clip.firstChild.title))).to.eql([
      '90',
      '5',
      '70',
      '0',
    ]);
    const other = await oneBox('preset="turning" duration="600s"');
    other.currentTime = 450_000;
    expect(other.firstChild.title).to.equal('75');
    other.reverse();
    await waitUntil(() => other.firstChild.title === '-75');
  });

  it('ranks configuration, and tells a tag that sets what is fixed', async () => {
    definePreset('ranked', {
      category: 'exit',
      defaultConfig: { duration: 100, delay: 10, endDelay: 1 },
      immutableConfig: { playbackRate: 0.5, commitsStyles: false },
      generateKeyframes: () => ({ forwardFrames: [] }),
    });
    const clip = await faulty(`<mc-clip>${boxes()}${effect('preset="ranked" delay="20" playback-rate="4"')}</mc-clip>`);
    expect([clip.duration, at(clip, 242, 'visibility')]).to.eql([242, 'hidden']);
    expect(messages(clip)).to.eql([
      '<mc-effect playback-rate="4">: this is ignored, because the preset fixes it at 0.5. Remove it.',
    ]);
  });

  it('reports a generator that throws, and hides nothing', async () => {
    definePreset('broken', { category: 'entrance', generateKeyframes: () => JSON.parse('{') });
    const clip = await faulty(`<mc-clip>${boxes()}${effect('preset="broken"')}</mc-clip>`);
    expect([messages(clip).join().includes('its script failed'), isShown(clip, 0)]).to.eql([true, true]);
  });
});
