import { expect, expectNear, faulty, messages, mount, style } from '../../support/page.js';

const shape = (name, type, args, options = '') =>
  `<mc-shape name="${name}" type="${type}" args="${args}" options="${options}"></mc-shape>`;
const on = (name, attributes) => `<mc-effect selector="!#${name}" ${attributes}></mc-effect>`;
const markup = (...parts) =>
  `<mc-geom-board>${shape('k', 'slider', '-4 4, -2 4, 0 3 7')}${shape('f', 'functiongraph', 'x^3')}${parts.join('')}</mc-geom-board>`;
const placeOf = (point) => [point.X(), point.Y()];

describe('a term as it is typed', () => {
  const { sin, cos, PI, E, SQRT2, LN2 } = Math;
  // Each with its value at x = 2, where k is 3 and f is x³.
  const TERMS = {
    'x(x+1)': 6,
    'k(x-1)^2+1': 4,
    '2x(x+5)': 28,
    '(x+1)(x+2)': 12,
    'sqrt(x)(3)': 3 * SQRT2,
    '2kx': 12,
    'xln(x)': 2 * LN2,
    'speed(x+1)': 6,
    'sin x': sin(2),
    'sin 2x + 1': sin(4) + 1,
    'cos x sin x': cos(2) * sin(2),
    'sin x^2': sin(4),
    'sin²(x)': sin(2) ** 2,
    'sin^2 x': sin(2) ** 2,
    '2sin(x)^2': 2 * sin(2) ** 2,
    'sin⁻¹(1/x)': PI / 6,
    'arctan 1': PI / 4,
    'sin 30°': 0.5,
    '2πx': 4 * PI,
    'π(x+1)': 3 * PI,
    'x⁴': 16,
    'x⁻²': 0.25,
    'e^x(x+1)': 3 * E ** 2,
    '|x-5|': 3,
    '2||x-5|-|k+1||': 2,
    '√x+1': SQRT2 + 1,
    '2√(x+7)': 6,
    '2·x': 4,
    "f'(x)": 12,
    'f″(x)': 12,
    'y = x² + ln(x)': 4 + LN2,
    '1/2x': 1,
    '1/2 pi': PI / 2,
    'x ≤ 2 ? 5 mod k : 0': 2,
    'max(x, k)': 3,
  };

  it('means what a teacher means', async () => {
    const terms = Object.keys(TERMS);
    const board = await mount(
      markup(
        shape('speed', 'slider', '0 3, 1 3, 0 2 4'),
        ...terms.map((term, index) => shape(`g${index}`, 'functiongraph', `${term}, 1.9, 2.1`)),
      ),
    );
    terms.forEach((term, index) => expectNear([board.entity(`g${index}`).Y(2)], [TERMS[term]], 1e-4, term));
  });

  for (const [term, words] of Object.entries({
    'sin x/2': 'Write sin(x/2) or sin(x)/2.',
    '√2x': 'Write √(2x) or √(2)x.',
    '1/k(x+1)': 'Write 1/(k*(x+1)) or (1/k)*(x+1).',
    '1/2π': 'Write 1/(2*π) or (1/2)*π.',
    'sin + 1': 'sin needs something to work on',
    '|x| + |2': 'a | is not closed',
    "g'(x)": `no shape "g'"`,
  }))
    it(`is asked about: ${term}`, async () =>
      expect(messages(await faulty(markup(shape('s', 'functiongraph', term)))).join()).to.contain(words));

  it('may name shapes with primes, as effects may', async () => {
    const board = await mount(
      markup(
        shape("A'", 'point', '1, 2'),
        shape("A''", 'point', "A'.x + 1, 2A'.y"),
        shape('s', 'segment', "A'', A'"),
        on("A'", 'to="translate: 1 0"'),
      ),
    );
    board.finish();
    expectNear(placeOf(board.entity("A''")), [3, 4]);
  });
});

