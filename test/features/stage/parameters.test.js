import { expect, faulty, file, json, messages, mount, reaches, style } from '../../support/page.js';

const markup = (template, params) => `<mc-clip params='${json(params)}'><template>${template}</template></mc-clip>`;

const PIECES = [
  ...`; : , " ' “ ” \\ ( ) [ ] { } {{ }} /* */ // @ < > ! = a 1 é`.split(' '),
  ...[' ', '\n', '\u200b', '\ufdd0', 'url(', 'url', '; opacity: 0', '} * { opacity: 0 } ', '</style>', '<b>'],
  ...['@import "/x.css";', '@rand(1, 9)', '@params.other', '{{ 1 }}', '", "opacity": "0', '; other: 2', '\nopacity: 0'],
];

function* strings(count, seed = 7) {
  const next = (below) => (seed = (seed * 48271) % 2147483647) % below;
  while (count--) yield Array.from({ length: 1 + next(4) }, () => PIECES[next(PIECES.length)]).join('');
}

describe('any string in any place of a template changes only that value', () => {
  const X = '{{ params.x }}';
  const effect = (attributes) => `<mc-effect selector="p" ${attributes}></mc-effect>`;
  const PLACES = {
    text: `<i>${X}</i>${effect('to="--b: 2"')}`,
    'a declaration': `<style>p { --a: ${X}; --b: 2 }</style>`,
    'two values side by side': `<style>p { --a: ${X}{{ params.y }}; --b: 2 }</style>`,
    'a CSS string': `<style>p { --a: "${X}"; --b: 2 }</style>`,
    'a CSS address': `<style>p { --a: url(#${X}); --b: 2 }</style>`,
    'a CSS comment': `<style>p { /* ${X} */ --b: 2 }</style>`,
    'a style attribute': `<b style="--a: ${X}; --b: 2"><p></p></b>`,
    'a list': effect(`to="--a: 1 ${X}; --b: 2"`) + effect('to="--b: 2"'),
    'a string in a list': effect(`to="--a: '${X}'; --b: 2"`),
    'a JSON list': effect(`to='{"--a": "1 ${X}", "--b": 2}'`) + effect('to="--b: 2"'),
  };
  for (const [place, template] of Object.entries(PLACES)) {
    it(`in ${place}`, async () => {
      const clip = await faulty(markup(`${template}<p></p>`, { x: '1', y: '1', other: 'LEAK' }));
      const elements = clip.scene.querySelectorAll('*').length;
      const others = strings(150, 11);
      for (const x of strings(150)) {
        clip.params = { x, y: others.next().value, other: 'LEAK' };
        clip.finish();
        const p = clip.scene.querySelector('p');
        const seen = [style(p, 'opacity'), style(p, '--b').trim(), clip.scene.querySelectorAll('*').length];
        expect(seen, JSON.stringify(x)).to.eql(['1', '2', elements]);
        expect(style(p, '--a'), JSON.stringify(x)).not.to.include('LEAK');
      }
    });
  }

  for (const options of [`text: ${X}; by: char`, `text: '${X}'; by: char`]) {
    it(`and is typed as it is by options="${options}"`, async () => {
      const clip = await mount(markup(`<p>old</p>${effect(`preset="type" options="${options}"`)}`, { x: 'a' }));
      for (const x of strings(150)) {
        clip.params = { x: `a${x}z`, other: 'LEAK' };
        clip.finish();
        expect(clip.scene.querySelector('p').textContent).to.equal(`a${x}z`);
      }
    });
  }

  it("and reaches an inner clip's parameters as it is", async () => {
    const clip = await mount(markup(`<mc-clip params="t: ${X}; other: 1"></mc-clip>`, { x: 'a' }));
    for (const x of strings(150)) {
      clip.params = { x: `a${x}z` };
      expect({ ...clip.scene.firstChild.params }).to.eql({ t: `a${x}z`, other: 1 });
    }
  });
});

