import {
  allAt,
  effect,
  expect,
  expectNear,
  faulty,
  json,
  messages,
  mount,
  nextFrame,
  page,
  rectOf,
  style,
} from '../../support/page.js';

const markup = (template, params = {}, rest = '') =>
  `<mc-clip params='${json(params)}'><template>${template}</template>${rest}</mc-clip>`;
const find = (clip, selector) => clip.scene.querySelector(selector);
const texts = (clip, selector) => [...clip.scene.querySelectorAll(selector)].map((node) => node.textContent);

describe('parametric scenes', () => {
  it('fill in text, attributes and CSS', async () => {
    const clip = await mount(
      markup(
        `<style>p{color:{{params.colour}}}p::after { content: "{{ params.name }}" }</style>
      <p title="{{ initParams.name }}!" style="width: {{ params.n * 10 }}px">Hi {{ params.name }}, {{ 0.1 + 0.2 }}</p>`,
        { name: 'a "b"', n: 4, colour: 'red' },
      ),
    );
    const p = find(clip, 'p');
    expect([p.textContent, p.title, style(p, 'width'), style(p, 'color')]).to.eql([
      'Hi a "b", 0.3',
      'a "b"!',
      '40px',
      'rgb(255, 0, 0)',
    ]);
    expect(getComputedStyle(p, '::after').content).to.equal('"a \\"b\\""');
  });

  it('repeat and choose, also nested, with effects in the rows', async () => {
    const rows = [
      { cells: ['a', 'b'], w: 10 },
      { cells: [], w: 20 },
      { cells: ['c'], w: 30 },
    ];
    const clip = await mount(
      markup(
        `<p mc-for="i, row" mc-of="params.rows" mc-if="row.cells" class="box" id="r{{i}}"><b mc-for="cell" mc-of="row.cells">{{i}}{{cell}}</b>
      <mc-effect selector="#r{{i}}" to="width: {{row.w}}"></mc-effect></p><template mc-for="n" mc-of="2"><i>{{ n }}</i></template>`,
        { rows },
      ),
    );
    expect([texts(clip, 'b'), texts(clip, 'i')]).to.eql([
      ['0a', '0b', '2c'],
      ['0', '1'],
    ]);
    expectNear(allAt(clip, 500, 'width'), [10, 30]);
  });

  it('follow a change of params, and keep the time and the nodes', async () => {
    const clip = await mount(
      markup(
        '<input><p class="box" mc-for="w" mc-of="params.list" data-w="{{ w }}"></p>',
        { list: [10] },
        effect('from="width: 0" to="width: @attribute(data-w)"'),
      ),
    );
    find(clip, 'input').focus();
    clip.currentTime = 250;
    clip.params.list.push(40);
    await clip.ready;
    expectNear(allAt(clip, clip.currentTime, 'width'), [5, 20]);
    expect(clip.scene.activeElement).to.equal(find(clip, 'input'));
  });

  it('keep the rule that follows an import whose address holds a semicolon', async () => {
    const clip = await mount(
      markup('<style>@import url(/site/styles/home.css?weights=400;700); p { color: red }</style><p></p>'),
    );
    expect([style(find(clip, 'p'), 'color'), find(clip, 'link').href.split('?')[1]]).to.eql([
      'rgb(255, 0, 0)',
      'weights=400;700',
    ]);
  });

  it('keep a parameter as text', async () => {
    const text = '"><img src=x onerror=alert(1)>{{ 1 + 1 }}';
    const clip = await mount(markup('<p title="{{ params.text }}">{{ params.text }}</p>', { text }));
    expect([find(clip, 'p').textContent, find(clip, 'p').title, find(clip, 'img')]).to.eql([text, text, null]);
  });

  for (const [template, value, attribute] of [
    ['<a href="{{ params.x }}">', ' Java\tScript:alert(1)', 'href'],
    ['<a href="java{{ params.x }}">', 'script:alert(1)', 'href'],
    ['<a href="{{ params.x }}">', 'data:text/html,hi', 'href'],
    ['<a onclick="say({{ params.x }})">', '1', 'onclick'],
    ['<iframe srcdoc="{{ params.x }}"></iframe>', '<b>', 'srcdoc'],
  ]) {
    it(`refuse ${JSON.stringify(value)} in ${template}`, async () => {
      const clip = await faulty(markup(template, { x: value }));
      expect(messages(clip).join()).to.include('could run script');
      expect(clip.scene.firstChild.hasAttribute(attribute)).to.equal(false);
    });
  }

  for (const [template, x] of [
    ['<style>p { color: {{ params.x }} }</style><p>', 'red } p { opacity: 0'],
    [
      '<style>p { color: {{ params.x }}; opacity: 1 } * { opacity: 1 }</style><style>p { color: {{ params.x }} }</style><p>',
      'red; opacity: 0',
    ],
    ['<style>p { content: "{{ params.x }}" }</style><p>', '"; opacity: 0; content: "'],
    ['<style>p { content: "{{ params.x }}" }</style><p>', '\n} p { opacity: 0 }'],
    ['<style>/* {{ params.x }} */</style><p>', '*/ p { opacity: 0 } /*'],
    ['<style>p { background: url({{ params.x }}) }</style><p>', '#); opacity: 0; x: url(#'],
    [`<style>p { background: url(#'); color: {{ params.x }} }</style><p>`, '; opacity: 0;'],
    ['<p style="color: {{ params.x }}">', 'red; opacity: 0'],
    ['<p></p><mc-effect selector="p" from="x: {{ params.x }}"></mc-effect>', '[]; opacity: 0'],
  ]) {
    it(`add no CSS from ${JSON.stringify(x)} in ${template}`, async () => {
      expect(style(find(await faulty(markup(template, { x })), 'p'), 'opacity')).to.equal('1');
    });
  }

  it('report a faulty expression, and show the rest', async () => {
    const clip = await faulty(markup('<p mc-if="1 +">{{ params.nmae }} {{ 2 * 3 }}</p>', { name: 'x' }));
    expect(messages(clip)).to.have.length(2);
    expect(texts(clip, 'p')).to.eql(['{{ params.nmae }} 6']);
  });

  it('refuse more than 10,000 rows', async () => {
    const clip = await faulty(markup('<h1>Title</h1><p mc-for="a" mc-of="1e9"></p>'));
    expect(messages(clip).join()).to.include('10,000 rows');
    expect(texts(clip, '*')).to.eql(['Title']);
  });
});

