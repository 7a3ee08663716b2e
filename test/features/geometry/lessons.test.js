import fc from 'fast-check';
import { dragBy, letGo, pointOn, press } from '../../support/input.js';
import { expect, expectNear, faulty, frames, messages, mount, page, style } from '../../support/page.js';

const shape = (name, type, args, options = '') =>
  `<mc-shape name="${name}" type="${type}" args="${args}" options="${options}"></mc-shape>`;
const on = (name, attributes) => `<mc-effect selector="!#${name}" ${attributes}></mc-effect>`;
const markup = (inside, attributes = '') => `<mc-geom-board ${attributes}>${inside}</mc-geom-board>`;
const board = (...args) => mount(markup(...args));
const sequence = (...effects) => `<mc-sequence>${effects.join('')}</mc-sequence>`;
const rootOf = (clip) => clip.board.containerObj.getRootNode();
const mathOf = (clip) => rootOf(clip).querySelector('math');
const words = (clip, name = 'T') => clip.entity(name).rendNode.textContent;
const placeOf = (clip, name) => [clip.entity(name).X(), clip.entity(name).Y()];
const text = (written, options) => shape('T', 'text', `0, 4, ${written}`, options);

const TRIANGLE =
  shape('A', 'point', '0, 0') +
  shape('B', 'point', '4, 0') +
  shape('C', 'point', '0, 3') +
  shape('tri', 'polygon', 'A, B, C') +
  shape('s', 'segment', 'B, C');

describe('live values', () => {
  const MORE = `${shape('c', 'circle', 'A, 2')}${shape('arc', 'arc', 'A, B, C')}${shape('f', 'functiongraph', 'x^2')}
    ${shape('k', 'slider', '0 -3, 2 -3, 0 1.5 2')}<mc-shape name="a" type="angle" vertex="B" from="A" to="C"></mc-shape>`;
  for (const [term, shown] of Object.entries({
    'tri.area': '6',
    'tri.perimeter': '12',
    's.length': '5',
    's.slope': '-0.75',
    'c.radius': '2',
    'c.area': '12.57',
    'arc.length': '6.28',
    'a.degrees': '36.87',
    'a.radians': '0.64',
    'distance(B, C)': '5',
    'distance(s, A)': '2.4',
    '2 f(k + 1) - f(f(1))': '11.5',
    'tri.x * 3': '4',
    '-0.001': '0',
    '1 / A.x': '–',
    'sqrt(-1)': '–',
    "k > 1 ? 'big' : 'small'": 'big',
  }))
    it(`shows ${term} as ${shown}`, async () =>
      expect(words(await board(text(`It's @expression(${term}), see`) + TRIANGLE + MORE))).to.equal(
        `It's ${shown}, see`,
      ));

  it('follow seeking in any order, in a text, a label and a formula that come before what they read', async () => {
    const clip = await board(
      text('@expression(M.y)') +
        shape('F', 'formula', '0, 2, \\frac{@expression(tri.area)}{2}') +
        '<mc-shape name="a" type="angle" vertex="B" from="A" to="C" options="name: α < @expression(a.degrees)°"></mc-shape>' +
        TRIANGLE +
        shape('M', 'midpoint', 'A, C') +
        on('C', 'to="translate: 0 1"'),
    );
    const at = (time) => (
      (clip.currentTime = time),
      [words(clip), mathOf(clip).textContent, clip.entity('a').label.rendNode.textContent]
    );
    expect([at(500), at(0), at(250)]).to.eql([
      ['2', '82', 'α < 45°'],
      ['1.5', '62', 'α < 36.87°'],
      ['1.75', '72', 'α < 41.19°'],
    ]);
  });

  it('are written in the language of the page, as are a slider and the axes', async () => {
    const root = await page(
      `<div lang="de">${markup(text('@expression(k) @expression(k / 7)', 'digits: 3') + shape('k', 'slider', '0 0, 1 0, 0 1.5 2'), 'axis bounding-box="-1 1 1 -1"')}</div>`,
    );
    const clip = root.querySelector('mc-geom-board');
    expect([words(clip), clip.entity('k').label.rendNode.textContent]).to.eql(['1,5 0,214', 'k = 1,5']);
    expect(clip.board.containerObj.textContent).to.match(/0,[25]/);
  });

  it('keep the thousands on a German axis', async () => {
    const root = await page(`<div lang="de">${markup('', 'axis bounding-box="-9000 9000 9000 -9000"')}</div>`);
    expect(
      [...root.querySelector('mc-geom-board').board.containerObj.querySelectorAll('text')].map(
        ({ textContent }) => textContent,
      ),
    ).to.include('4000');
  });

  it('show a dash for a glider in a gap, which keeps its x', async () => {
    const clip = await board(
      shape('f', 'functiongraph', 'y = x²') +
        shape('G', 'glider', '1, 1, f') +
        text('@expression(G.y)') +
        on('f', 'to="morph: ln(x - 2)"'),
    );
    expect([500, 0].map((time) => ((clip.currentTime = time), words(clip)))).to.eql(['–', '1']);
  });

  it('show a dash for all that comes of where parallel lines meet', async () => {
    const clip = await board(
      `${shape('P', 'point', '1, 2')}${shape('g', 'line', '0 0, 1 0')}${shape('h', 'line', '0 1, P')}${shape('X', 'intersection', 'g, h')}
      ${shape('M', 'midpoint', 'X, P')}${text('@expression(X.x) @expression(M.y) @expression(distance(X, P))')}${on('P', 'to="translate: 0 -1"')}`,
    );
    expect([0, 500, 0].map((time) => ((clip.currentTime = time), words(clip)))).to.eql([
      '-1 1 2.83',
      '– – –',
      '-1 1 2.83',
    ]);
  });

  for (const [term, message] of Object.entries({
    'tri.aera': /"tri" has no aera.*area/,
    'nobody.x': /no shape "nobody"/,
    tri: /not one value/,
    'distance(tri, A)': /two points, or a point and a line/,
    '1 +': /Unexpected end/,
  }))
    it(`report ${term}, and keep the words`, async () => {
      const clip = await faulty(markup(TRIANGLE + text(`@expression(${term}) @expression(B.x)`)));
      expect(messages(clip).join()).to.match(message);
      expect(words(clip)).to.equal(`@expression(${term}) 4`);
    });

  it('leave words in quotes alone', async () =>
    expect(words(await board(text("'@expression(1)'")))).to.equal('@expression(1)'));

  it('refuse graphs whose calls multiply', async () => {
    const graphs = Array.from({ length: 30 }, (_, n) =>
      shape(`f${n}`, 'functiongraph', n ? `f${n - 1}(x) + f${n - 1}(x + 1)` : 'x'),
    );
    expect(messages(await faulty(markup(graphs.join('')))).join()).to.match(/calls other graphs over 32 times/);
  });
});