describe('wherever a number goes, a term goes', () => {
  it('in a range, a corner, an option and an effect', async () => {
    const board = await mount(
      markup(
        shape('s', 'slider', '-4 3, 0 3, 0 π 2*k'),
        shape('tri', 'polygon', '0 0, k 0, (sin(0), k + 1)', 'strokeWidth: k/2'),
        shape('P', 'point', '0, 0'),
        on('s', 'to="value: 2π/4"') + on('P', 'to="translate: k -π"'),
      ),
    );
    expectNear(
      [
        board.entity('s').Value(),
        board.entity('s')._smax,
        board.entity('tri').Area(),
        board.entity('tri').visProp.strokewidth,
      ],
      [Math.PI, 6, 6, 1.5],
      0.01,
    );
    board.finish();
    expectNear([board.entity('s').Value(), ...placeOf(board.entity('P'))], [Math.PI / 2, 3, -Math.PI], 0.01);
  });

  it('with a function that has no brackets among others in a list', async () => {
    const board = await mount(markup(shape('s', 'segment', '0 cos π, k + 1 0')));
    expectNear([...placeOf(board.entity('s').point1), ...placeOf(board.entity('s').point2)], [0, -1, 4, 0]);
  });

  it('in the bounding box', async () => {
    const board = await mount('<mc-geom-board bounding-box="-π 2 2π -2"></mc-geom-board>');
    expectNear(
      [0, 2].map((side) => board.board.getBoundingBox()[side]),
      [-Math.PI, 2 * Math.PI],
      0.02,
    );
  });

  it('and a list with commas works or is reported', async () => {
    const board = await faulty(
      markup(
        shape('s', 'slider', '-4 3, 0 3, 0, 2, 6'),
        shape('l', 'segment', '0, 0, 3, 4'),
        shape('t', 'slider', '-4 3, 0 3, 0 6'),
      ),
    );
    expectNear([board.entity('s').Value(), board.entity('l').L(), messages(board).length], [2, 5, 1], 1e-6);
    expect(messages(board)[0]).to.contain('minimum, first value and maximum');
  });
});

describe('calculus', () => {
  it('sums bars by each rule, and integrates', async () => {
    const SUMS = { left: 1, right: 9, middle: 3.5, lower: 1, upper: 9, trapezoid: 5 };
    const board = await mount(
      markup(
        ...Object.keys(SUMS).map((rule) => shape(rule, 'riemannsum', 'f, 2, 0 2', `rule: ${rule}`)),
        shape('I', 'integral', '-1, 2, f'),
        shape('P', 'point', 'I.area, left.area'),
      ),
    );
    expectNear(
      [...Object.keys(SUMS).map((rule) => board.entity(rule).Area()), ...placeOf(board.entity('P'))],
      [...Object.values(SUMS), 3.75, 1],
      1e-6,
    );
  });

  it('follows its slider and its graph, the same in any order of seeks', async () => {
    const board = await mount(
      markup(
        shape('S', 'riemannsum', 'f, k, 0 1') + shape('I', 'integral', '0 k/3, f') + shape('below', 'inequality', 'f'),
        shape('P', 'point', 'k, f(k)') + shape('path', 'tracecurve', 'k, P'),
        on('k', 'to="value: 6"') + on('f', 'to="morph: x"'),
      ),
    );
    const NAMES = ['S', 'I', 'below', 'path'];
    const pictureAt = (time) => (
      (board.currentTime = time),
      NAMES.map((name) => board.entity(name).rendNode.getAttribute('d'))
    );
    const [start, middle, end] = [0, 250, 500].map(pictureAt);
    expectNear(
      [
        board.entity('S').Area(),
        board.entity('I').Area(),
        board.entity('k').Value(),
        board.entity('path').dataY.at(-1),
      ],
      [15 / 36, 2, 6, 7],
      1e-6,
    );
    expect([250, 0, 500].map(pictureAt)).to.eql([middle, start, end]);
    NAMES.forEach((name, index) => expect(start[index], name).not.to.equal(end[index]));
  });

  it('is swept in from the left', async () => {
    const board = await mount(markup(shape('I', 'integral', '0 2, f'), on('I', 'from="draw: 0"')));
    const cuts = [0, 250, 500].map(
      (time) => ((board.currentTime = time), style(board.entity('I').rendNode, 'clip-path')),
    );
    expectNear(
      cuts.slice(0, 2).map((cut) => /0px ([\d.]+)px/.exec(cut)[1]),
      [321, 256],
      1,
    );
    expect(cuts[2]).to.equal('none');
  });

  it('keeps a shape whose option is not supported', async () => {
    const board = await faulty(markup(shape('P', 'point', '1, 1', 'trace: true; size: 9')));
    expect([board.entity('P').visProp.size, messages(board).join().includes('tracecurve')]).to.eql([9, true]);
  });
});