describe('stages', () => {
  const box = '<div class="box" style="width: 100px; height: 50%"></div>';
  for (const [kind, scene] of Object.entries({ 'in place': box, isolated: `<template>${box}</template>` })) {
    it(`scale a scene that is ${kind} to the room that there is`, async () => {
      const root = await page(`<mc-clip width="400" height="200px">${scene}</mc-clip>`);
      const clip = root.querySelector('mc-clip');
      const sizes = () => [clip.offsetHeight, rectOf(clip, '.box').width, rectOf(clip, '.box').height];
      expectNear(sizes(), [500, 250, 250]);
      for (const [property, expected] of [
        ['width: 200px', [100, 50, 50]],
        ['height: 100px', [100, 50, 50]],
      ]) {
        clip.style.cssText = property;
        await nextFrame();
        await nextFrame();
        expectNear(sizes(), expected);
      }
    });
  }

  it('take their own width in a flex row, and their height from their content', async () => {
    const clip = await mount(
      '<div style="display: flex"><mc-clip width="400"><div style="height: 30px"></div></mc-clip></div>',
    );
    expect([clip.offsetWidth, clip.offsetHeight]).to.eql([400, 30]);
  });

  it('report a size that is no size', async () => {
    expect(messages(await faulty('<mc-clip width="wide"></mc-clip>'))[0]).to.include(
      '<mc-clip width="wide">: width must be a number in px',
    );
  });
});