describe('a formula', () => {
  const formula = (tex, options) => shape('F', 'formula', `1, 2, ${tex}`, options);
  const pixelOf = (clip, x, y) => {
    const box = clip.board.containerObj.getBoundingClientRect();
    const [left, top, right, bottom] = clip.board.getBoundingBox();
    return [box.x + (box.width * (x - left)) / (right - left), box.y + (box.height * (top - y)) / (top - bottom)];
  };
  const anchorOf = (clip) => {
    const box = mathOf(clip).parentElement.getBoundingClientRect();
    return [box.left, box.y + box.height / 2];
  };

  it('is MathML at its place, outside the image, and scales with the board', async () => {
    const [small, large] = [
      await board(formula('\\frac{a, b}{c}'), 'style="width: 320px"'),
      await board(formula('\\frac{a, b}{c}'), 'style="width: 640px"'),
    ];
    for (const clip of [small, large]) expectNear(anchorOf(clip), pixelOf(clip, 1, 2), 1);
    expect(mathOf(large).querySelector('mfrac').textContent).to.equal('a,bc');
    expect(mathOf(large).closest('[role=img], [aria-hidden]')).to.equal(null);
    expectNear([mathOf(large).getBoundingClientRect().width], [2 * mathOf(small).getBoundingClientRect().width], 1);
  });

  it("takes the board's effects, and follows the view", async () => {
    const clip = await board(
      formula('x') +
        sequence(
          on('F', 'preset="fade-in" easing="linear"'),
          on('F', 'to="translate: 1 -1; color: red; fontSize: 40; rotate: 90"'),
          on('F', 'to="rotate: 0"'),
          '<mc-effect selector=":scope" to="bounding-box: 0 4 4 0"></mc-effect>',
        ),
    );
    const box = mathOf(clip).parentElement;
    expect(box.checkVisibility()).to.equal(false);
    clip.currentTime = 250;
    expectNear([style(box, 'opacity')], [0.5], 0.01);
    clip.currentTime = 1000;
    expect(['color', 'font-size', 'rotate'].map((name) => style(box, name))).to.eql([
      'rgb(255, 0, 0)',
      '40px',
      '-90deg',
    ]);
    clip.currentTime = 2000;
    expectNear(anchorOf(clip), pixelOf(clip, 2, 1), 1);
  });

  it('brackets a negative value only where it would read wrongly, and keeps a percent sign', async () => {
    const clip = await board(formula('@expression(-1)^2 + @expression(-2) = @expression(-3)% x'));
    expect(mathOf(clip).textContent).to.equal('(−1)2+(−2)=−3%x');
  });

  it('takes a value as a number or as words, never as TeX', async () => {
    const clip = await board(formula("x^@expression(-12.5) \\text{ is @expression(concat('$', '}_'))}"));
    expect(mathOf(clip).querySelector('msup mn').textContent).to.equal('−12.5');
    expect(mathOf(clip).querySelector('mtext').textContent).to.match(/is.\$}_/);
  });

  for (const [tex, message] of [
    ['a + \\frca{1}{2}', /character 5 .*\\frca/],
    ['@expression(1 + 1) + \\no', /character 22 /],
    ['x ^^ 2', /out of place/],
    ['\\frac{1}{', /character 10 /],
    ['\\href{https://example.com}{x}', /character 1 .*href/],
    ['\\includegraphics{/a.png}', /not trusted/],
    ['\\def\\a#1{\\a{#1#1}}\\a{x}', /cannot define commands/],
  ])
    it(`reports ${tex}, and shows it`, async () => {
      const clip = await faulty(markup(formula(tex)));
      expect(messages(clip).join()).to.match(message);
      expect([mathOf(clip), words(clip, 'F')]).to.eql([null, tex.replace('@expression(1 + 1)', '2')]);
    });
});

