import fc from 'fast-check';
import { AddElement, loadPlugin, McGeomDefinition, RemoveElement } from '../../../dist/script.js';
import { expect, expectNear, faulty, file, frames, messages, mount, page, style } from '../../support/page.js';

const shape = (name, type, args, extra = '') =>
  `<mc-shape name="${name}" type="${type}" args="${args}" ${extra}></mc-shape>`;
const TRIANGLE =
  shape('tri', 'polygon', 'A, B, C', 'class="figure" options="fillColor: #3498db; borders.strokeWidth: 3"') +
  shape('A', 'point', '2, 0') +
  shape('B', 'point', '8, 0') +
  shape('C', 'point', '2, 3') +
  shape('M', 'midpoint', 'A, B');
const on = (attributes, name = 'tri') => `<mc-effect selector="!#${name}" ${attributes}></mc-effect>`;
const markup = (inside, shapes = TRIANGLE) =>
  `<mc-geom-board bounding-box="-1 7 10 -1">${shapes}${inside}</mc-geom-board>`;
const board = (...args) => mount(markup(...args));
const places = (clip, time, names = 'ABC') => (
  (clip.currentTime = time),
  [...names].flatMap((name) => [clip.entity(name).X(), clip.entity(name).Y()])
);
const node = (clip, name) => clip.entity(name).rendNode;