describe('a parameter', () => {
  it('is no dynamic value, but may stand inside one', async () => {
    const template = (delay) => `<p></p><p></p><mc-effect selector="p" to="x: 1" delay="${delay}"></mc-effect>`;
    expect((await mount(markup(template('@stagger(0, {{ params.x }})'), { x: 300 }))).duration).to.equal(800);
    const clip = await faulty(markup(template('{{ params.x }}'), { x: '@stagger(0, 300)' }));
    expect(clip.duration).to.equal(500);
    expect(messages(clip).join()).to.include('cannot be a dynamic value');
  });

  it('hands a list or an object on to an inner clip', async () => {
    const x = { list: ['a;b', '“c”'] };
    const clip = await mount(
      markup(
        '<mc-clip params="{{ params.x }}"></mc-clip><mc-clip params="list: {{ params.x.list }}; x: {{ params.x }}"></mc-clip>',
        { x },
      ),
    );
    const [whole, part] = [...clip.scene.children].map(({ params }) => JSON.parse(JSON.stringify(params)));
    expect([whole, part]).to.eql([x, { ...x, x }]);
  });

  for (const x of ['12', 'a.b', 'a, i', '5" tall', '@jane', 'x"], i, [a="', 'a\\b']) {
    it(`picks one element in a selector with ${x}`, async () => {
      const effects = `<mc-effect selector="#{{ params.x }}" to="top: 1px"></mc-effect><mc-effect selector='[title="{{ params.x }}"]' to="left: 2px"></mc-effect>`;
      const clip = await mount(markup(`<p id="{{ params.x }}" title="{{ params.x }}"></p><i></i>${effects}`, { x }));
      clip.finish();
      const seen = [...clip.scene.querySelectorAll('p, i')].map((one) =>
        [style(one, 'top'), style(one, 'left')].join(),
      );
      expect(seen).to.eql(['1px,2px', 'auto,auto']);
    });
  }

  for (const x of ['', 'red;']) {
    it(`that is "${x}" costs an effect only its own declaration`, async () => {
      const clip = await faulty(
        markup('<p></p><mc-effect selector="p" to="color: {{ params.x }}; top: 7px"></mc-effect>', { x }),
      );
      clip.finish();
      expect(style(clip.scene.firstChild, 'top')).to.equal('7px');
    });
  }

  it('is typed as it is through @params', async () => {
    const x = '“Hi” – it’s; so;';
    const clip = await mount(
      markup('<p></p><mc-effect selector="p" preset="type" options="text: @params.x"></mc-effect>', { x }),
    );
    clip.finish();
    expect(clip.scene.firstChild.textContent).to.equal(x);
  });

  for (const x of ['1px; opacity: 0', '1px\nopacity: 0', '1px opacity: 0']) {
    it(`adds no declaration to a sheet with ${JSON.stringify(x)}`, async () => {
      const sheet =
        '<mc-sheet><script type="text/mss">p:go { duration: 0; top: 3px; left: {{ params.x }}; }</script></mc-sheet>';
      const clip = await faulty(markup(`<p></p>${sheet}<mc-trigger event="load" fire="go"></mc-trigger>`, { x }));
      await reaches(clip.scene.firstChild, 'top', '3px');
      expect(style(clip.scene.firstChild, 'opacity')).to.equal('1');
    });
  }
});

describe('@import in a scene', () => {
  const css = (text) => URL.createObjectURL(new Blob([text], { type: 'text/css' }));
  it('keeps its conditions, and counts for nothing in a comment, a string or a block', async () => {
    const off = css('p { opacity: 0 }');
    const clip = await mount(
      markup(
        `<style>/* @import '${off}'; */ @import '${off}' print; @import url(${off}) supports(no: such);
        @import url("${css('p { top: 3px }')}") layer(a) supports(top: 0) screen and (min-width: 1px);
        p { --a: "@import '${off}';"; left: 2px } @media all { @import '${off}'; }</style><p></p>`,
        {},
      ),
    );
    const p = clip.scene.querySelector('p');
    await reaches(p, 'top', '3px');
    expect([style(p, 'left'), style(p, 'opacity')]).to.eql(['2px', '1']);
    expect([...clip.scene.querySelectorAll('link')].map(({ media }) => media)).to.eql([
      'print',
      'screen and (min-width: 1px)',
    ]);
  });

  it('cannot come from a parameter in a file', async () => {
    const src = file('<style>p { --a: "{{ params.x }}"; top: 3px }</style><p></p>');
    const clip = await mount(`<mc-clip src="${src}" params="x: use @import /a.css here"></mc-clip>`);
    expect([clip.scene.querySelector('link'), style(clip.scene.querySelector('p'), 'top')]).to.eql([null, '3px']);
  });
});

describe('a parameter on a board', () => {
  for (const [shape, expected] of [
    ['type="text" args="0, 0, Hi {{ params.t }}"', 'Hi @expression(6 * 7)'],
    ['type="text" args="0, 0, @expression(1 + 1) {{ params.t }}"', '2 @expression(6 * 7)'],
    ['type="text" args="0, 0, {{ params.at }}{{ params.rest }}"', '@expression(6 * 7)'],
    ['type="point" args="0, 0" options="name: {{ params.t }}"', '@expression(6 * 7)'],
    ['type="formula" args="0, 0, \\text{ {{ params.t }} }"', '@expression(6 * 7)'],
  ])
    it(`stays text in ${shape}`, async () => {
      const params = { t: '@expression(6 * 7)', at: '@', rest: 'expression(6 * 7)' };
      const clip = await mount(
        `<mc-clip params='${JSON.stringify(params)}'><template><mc-geom-board><mc-shape ${shape}></mc-shape></mc-geom-board></template></mc-clip>`,
      );
      const shown = [...clip.scene.querySelector('mc-geom-board').scene.querySelectorAll('text, math')]
        .filter((text) => text.getBoundingClientRect().width)
        .map(({ textContent }) => textContent.replace(/\s/g, ' ').trim());
      expect(shown.filter(Boolean)).to.eql([expected]);
    });
});
