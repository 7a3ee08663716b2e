import { MONO_FILE, testFaces } from '../../support/fonts.js';
import { expect, faulty, file, frames, messages, page, style } from '../../support/page.js';

const confined = (inner, around = (html) => html) =>
  page(around(`<h1 style="font-family: Georgia">Site</h1><article data-mc-confine>${inner}</article>`));
const onLoad = (attributes) =>
  `<mc-trigger event="load"><mc-effect duration="0" ${attributes}></mc-effect></mc-trigger>`;
const isTopmost = (element) => {
  const { x, y, height } = element.getBoundingClientRect();
  return document.elementFromPoint(x + 5, y + height / 2) === element;
};

describe('no effect touches code', () => {
  const TYPE = 'preset="type" options="text: window.marker = 1" duration="0"';
  for (const [route, tags] of Object.entries({
    ':scope': `<mc-clip scope="#code"><mc-effect selector=":scope" ${TYPE}></mc-effect></mc-clip>`,
    'a group': `<mc-clip scope="#code"><mc-group selector=":scope"><mc-effect ${TYPE}></mc-effect></mc-group></mc-clip>`,
    'split text': `<mc-clip scope="#code"><mc-effect selector=":scope" split="chars" from="opacity: 0"></mc-effect></mc-clip>`,
    'a source': `<mc-trigger event="ping" source="#code"><mc-effect ${TYPE}></mc-effect></mc-trigger>`,
  })) {
    for (const code of ['<script id="code"></script>', '<style id="code">b{}</style>', '<meta id="code">']) {
      it(`in ${code} through ${route}`, async () => {
        const root = await page(code + tags);
        const [element, tag] = [root.querySelector('#code'), root.lastElementChild];
        tag.finish?.();
        element.dispatchEvent(new Event('ping'));
        await tag.ready;
        expect(element.outerHTML).to.equal(code);
        expect(messages(tag).join()).to.include('holds code');
      });
    }
  }

  it('and the other targets still move', async () => {
    const clip = await faulty(`<style class="a"></style><p class="a">x</p>
      <mc-clip scope=".a"><mc-effect selector=":scope" from="opacity: 0"></mc-effect></mc-clip>`);
    expect(style(clip.previousElementSibling, 'opacity')).to.equal('0');
  });
});

describe('a confined tag', () => {
  it('cannot animate its container', async () => {
    const root = await confined(onLoad('selector=":scope" to="opacity: 0"'));
    await frames();
    expect(style(root.querySelector('article'), 'opacity')).to.equal('1');
    expect(messages(root.querySelector('mc-trigger')).join()).to.include('data-mc-confine');
  });

  for (const [what, inner] of Object.entries({
    effect: '<mc-effect selector="h1" to="opacity: 0" duration="0"></mc-effect>',
    reaction: onLoad('selector="h1" to="opacity: 0"'),
    trigger: '<mc-trigger event="load" action="seek" value="100%"></mc-trigger>',
    'inner clip': '<mc-clip at="5s"><p>x</p><mc-effect selector="p" to="x: 1"></mc-effect></mc-clip>',
    sheet: `<mc-trigger event="load" fire="go"></mc-trigger><mc-sheet><script type="text/mss">h1:go { duration: 0; opacity: 0 }</script></mc-sheet>`,
  })) {
    it(`does not join the site's clip around it: ${what}`, async () => {
      const site = (html) => `<mc-clip>${html}<mc-effect selector="h1" to="x: 9"></mc-effect></mc-clip>`;
      const root = await confined(inner, site);
      const clip = root.querySelector('mc-clip');
      await frames();
      expect([clip.duration, clip.currentTime]).to.eql([500, 0]);
      clip.finish();
      expect(style(root.querySelector('h1'), 'opacity')).to.equal('1');
    });
  }

  const COVER = 'position: fixed; inset: 0; z-index: 9';
  for (const [route, inner] of Object.entries({
    'a value': `<p>x</p>${onLoad(`selector="p" to="${COVER}"`)}`,
    'a class': `<style>.cover { ${COVER} }</style><p>x</p>${onLoad('selector="p" add-class="cover"')}`,
    'a scene': `<mc-clip><template><p style="${COVER}">x</p></template></mc-clip>`,
    'an offset': `<p>x</p>${onLoad('selector="p" to="position: absolute; top: -500px; width: 900px; height: 900px"')}`,
  })) {
    it(`covers nothing outside with ${route}`, async () => {
      const root = await confined(inner);
      await frames();
      expect(isTopmost(root.querySelector('h1'))).to.equal(true);
    });
  }

  it('puts nothing in the top layer', async () => {
    const root = await confined(
      `<mc-clip src="${file('<button popovertarget="p">Open</button><p id="p" popover>x</p>')}"></mc-clip>`,
    );
    const { scene } = root.querySelector('mc-clip');
    scene.querySelector('button').click();
    expect(scene.querySelector('p').matches(':popover-open')).to.equal(false);
  });

  it("lends faces of its own, but none under the site's names", async () => {
    const face = (family) => `@font-face { font-family: ${family}; src: url(${MONO_FILE}) }`;
    const root = await confined(
      `<mc-clip><template><style>${['georgia', '"Declared"', 'Named', 'Own'].map(face).join('')}</style></template></mc-clip>`,
      (html) => `<style>${face('Declared')} .later::before { font: 1em Named }</style>${html}`,
    );
    const families = [...document.fonts]
      .filter((face) => !testFaces.includes(face))
      .map(({ family }) => family.replaceAll('"', ''));
    expect(families.sort()).to.eql(['Declared', 'Own']);
    expect(messages(root.querySelector('mc-clip'))).to.have.length(3);
  });
});

describe('marks of an owner', () => {
  const dimming = (mark) =>
    `<mc-trigger ${mark} event="load"><mc-effect ${mark} selector="p" to="opacity: 0.5" duration="0"></mc-effect></mc-trigger>`;
  const [A, B, BARE] = ['a', 'b', ''].map((name) => `data-mc-owner="${name}"`);
  const dimmed = async (html) => {
    const root = await page(html);
    await frames();
    return [...root.querySelectorAll('p')].filter((p) => style(p, 'opacity') === '0.5').map((p) => p.textContent);
  };

  it("keep a tag from the site's elements and another post's, in the same container", async () =>
    expect(await dimmed(`<p>out</p><div><p>site</p><p ${A}>a</p>${dimming(A)}<p ${B}>b</p></div>`)).to.eql(['a']));

  it('keep a tag that has left its post, or has no name, to the marked element around it', async () => {
    expect(
      await dimmed(`<div><p ${A}>a</p></div><p>site</p>${dimming(A)}<span ${A}><p ${A}>in</p>${dimming(A)}</span>`),
    ).to.eql(['in']);
    expect(await dimmed(`<p>site</p>${dimming(BARE)}`)).to.eql([]);
  });
});