/** The straight pieces that a graph is drawn with, in the board's coordinates. */
function piecesOf(clip, name) {
  const { origin, unitX, unitY } = clip.board;
  const [, x0, y0] = origin.scrCoords;
  return clip
    .entity(name)
    .rendNode.getAttribute('d')
    .split('M')
    .flatMap((branch) => {
      const points = branch
        .split('L')
        .map((pair) => pair.trim().split(/\s+/))
        .map(([x, y]) => [(x - x0) / unitX, (y0 - y) / unitY]);
      return points.slice(1).map((point, index) => [points[index], point]);
    });
}

describe('a graph that morphs', () => {
  it('goes from term to term, and all that depends on it follows, in any order', async () => {
    const clip = await board(
      `${shape('f', 'functiongraph', 'x')}${shape('G', 'glider', '2, 2, f')}${shape('t', 'tangent', 'G')}${shape('d', 'derivative', 'f')}
      ${shape('P', 'point', '2, d(2)')}${text('@expression(G.x) @expression(G.y) @expression(t.slope) @expression(P.y)')}
      ${shape('k', 'slider', '0 -4, 2 -4, 0 3 5')}${sequence(on('f', 'to="morph: x^2"'), on('f', 'to="morph: k - max(x, 0)"'))}`,
    );
    const EXPECTED = { 0: '2 2 1 1', 250: '2 3 2.5 2.5', 500: '2 4 4 4', 750: '2 2.5 1.5 1.5', 1000: '2 1 -1 -1' };
    for (const time of [750, 0, 1000, 250, 500, 0]) {
      clip.currentTime = time;
      expect(words(clip), `at ${time}`).to.equal(EXPECTED[time]);
    }
  });

  it('reads a shape that was made after it', async () => {
    const clip = await board(
      shape('f', 'functiongraph', '0') +
        shape('P', 'point', '0, f(0)') +
        TRIANGLE +
        shape('M', 'midpoint', 'A, C') +
        on('f', 'to="morph: M.y"') +
        on('C', 'to="translate: 0 1"'),
    );
    clip.currentTime = 500;
    expectNear(placeOf(clip, 'P'), [0, 2], 1e-9);
  });

  it('turns a curve into another, with its range', async () => {
    const clip = await board(shape('c', 'curve', 'cos(t), sin(t), 0, pi') + on('c', 'to="morph: t, 2, 0, 1"'));
    const endsAt = (time) => (
      (clip.currentTime = time),
      [piecesOf(clip, 'c')[0][0], piecesOf(clip, 'c').at(-1)[1]].flat()
    );
    expectNear([...endsAt(500), ...endsAt(0)], [0, 2, 1, 2, 1, 0, -1, 0], 0.02);
  });

  for (const [term, breaks] of [
    ['1 / (x - 0.7)', [0.7]],
    ['tan(x)', [-Math.PI / 2, Math.PI / 2]],
    ['sqrt(x^2 - 1)', [-0.9, 0, 0.9]],
    ['3 * floor(x / 3.1)', [-3.1, 3.1]],
  ])
    it(`draws no false line on its way to ${term}`, async () => {
      const clip = await board(shape('f', 'functiongraph', 'sin(x)') + on('f', `to="morph: ${term}"`));
      fc.assert(
        fc.property(fc.integer({ min: 20, max: 500 }), (time) => {
          clip.currentTime = time;
          const crosses = ([from, to]) =>
            breaks.some((x) => from[0] < x && x <= to[0]) &&
            Math.min(from[1], to[1]) < 5 &&
            Math.max(from[1], to[1]) > -5;
          expect(piecesOf(clip, 'f').filter(crosses)).to.eql([]);
        }),
        { seed: 18, numRuns: 15 },
      );
      clip.currentTime = 0;
      expect(piecesOf(clip, 'f').some(([from, to]) => from[0] < breaks[0] && breaks[0] <= to[0])).to.equal(true);
    });

  for (const [term, message] of [
    ['x, x', /one term in x/],
    ['y + 1', /no shape "y"/],
    ['P.y', /in turn needs this/],
  ])
    it(`reports "${term}"`, async () =>
      expect(
        messages(
          await faulty(
            markup(shape('f', 'functiongraph', 'x') + shape('P', 'point', '1, f(1)') + on('f', `to="morph: ${term}"`)),
          ),
        ).join(),
      ).to.match(message));
});

