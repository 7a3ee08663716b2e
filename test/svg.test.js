import fc from 'fast-check';
import { at, expect, expectNear, faulty, messages, mount, rectOf, style } from './support/page.js';

const SVG = `<svg viewBox="0 0 200 100" width="400" style="margin: 20px" fill="none" stroke="black">
  <path id="a" d="M0 0H100V100H0Z"/><path id="road" d="M20 20H120V70"/><circle id="ring" cx="150" cy="50" r="20"/><rect id="car" x="5" y="80" width="10" height="4"/></svg>
  <div id="dot" style="width: 10px; height: 10px"></div><p>Some words 120</p>`;
const on = (selector, attributes) => `<mc-effect selector="${selector}" ${attributes}></mc-effect>`;
const svg = (...effects) => mount(`<mc-clip>${SVG}${effects.join('')}</mc-clip>`);
const boxAt = (clip, time) => (
  (clip.currentTime = time),
  ['x', 'y', 'width', 'height'].map((key) => clip.querySelector('#a').getBBox()[key])
);

describe('SVG', () => {
  it('draws any stroked shape, or a stretch of it, and lets go at the end', async () => {
    const clip = await svg(on('#ring', 'from="draw: 0"'), on('#a', 'from="draw: 0 0" to="draw: 50% 100%"'));
    expectNear(
      [
        at(clip, 250, 'stroke-dasharray', '#ring'),
        at(clip, 250, 'stroke-dasharray', '#a'),
        at(clip, 250, 'stroke-dashoffset', '#a'),
      ],
      [Math.PI * 20, 100, -100],
      0.5,
    );
    expect(at(clip, 500, 'stroke-dasharray', '#ring')).to.equal('none');
  });

  it('morphs to another shape and on to path data with fewer points', async () => {
    const clip = await svg(on('#a', 'to="morph: #ring"'), on('#a', 'at="prev.end" to="morph: M0 0L20 0L10 20Z"'));
    expectNear(
      [...boxAt(clip, 500), ...boxAt(clip, 1000), ...boxAt(clip, 999), ...boxAt(clip, 1)],
      [130, 30, 40, 40, 0, 0, 20, 20, 0, 0, 20, 20, 0, 0, 100, 100],
      0.6,
    );
    const [x, , width] = boxAt(clip, 250);
    expectNear([x + width / 2], [100], 3);
    clip.currentTime = 0;
    expect(clip.querySelector('#a').getAttribute('d')).to.equal('M0 0H100V100H0Z');
  });

  for (const target of ['#dot', '#car']) {
    it(`moves ${target} along a path where it is drawn, facing the way`, async () => {
      const clip = await svg(
        on(target, 'preset="follow-path" options="path: #road; orient: true" duration="1500" easing="linear"'),
      );
      for (const [time, x, y, angle] of [
        [0, 20, 20, 0],
        [500, 70, 20, 0],
        [1250, 120, 45, 90],
      ]) {
        clip.currentTime = time;
        const [own, frame] = [rectOf(clip, target), rectOf(clip, 'svg')];
        expectNear(
          [
            own.x + own.width / 2 - frame.x,
            own.y + own.height / 2 - frame.y,
            style(clip.querySelector(target), 'rotate'),
          ],
          [2 * x, 2 * y, angle],
          0.6,
        );
      }
    });
  }

  it('reports a target or a value that cannot work', async () => {
    const clip = await faulty(
      `<mc-clip>${SVG}${on('#dot', 'to="draw: 1"')}${on('#a', 'to="draw: 7"')}${on('#a', 'to="morph: #nothing"')}${on('#a', 'to="morph: M0 0 X"')}</mc-clip>`,
    );
    expect(
      messages(clip).map(
        (message) => /an SVG shape|part of a stroke|nothing in the scene|path data/.exec(message)?.[0],
      ),
    ).to.eql(['an SVG shape', 'part of a stroke', 'nothing in the scene', 'path data']);
  });

  it('shows the same, with text too, in any order of seeks', () => {
    const kinds = [
      ['#a', 'from="draw: 0"'],
      ['#a', 'to="morph: #ring"'],
      ['#a', 'to="morph: #road"'],
      ['#dot', 'preset="follow-path" options="path: #road"'],
      ['p', 'preset="type"'],
      ['p', 'preset="erase"'],
      ['p', 'preset="replace-text" options="text: Some more"'],
      ['h2', 'preset="count"'],
      ['h1', 'split="chars" preset="rise-up" delay="@stagger(0, 300)"'],
      ['h1', 'split="lines" to="x: 9"'],
    ];
    const look = (clip, time) => (
      (clip.currentTime = time),
      [
        clip.textContent,
        clip.querySelector('#a').getAttribute('d'),
        ...[...clip.querySelectorAll('#a, #dot, h1 *')].flatMap((element) =>
          ['stroke-dasharray', 'translate', 'opacity'].map((name) => style(element, name)),
        ),
      ].join()
    );
    return fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(1200)), { minLength: 4, maxLength: 8 }),
        fc.array(fc.nat(2500), { minLength: 5 }),
        async (effects, times) => {
          const build = () =>
            svg(
              '<h1>Big text</h1><h2>480</h2>',
              ...effects.map(([[selector, attributes], start]) => on(selector, `${attributes} at="${start}"`)),
            );
          const [one, other] = [await build(), await build()];
          expect(times.map((time) => look(one, time))).to.eql(
            times
              .toReversed()
              .map((time) => look(other, time))
              .reverse(),
          );
        },
      ),
      { seed: 7, numRuns: 20, includeErrorInReport: true },
    );
  });
});
