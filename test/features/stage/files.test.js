import { allAt, boxes, effect, expect, expectNear, faulty, file, messages, mount, style } from '../../support/page.js';

const load = (content, attributes = '', inside = '') =>
  faulty(`<mc-clip src="${file(content)}" ${attributes}>${inside}</mc-clip>`);
const STYLE = '<style>.box { width: 0; height: 9px }</style>';
const FRAGMENT = `${STYLE}\n<p class="box">Café</p>\n${effect('to="width: 100"')}\n`;

const clips = {
  'a clip in place': `<mc-clip params="w: 80" seed="3" loop>${STYLE}${boxes(2)}
    <mc-sequence name="all" repeats="2">${effect('to="width: @params.w" delay="@rand(0, 100)"')}${effect('to="width: +=@expression(index * 9)" add-class="on"')}</mc-sequence>
    <mc-trigger event="click" action="toggle"></mc-trigger></mc-clip>`,
  'a parametric clip': `<mc-clip params='{"list": [30, 60]}'>${effect('at="prev.end" to="width: 5"')}<template>${STYLE}
    <p class="box" mc-for="w" mc-of="params.list" data-w="{{ w }}"></p>${effect('to="width: @attribute(data-w)"')}</template></mc-clip>`,
  'effects around their targets': `<mc-clip>${STYLE}<section><mc-effect to="width: 50">${boxes()}</mc-effect><p>Text</p></section>
    <mc-effect at="prev.end" to="width: 70">${boxes()}</mc-effect></mc-clip>`,
  'inner clips': `<mc-clip>${STYLE}${effect('to="width: 20"')}<mc-clip at="prev.end" class="box">${boxes()}${effect('to="width: 90"')}</mc-clip></mc-clip>`,
};

describe('clip files', () => {
  for (const [name, markup] of Object.entries(clips)) {
    it(`export ${name} at any time, load it to the same frames, and export it again unchanged`, async () => {
      const original = await mount(markup);
      const text = JSON.stringify(original);
      const frames = (clip) => [0, 300, 800, 5000].map((time) => allAt(clip, time, 'width'));
      const expected = frames(original);
      expect(JSON.stringify(original)).to.equal(text);
      const loaded = await load(text);
      expect(messages(loaded)).to.eql([]);
      expect(frames(loaded)).to.eql(expected);
      expect(JSON.stringify(loaded)).to.equal(text);
    });
  }

  it('keep dynamic values and triggers', async () => {
    const stored = (await mount(clips['a clip in place'])).toJSON();
    expect(stored).to.include({ version: 1, kind: 'clip', seed: '3', loop: true });
    expect(stored.children[0].children[0]).to.eql({
      kind: 'effect',
      selector: '.box',
      to: 'width: @params.w',
      delay: '@rand(0, 100)',
    });
    const loaded = await load(JSON.stringify(stored));
    loaded.scene.querySelector('.box').click();
    expect(loaded.paused).to.equal(false);
  });

  it('take parameters from the tag over those of the file', async () => {
    const clip = await load(
      `<mc-clip params="a: 1; b: 2"><p>{{ params.a }}{{ params.b }}</p></mc-clip>`,
      'params="b: 3"',
    );
    expect([clip.scene.textContent, { ...clip.params }]).to.eql(['13', { a: 1, b: 3 }]);
  });

  const utf16 = (text, littleEndian) => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    [...text].forEach((character, index) => view.setUint16(index * 2, character.charCodeAt(0), littleEndian));
    return view;
  };
  for (const [name, save] of Object.entries({
    'UTF-8': (text) => text,
    'a byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16': (text) => utf16(`\ufeff${text}`, true),
    'big-endian UTF-16': (text) => utf16(`\ufeff${text}`, false),
    'UTF-16 with no mark': (text) => utf16(text, true),
    'Windows-1252': (text) => Uint8Array.from(text, (character) => character.charCodeAt(0)),
    'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  })) {
    it(`read HTML and JSON saved with ${name}`, async () => {
      const stored = { version: 1, kind: 'clip', scene: FRAGMENT };
      for (const text of [FRAGMENT, JSON.stringify(stored, null, 2)]) {
        const clip = await load(save(text));
        expect([messages(clip), clip.scene.querySelector('p').textContent, clip.toJSON()]).to.eql([[], 'Café', stored]);
        expectNear(allAt(clip, 250, 'width'), [50]);
      }
    });
  }

  it('resolve addresses against the file', async () => {
    const clip = await mount('<mc-clip src="/test/data/card.html"></mc-clip>');
    const [link, box] = ['a', 'div'].map((tag) => clip.scene.querySelector(tag));
    expect(new URL(link.href).pathname).to.equal('/test/data/more.html');
    expect(style(box, 'background-image')).to.include(`${location.origin}/demo/icon.svg`);
  });

  it('run no script, and say what was left out', async () => {
    const evil =
      '<script>window.ran = 1</script><img src="data:," onerror="window.ran = 1"><a href="javascript:window.ran = 1">x</a><iframe srcdoc="<script>top.ran = 1</script>"></iframe>';
    const child = {
      kind: 'effect',
      onclick: 'window.ran = 1',
      'a onclick': 'window.ran = 1',
      attributes: { onfocus: 'window.ran = 1' },
      scene: evil,
    };
    for (const text of [evil, JSON.stringify({ version: 1, kind: 'clip', children: [child] })]) {
      const clip = await load(text);
      expect(messages(clip)[0]).to.include('script').and.include('onerror');
      expect(clip.scene.innerHTML).not.to.include('ran');
    }
    expect(window.ran).to.equal(undefined);
  });

  for (const [name, content, advice] of [
    ['broken JSON', '{"version": 1,', 'not valid JSON'],
    ['other JSON', '{"a": 1}', 'not a clip'],
    ['a later version', '{"version": 2, "kind": "clip"}', 'Update motion-clip'],
    [
      'a wrong shape',
      '{"version": 1, "kind": "clip", "children": [{"kind": "effect"}, {}]}',
      'children[1].kind is missing',
    ],
    ['an empty file', '\n', 'empty'],
    ['a huge file', 'x'.repeat(5_000_001), 'over 5 MB'],
  ]) {
    it(`show the clip's own children for ${name}`, async () => {
      const clip = await load(content, '', '<p>Fallback</p>');
      expect(messages(clip).join()).to.include('<mc-clip src=').and.include(advice);
      expect(clip.firstChild.checkVisibility()).to.equal(true);
    });
  }

  it("hide the clip's own children once a file has loaded", async () => {
    const clip = await load(FRAGMENT, '', '<p>Fallback</p>');
    expect(clip.firstChild.checkVisibility()).to.equal(false);
    URL.revokeObjectURL((clip.src = file('')));
    await clip.ready;
    expect(messages(clip).join()).to.include('did not load');
    expect(clip.firstChild.checkVisibility()).to.equal(true);
  });

  it('stop a file that loads itself', async () => {
    const clip = await faulty('<mc-clip src="/test/data/mirror.html"></mc-clip>');
    let innermost = clip;
    while (innermost.scene.querySelector('mc-clip')) innermost = innermost.scene.querySelector('mc-clip');
    expect(messages(innermost).join()).to.include('none loads itself');
  });
});