describe('the view', () => {
  const view = (box) => `<mc-effect selector=":scope" to="bounding-box: ${box}"></mc-effect>`;
  const picture = (clip) =>
    [...clip.board.containerObj.querySelectorAll('path, text, line')]
      .filter((node) => style(node, 'display') !== 'none' && style(node, 'visibility') !== 'hidden')
      .map((node) => `${node.textContent} ${['d', 'x', 'y', 'x1', 'y1'].map((name) => node.getAttribute(name))}`)
      .sort();

  it('pans and zooms with its axes, grid and graphs, the same in any order', async () => {
    const clip = await board(
      shape('f', 'functiongraph', 'x') +
        shape('d', 'derivative', 'f') +
        sequence(view('-1 1 1 -1'), view('0 100 200 0')),
      'axis grid',
    );
    const BOXES = { 0: [-5, 5, 5, -5], 250: [-3, 3, 3, -3], 500: [-1, 1, 1, -1], 1000: [0, 150, 200, -50] };
    const pictures = {};
    for (const time of [250, 500, 1000, 0, 1000, 250, 0, 500]) {
      clip.currentTime = time;
      expectNear(clip.board.getBoundingBox(), BOXES[time], 1e-6);
      expect(picture(clip)).to.eql((pictures[time] ??= picture(clip)));
    }
    clip.currentTime = 1000;
    expect(picture(clip).join()).to.match(/\b100 /);
    expect(piecesOf(clip, 'd').at(-1)[1][0]).to.be.above(199);
  });

  it('reports a box that is inside out, and a target that is no board', async () => {
    expect(messages(await faulty(markup(view('1 1 0 0')))).join()).to.match(/inside out/);
    expect(messages(await faulty(markup(TRIANGLE + on('A', 'to="bounding-box: 0 1 1 0"')))).join()).to.match(
      /selector=":scope"/,
    );
    expect(messages(await faulty(`<mc-clip><p>a</p>${view('0 1 1 0')}</mc-clip>`)).join()).to.match(/only a board/);
  });
});

