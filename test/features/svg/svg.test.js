import fc from 'fast-check';
import { at, expect, expectNear, faulty, messages, mount, rectOf, style } from '../../support/page.js';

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

  it('draws each shape by its own length', async () => {
    const clip = await svg(on('#a, #road', 'from="draw: 0"'));
    expectNear(
      ['#a', '#road'].map((id) => at(clip, 250, 'stroke-dasharray', id)),
      [200, 75],
    );
  });

  /** Which of some points of the drawing have a stroke on them. */
  function inked(clip, time, points) {
    clip.currentTime = time;
    const frame = clip.querySelector('svg');

    const drawn = [...frame.querySelectorAll('path')].filter(
      (path) => getComputedStyle(path).strokeDasharray === 'none',
    );

    return points.map(([x, y]) => +drawn.some((path) => path.isPointInStroke(new DOMPoint(x, y)))).join('');
  }

  const drawing = (shape, effect) =>
    mount(
      `<mc-clip><svg viewBox="0 0 100 100" width="300" height="100" preserveAspectRatio="none" stroke="red" stroke-width="2">${shape}</svg>${on('#it', effect)}</mc-clip>`,
    );

  it('draws subpaths in turn over the whole duration, and keeps the fill', async () => {
    const clip = await drawing(
      '<path id="it" d="M0 10h100m-100 20 100 0M0 50h50v50h-50z"/>',
      'from="draw: 0" duration="400"',
    );
    const points = [
      [40, 10],
      [90, 10],
      [40, 30],
      [90, 30],
      [25, 50],
      [25, 100],
      [0, 75],
    ];
    expect([0, 50, 150, 240, 340, 400].map((time) => inked(clip, time, points))).to.eql([
      '0000000',
      '1000000',
      '1110000',
      '1111100',
      '1111110',
      '1111111',
    ]);
    expect(clip.querySelector('svg').children.length).to.equal(1);
    clip.currentTime = 50;
    expect(clip.querySelector('#it').isPointInFill(new DOMPoint(25, 75))).to.equal(true);
  });

  it('draws a non-scaling stroke by its share, however it is stretched', async () => {
    const clip = await drawing('<path id="it" d="M0 0H100V100" vector-effect="non-scaling-stroke"/>', 'from="draw: 0"');
    clip.currentTime = 375;
    const { width, height } = clip.querySelector('#it + path').getBBox();
    expectNear([width, height], [100, 50]);
  });

  it('draws a small circle round, from its right, clockwise', async () => {
    const clip = await drawing(
      '<circle id="it" cx="5" cy="5" r="4" vector-effect="non-scaling-stroke"/>',
      'from="draw: 0"',
    );
    clip.currentTime = 125;
    const path = clip.querySelector('#it + path');
    const { x, y, width, height } = path.getBBox();
    expectNear([x, y, width, height], [5, 5, 4, 4], 0.05);
    expect(path.getAttribute('d')).to.match(/^M[^ML]*C[^ML]*$/);
  });

  it("keeps a gradient's box, and the colours of later siblings, while subpaths are drawn", async () => {
    const clip = await drawing(
      `<g><path id="it" stroke="url(#shade)" d="M10 20H90M10 80H90"/><path id="next" d="M0 0H9"/></g><linearGradient id="shade"/>
      <style>g > :nth-child(2) { stroke: green }</style>`,
      'from="draw: 0"',
    );
    expect(at(clip, 100, 'stroke', '#next')).to.equal('rgb(0, 128, 0)');
    const { x, y, width, height } = clip.querySelector('g').lastChild.getBBox();
    expectNear([x, y, width, height], [10, 20, 80, 60]);
  });

  it('morphs into the hole of an even-odd shape, and into percentages in a hidden drawing', async () => {
    const holed = await drawing(
      '<path id="it" d="M0 0h9v9z"/><path id="goal" fill-rule="evenodd" d="M10 10H90V90H10ZM30 30H70V70H30Z"/>',
      'to="morph: #goal"',
    );
    holed.finish();
    expect([50, 20].map((x) => holed.querySelector('#it').isPointInFill(new DOMPoint(x, 50)))).to.eql([false, true]);
    const clip = await drawing(
      '<path id="it" d="M0 0h9v9z"/></svg><svg style="display: none" viewBox="0 0 200 100"><ellipse cx="50%" cy="50%" rx="10%" ry="10%"/>',
      'to="morph: ellipse"',
    );
    clip.finish();
    const { x, y, width, height } = clip.querySelector('#it').getBBox();
    expectNear([x, y, width, height], [80, 40, 40, 20]);
  });

  it('morphs three bars into both strokes of a cross', async () => {
    const clip = await drawing(
      '<path id="it" d="M10 25H90M10 50H90M10 75H90"/>',
      'to="morph: M20 20L80 80M80 20L20 80"',
    );
    expect(
      inked(clip, 499, [
        [30, 30],
        [70, 30],
        [30, 70],
        [70, 70],
        [20, 50],
      ]),
    ).to.equal('11110');
  });

  for (const [rule, hole] of [
    ['nonzero', 'v20h20v-20z'],
    ['evenodd', 'h20v20h-20z'],
  ]) {
    it(`keeps a hole under ${rule} all the way`, async () => {
      const ring = 'M50 10a40 40 0 0 0 0 80a40 40 0 0 0 0-80zM50 35a15 15 0 0 1 0 30a15 15 0 0 1 0-30z';
      const clip = await drawing(
        `<path id="it" fill-rule="${rule}" d="M40 40${hole}M0 0h100v100h-100z"/>`,
        `to="morph: ${ring}"`,
      );
      for (const time of [10, 150, 250, 400, 490]) {
        clip.currentTime = time;
        const filled = [
          [50, 50],
          [25, 50],
          [50, 80],
        ].map(([x, y]) => clip.querySelector('#it').isPointInFill(new DOMPoint(x, y)));
        expect(filled, `at ${time}`).to.eql([false, true, true]);
      }
    });
  }

  it('morphs into a shape that is written with units', async () => {
    const clip = await drawing(
      '<path id="it" d="M0 0h9v9z"/><rect x="10%" y="1em" width="50%" height="20px" font-size="10"/>',
      'to="morph: rect"',
    );
    clip.finish();
    const { x, y, width, height } = clip.querySelector('#it').getBBox();
    expectNear([x, y, width, height], [10, 10, 50, 20]);
  });

  it('keeps a group with a transform on its path while it faces the way', async () => {
    const clip = await drawing(
      '<path id="way" d="M10 10H50V90"/><g id="it" transform="translate(70 30) scale(2)"><circle cx="4" r="2"/></g>',
      'preset="follow-path" options="path: #way; orient: true" easing="linear" duration="1200"',
    );
    clip.currentTime = 800;
    const [own, frame] = [rectOf(clip, 'circle'), rectOf(clip, 'svg')];
    expectNear([own.x + own.width / 2 - frame.x, own.y + own.height / 2 - frame.y], [150, 50], 0.6);
  });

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