describe('geometry', () => {
  it('builds shapes in any order, and dependent ones follow', async () => {
    const clip = await board(on('to="translate: 1 2"'));
    expectNear(places(clip, 250, 'ACM'), [2.5, 1, 2.5, 4, 5.5, 1], 1e-6);
  });

  it('turns anticlockwise about the vertex average, and does not jump when the pivot changes', async () => {
    const clip = await board(
      `<mc-sequence>${on('to="rotate: 90"')}${on('to="rotate: 180" options="pivot: 0 0"')}</mc-sequence>`,
    );
    expectNear(
      [...places(clip, 500, 'A'), ...places(clip, 500.01, 'A'), ...places(clip, 1000, 'A')],
      [5, -1, 5, -1, 1, 5],
      1e-3,
    );
  });

  it('combines and chains morph, translate and rotate', async () => {
    const clip = await board(
      `<mc-sequence>${on('to="morph: 0 0, 2 0, 0 2"')}${on('to="translate: 1 0"')}${on('to="rotate: +=90" options="pivot: 1 0"')}${on('to="translate: +=0 1"')}</mc-sequence>`,
    );
    expectNear([...places(clip, 250, 'B'), ...places(clip, 2000)], [5, 0, 1, 1, 1, 3, -1, 1], 1e-6);
  });

  it('draws a polygon and a circle at one pen speed, and moves no vertex', async () => {
    const clip = await board(
      on('from="draw: 0"') + on('to="drawOn: 0"', 'ring'),
      TRIANGLE + shape('ring', 'circle', 'A, 1'),
    );
    expectNear(places(clip, 250), [2, 0, 8, 0, 2, 3]);
    const inked = (element) => Math.min(parseFloat(style(element, 'stroke-dasharray')) / element.getTotalLength(), 1);
    expectNear(
      [...clip.entity('tri').borders.map(({ rendNode }) => inked(rendNode)), inked(node(clip, 'ring'))],
      [1, (7.854 - 6) / 6.708, 0, 0.5],
      0.01,
    );
  });

  it('shows colours and numbers at once, in any CSS syntax', async () => {
    const clip = await board(
      on('from="fillColor: hsl(0 100% 50%)" to="fillColor: color(srgb 0 0 1); fillOpacity: 0.9; strokeWidth: 9"'),
    );
    clip.currentTime = 250;
    expect([style(node(clip, 'tri'), 'fill'), style(clip.entity('tri').borders[1].rendNode, 'stroke-width')]).to.eql([
      'rgb(128, 0, 128)',
      '6px',
    ]);
    expectNear([style(node(clip, 'tri'), 'fill-opacity')], [0.6], 1e-3);
  });

  it('keeps opacity and stroke apart from a colour that passes through transparency', async () => {
    const clip = await board(on('to="color: red; dash: 3"', 'ring'), TRIANGLE + shape('ring', 'circle', 'A, 1'));
    const paints = (time) => (
      (clip.currentTime = time),
      ['stroke', 'fill-opacity'].map((name) => style(node(clip, 'ring'), name))
    );
    const before = paints(0);
    paints(250);
    expect([paints(500), paints(0)[0]]).to.eql([['rgb(255, 0, 0)', '1'], before[0]]);
  });

  it('drives a graph and a point through a slider', async () => {
    const clip = await board(
      on('to="value: 3"', 'k'),
      shape('f', 'functiongraph', 'k * sin(x)') +
        shape('k', 'slider', '0 6, 4 6, 0 1 5') +
        shape('P', 'point', 'k + 1, 2 * k'),
    );
    expectNear([...places(clip, 250, 'P'), clip.entity('f').Y(Math.PI / 2)], [3, 4, 2], 1e-6);
  });

  it('blinks, fades and hides, with borders and labels', async () => {
    const clip = await board(
      on('preset="highlight" options="blinks: 1; color: red"') +
        on('preset="fade-out"', 'A') +
        on('preset="disappear" at="2s"'),
    );
    const [border, label] = [clip.entity('tri').borders[0].rendNode, clip.entity('A').label.rendNode];
    clip.currentTime = 250;
    expect(style(label, 'opacity')).to.equal('0.5');
    clip.currentTime = 750;
    expect([style(border, 'stroke'), style(label, 'display')]).to.eql(['color(srgb 1 0 0)', 'none']);
    expect([2000, 0].map((time) => ((clip.currentTime = time), style(border, 'display') === 'none'))).to.eql([
      true,
      false,
    ]);
  });

  it('does not jump at a new pivot when from is written', async () => {
    const clip = await board(
      `<mc-sequence>${on('to="rotate: 90" options="pivot: 0 0"')}${on('from="rotate: 90" to="rotate: 180" options="pivot: 5 5"')}</mc-sequence>`,
    );
    expectNear([...places(clip, 500.001, 'B'), ...places(clip, 1000, 'B')], [0, 8, 2, 0], 1e-3);
  });

  it('moves shapes that share points as one figure', async () => {
    const sides = ['A, B', 'B, C', 'C, A'].map((ends, index) => shape(`s${index}`, 'segment', ends, 'class="side"'));
    const moves = ['translate: 1 0', 'translate: 2 0', 'rotate: 180'].map(
      (to) => `<mc-effect selector="!.side" to="${to}"></mc-effect>`,
    );
    const clip = await board(`<mc-sequence>${moves.join('')}</mc-sequence>`, TRIANGLE + sides.join(''));
    expectNear(
      [...places(clip, 500), ...places(clip, 750, 'A'), ...places(clip, 1500, 'A')],
      [3, 0, 9, 0, 3, 3, 3.5, 0, 8, 2],
      1e-6,
    );
  });

  it('turns a shape with its points where earlier effects have put them, and moves them on from there', async () => {
    const clip = await board(
      `<mc-sequence>${on('to="translate: 2 0"', 'B')}${on('to="rotate: 90" options="pivot: 0 0"')}${on('to="translate: +=1 0"', 'B')}</mc-sequence>`,
    );
    expectNear(
      [1500, 1000, 500].flatMap((time) => places(clip, time, 'B')),
      [1, 10, 0, 10, 10, 0],
      1e-6,
    );
  });

  it('takes a slider wherever it takes a number, under any name', async () => {
    const clip = await board(
      on('to="value: 3"', 'α'),
      shape('α', 'slider', '0 6, 4 6, 0 1 5') +
        shape('P', 'point', 'α, 2α') +
        shape('ring', 'circle', '0 0, α') +
        shape('T', 'text', 'max(1, 0.5P.y), 5, Hi, there'),
    );
    expectNear([...places(clip, 250, 'PT'), clip.entity('ring').Radius()], [2, 4, 2, 5, 2], 1e-6);
  });

  it('gives a radius its term back', async () => {
    const clip = await board(
      on('to="radius: 3" at="100"', 'ring'),
      shape('k', 'slider', '0 6, 4 6, 0 1 5') + shape('ring', 'circle', '0 0, k'),
    );
    clip.finish();
    clip.stop();
    clip.entity('k').setValue(2);
    clip.board.update();
    expectNear([clip.entity('ring').Radius()], [2], 1e-6);
  });

  const showing = (clip) =>
    [...clip.scene.querySelectorAll('svg > g > *')].filter((part) => style(part, 'display') !== 'none');

  for (const [type, args, options = ''] of [
    ['slider', '0 6, 4 6, 0 1 5'],
    ['polygon', '0 0, 2 0, 0 2', 'vertices.visible: true'],
    ['sector', '5 3, 7 3, 5 5'],
    ['arrow', '0 0, 2 2'],
  ]) {
    it(`fades and hides every part of a ${type}`, async () => {
      const clip = await board(on('preset="fade-out"', 's'), shape('s', type, args, `options="${options}"`));
      const looks = (time) => ((clip.currentTime = time), showing(clip).map((part) => style(part, 'opacity')));
      const count = looks(0).length;
      expect([new Set(looks(250)), looks(500), looks(0).length]).to.eql([new Set(['0.5']), [], count]);
    });
  }

  for (const [type, args] of [
    ['arc', '5 3, 7 3, 5 5'],
    ['sector', '5 3, 7 3, 5 5'],
    ['ellipse', '1 1, 3 1, 4'],
    ['circle', '1 1, 2 2'],
    ['semicircle', '1 1, 3 1'],
    ['circumcircle', '1 1, 3 1, 2 3'],
  ]) {
    it(`draws no stray points for a ${type} of coordinates, and moves it`, async () => {
      const clip = await board(on('to="translate: 1 0"', 's'), shape('s', type, args));
      const leftAt = (time) => ((clip.currentTime = time), node(clip, 's').getBBox().x);
      expect(showing(clip)).to.eql([node(clip, 's')]);
      expectNear([leftAt(500) - leftAt(0)], [640 / 11], 1);
    });
  }

  it('spends the time of draw on the part of a graph that is on the board, a branch at a time', async () => {
    const clip = await board(
      on('from="draw: 0"', 'steep') + on('from="draw: 0"', 'branches'),
      shape('steep', 'functiongraph', '100 * (x - 5)') + shape('branches', 'functiongraph', 'tan(x - 1.36) + 3'),
    );
    const tipOf = (name) => node(clip, name).getPointAtLength(node(clip, name).getTotalLength());
    clip.currentTime = 125;
    expectNear([tipOf('steep').y / clip.board.canvasHeight], [0.75], 0.01);
    expect(tipOf('branches').x / 640).to.be.within(0.1, 0.4);
    clip.currentTime = 500;
    expect(tipOf('branches').x).to.be.above(630);
  });

  it('turns a text', async () => {
    const clip = await board(on('to="rotate: 90"', 't'), shape('t', 'text', '1, 1, Long words'));
    const isUpright = (time) => ((clip.currentTime = time), node(clip, 't').getBoundingClientRect().width < 40);
    expect([500, 0].map(isUpright)).to.eql([true, false]);
  });

  it('draws the major angle when it is asked to, and keeps the good options of a board beside a bad one', async () => {
    const clip = await faulty(
      `<mc-geom-board options="pan: 1; axis: true">${TRIANGLE}${shape('w', 'angle', 'B, A, C', 'options="selection: major"')}</mc-geom-board>`,
    );
    expect([messages(clip).length, !!clip.board.defaultAxes, clip.entity('w').visProp.selection]).to.eql([
      1,
      true,
      'major',
    ]);
  });

  for (const [inside, advice] of [
    [shape('s', 'segment', 'A, D'), 'there is no shape "D"'],
    [shape('p', 'midpoint', 'A, q') + shape('q', 'midpoint', 'p, B'), 'which in turn needs this'],
    [shape('s', 'circle', 'A'), 'cannot make a circle'],
    [shape('s', 'button', '0, 0, x'), 'unknown type of shape'],
    [shape('s', 'point', '0, 0', 'options="cssStyle: x"'), 'unknown option "cssStyle"'],
    [shape('s', 'point', 'alert(1), 0'), 'unknown function'],
    [on('to="morph: 0 0, 1 1"'), 'needs 3 points here, not 2'],
    [on('to="fillColour: red"'), 'Did you mean "fillColor"?'],
  ]) {
    it(`reports ${advice}, and draws the rest`, async () => {
      const clip = await faulty(markup(inside));
      expect(messages(clip)).to.have.length(1);
      expect(messages(clip)[0]).to.include(advice);
      expect(node(clip, 'tri').getBoundingClientRect().width).to.be.above(100);
    });
  }

  it('keeps names and text as text', async () => {
    const evil = '<img src=x onerror=alert(1)><value>1+1</value>, a_b';
    const clip = await board(
      '',
      shape('t', 'text', `1, 1, ${evil}`) +
        shape('p', 'point', '0, 0', `options="name: ${evil}"`) +
        shape('k', 'slider', '0 6, 4 6, 0 1 5', `options="name: ${evil}"`),
    );
    expect([
      node(clip, 't').textContent,
      clip.entity('p').label.rendNode.textContent,
      clip.scene.querySelector('img'),
    ]).to.eql([evil, evil, null]);
    expect(clip.scene.querySelector('[role=img]').ariaLabel).to.include('point p');
  });

  for (const [where, around] of Object.entries({
    hidden: (html) => `<div hidden style="width: 330px">${html}</div>`,
    'in a table': (html) => `<table style="width: 330px; border-spacing: 0"><td style="padding: 0">${html}</table>`,
    'in a flex row': (html) => `<div style="display: flex; width: 660px">${html}${html}</div>`,
    'in a grid': (html) => `<div style="display: grid; grid-template-columns: 1fr 1fr; width: 660px">${html}</div>`,
  })) {
    it(`fits its room when it is built ${where}`, async () => {
      const clip = await mount(around(markup('')));
      clip.parentNode.hidden = false;
      await frames();
      expectNear(
        [clip.offsetWidth, clip.offsetHeight, node(clip, 'tri').getBoundingClientRect().width],
        [330, 240, 180],
        4,
      );
    });
  }

  it('is part of an outer timeline, follows a changed shape, and travels as a file', async () => {
    const outer = await mount(`<mc-clip><mc-group at="1s">${markup(on('to="translate: 2 0"'))}</mc-group></mc-clip>`);
    const clip = outer.querySelector('mc-geom-board');
    clip.querySelector('[name=A]').args = '0, 0';
    outer.currentTime = 1250;
    expect(clip.entity('A').X()).to.equal(1);
    expectNear(
      places(await mount(`<mc-geom-board src="${file(JSON.stringify(clip))}"></mc-geom-board>`), 500, 'A'),
      [2, 0],
    );
  });

  it('runs from script', async () => {
    const { Clip, Attr, DrawOn, Morph, Highlight, Rotate, Translate } = loadPlugin(McGeomDefinition);
    const points = [
      [0, 0],
      [4, 0],
      [0, 4],
    ].map((args, index) => ({ type: 'point', id: 'ABC'[index], args, attributes: { visible: false } }));
    const shapes = [
      ...points,
      {
        type: 'polygon',
        id: 'tri',
        classes: ['main'],
        args: ['A', 'B', 'C'],
        attributes: { borders: { strokeWidth: 3 }, vertices: { visible: false } },
      },
      { type: 'angle', id: 'arc', vertex: 'A', from: 'C', to: 'B', attributes: { radius: 0.6, visible: false } },
      { type: 'angleMarker', id: 'mark', vertex: 'A', from: 'B', to: 'C' },
      { type: 'text', id: 'words', args: [1, 6, 'Hello'], attributes: { fontSize: 20 } },
    ];
    const clip = new Clip(
      { board: { boundingbox: [-1, 7, 10, -1], axis: false, showCopyright: false }, shapes },
      { host: await page(''), containerParams: { width: '600px', height: '600px' } },
    );
    const steps = [
      [DrawOn, { drawOn: 1 }],
      [Attr, { fillOpacity: 0.6 }],
      [
        Morph,
        {
          morph: [
            [0, 0],
            [2, 0],
            [0, 2],
          ],
        },
      ],
      [Highlight, { highlight: { numBlinks: 2 } }],
      [Rotate, { rotate: { angle: 90, pivot: [0, 0] } }],
      [Translate, { translate: [2, -1] }],
    ];
    steps.forEach(([Class, animatedAttrs], index) =>
      clip.addIncident(new Class({ animatedAttrs }, { selector: '!.main', duration: 100 }), index * 100),
    );
    clip.addIncident(new AddElement({ definition: { id: 'arc' } }, { mcid: 'arc' }), 100);
    clip.addIncident(new RemoveElement({ mcid: 'arc' }), 500);
    await clip.ready;
    expect(messages(clip)).to.eql([]);
    expectNear([...places(clip.element, 600, 'B'), clip.entity('arc').Value()], [2, 1, Math.PI / 2], 1e-6);
    expect([0, 200, 550].map((time) => (clip.seek(time), style(node(clip, 'arc'), 'display') !== 'none'))).to.eql([
      false,
      true,
      false,
    ]);
  });

  it('shows the same in any order of seeks', () => {
    const kinds = [
      'to="rotate: 70"',
      'to="rotate: -30" options="pivot: 1 1"',
      'to="translate: 1 1"',
      'to="morph: 0 0, 3 1, 1 4"',
      'from="draw: 0"',
      'to="fillColor: gold; strokeWidth: 6"',
      'preset="highlight"',
      'preset="fade-in"',
      'preset="fade-out"',
    ];
    const look = (clip, time) =>
      [
        places(clip, time).map((value) => value.toFixed(6)),
        ...[clip.entity('tri'), ...clip.entity('tri').borders].map(
          ({ rendNode }) =>
            style(rendNode, 'display') === 'none' ||
            ['fill', 'stroke', 'stroke-width', 'opacity', 'stroke-dasharray'].map((name) => style(rendNode, name)),
        ),
      ].join();
    return fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(1200)), { minLength: 3, maxLength: 7 }),
        fc.array(fc.nat(2000), { minLength: 5 }),
        async (effects, times) => {
          const inside = effects.map(([kind, start]) => on(`${kind} at="${start}"`)).join('');
          const [one, other] = [await board(inside), await board(inside)];
          expect(times.map((time) => look(one, time))).to.eql(
            times
              .toReversed()
              .map((time) => look(other, time))
              .reverse(),
          );
        },
      ),
      { seed: 6, numRuns: 25, includeErrorInReport: true },
    );
  });
});