describe('shapes that swap', () => {
  const swap = (a, b, more = '') =>
    `<mc-effect selector="!#${a}, !#${b}" preset="swap" duration="100" ${more}></mc-effect>`;

  it('keep their baseline, add up with other moves, and take their labels along', async () => {
    const bar = (name, x, height) =>
      shape(name, 'polygon', `${x} 0, ${x + 1} 0, ${x + 1} ${height}, ${x} ${height}`) +
      shape(name.toUpperCase(), 'text', `${name}.x, ${name}.y, ${height}`);
    const clip = await board(
      bar('a', 0, 3) +
        bar('b', 2, 1) +
        bar('c', 4, 2) +
        sequence(swap('a', 'b'), on('c', 'to="translate: -8 0" duration="100"'), swap('a', 'c'), swap('b', 'c')),
    );
    const at = (time) => ((clip.currentTime = time), [...'ABC'].flatMap((name) => placeOf(clip, name)));
    expectNear(
      [...at(400), ...at(100), ...at(0)],
      [-3.5, 1.5, 2.5, 0.5, 0.5, 1, 2.5, 1.5, 0.5, 0.5, 4.5, 1, 0.5, 1.5, 2.5, 0.5, 4.5, 1],
      1e-6,
    );
  });

  it('pass on both sides of an arc', async () => {
    const clip = await board(
      shape('A', 'point', '0, 0') + shape('B', 'point', '4, 0') + swap('A', 'B', 'options="arc: 1"'),
    );
    clip.currentTime = 50;
    expectNear([...placeOf(clip, 'A'), ...placeOf(clip, 'B')], [2, 1, 2, -1], 1e-3);
  });

  it('report shapes that share a point', async () =>
    expect(messages(await faulty(markup(TRIANGLE + swap('tri', 's')))).join()).to.match(/share a point/));
});

describe('a reader', () => {
  const FREE = shape('P', 'point', '0, 0', 'fixed: false') + text('@expression(P.x) @expression(P.y)');

  for (const around of ['rotate: 90deg', 'transform: rotate(-30deg) scale(0.8)', 'scale: -1 1'])
    it(`drags a point under "${around}"`, async () => {
      const root = await page(`<div style="width: 320px; margin: 40px; ${around}">${markup(FREE)}</div>`);
      const clip = root.querySelector('mc-geom-board');
      await frames();
      const start = pointOn(clip.entity('P').rendNode);
      await dragBy(start, 64, 32);
      await letGo();
      expectNear(pointOn(clip.entity('P').rendNode), [start[0] + 64, start[1] + 32], 2.5);
      expectNear(words(clip).split(' '), placeOf(clip, 'P'), 0.006);
    });

  it('has its whole height as soon as it is ready', async () => {
    const root = await page('');
    root.innerHTML = markup(FREE, 'style="width: 320px"');
    await root.firstChild.ready;
    expect(root.firstChild.offsetHeight).to.equal(320);
  });

  it('follows the last of several moves in one millisecond', async () => {
    const clip = await board(FREE);
    const { rendNode } = clip.entity('P');
    const [x, y] = pointOn(rendNode);
    const send = (type, across) =>
      rendNode.dispatchEvent(
        new PointerEvent(type, { clientX: x + across, clientY: y, pointerId: 1, bubbles: true, composed: true }),
      );
    const { Date: RealDate } = window;
    const now = Date.now();
    window.Date = class extends RealDate {
      getTime = () => now;
    };
    try {
      send('pointerdown', 0);
      for (const across of [10, 30, 60]) send('pointermove', across);
      send('pointerup', 60);
    } finally {
      window.Date = RealDate;
    }
    await frames();
    expectNear(pointOn(rendNode), [x + 60, y], 2.5);
  });

  it('moves a free point, a glider and a slider by keyboard, and the player stays where it is', async () => {
    const clip = await board(
      `${FREE}${shape('A', 'point', '1, 1')}${shape('g', 'line', '0 2, 1 2')}${shape('G', 'glider', '1, 2, g')}${shape('k', 'slider', '0 -3, 2 -3, 0 1 5', 'snapWidth: 0.5')}
      ${on('A', 'to="translate: 1 1" duration="20s"')}`,
      'controls',
    );
    const handles = [...rootOf(clip).querySelectorAll('[role=slider]')];
    expect(handles.map(({ ariaLabel }) => ariaLabel)).to.eql(['P', 'G', 'k']);
    handles[0].focus();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'Tab', 'ArrowLeft', 'Tab', 'End', 'ArrowLeft'])
      await press(key);
    expect(handles.map(({ ariaValueText }) => ariaValueText)).to.eql(['0.2; -0.1', '0.9; 2', '4.5']);
    expect([words(clip), clip.entity('k').Value(), clip.currentTime]).to.eql(['0.2 -0.1', 4.5, 0]);
    expectNear(pointOn(handles[0]), pointOn(clip.entity('P').rendNode), 1.5);
  });

  it('cannot reach a slider that has not appeared', async () => {
    const clip = await board(shape('k', 'slider', '0 -3, 2 -3, 0 1 5') + on('k', 'preset="fade-in"'));
    const handle = rootOf(clip).querySelector('[role=slider]');
    expect([0, 500].map((time) => ((clip.currentTime = time), handle.checkVisibility()))).to.eql([false, true]);
  });
});
