import { expect, faulty, frames, mount, page, style, waitUntil } from '../../support/page.js';

const HEADING = '<h1>Grow a <em>better</em> garden</h1>';
const WRITERS = {
  'split text': 'split="chars" from="opacity: 0"',
  'typed text': 'preset="type"',
  'a marquee': 'preset="marquee"',
  'a class': 'add-class="on"',
  'an attribute': 'to="attr.data-level: 9" from="attr.data-level: 1"',
};

for (const [gate, opening, attribute] of [
  ['div', 'defer-hydration', 'defer-hydration'],
  ['astro-island', 'ssr', 'ssr'],
])
  describe(`behind <${gate} ${opening}>`, () => {
    for (const [what, attributes] of Object.entries(WRITERS)) {
      const effect = `<mc-effect selector="h1" ${attributes} duration="100s"></mc-effect>`;
      for (const [where, html] of Object.entries({
        inside: `<${gate} ${opening}><mc-clip autoplay>${HEADING}${effect}</mc-clip></${gate}>`,
        outside: `<mc-clip autoplay><${gate} ${opening}>${HEADING}</${gate}>${effect}</mc-clip>`,
      }))
        it(`${what} from a clip ${where} waits until the attribute has gone`, async () => {
          const root = await page(html);
          await frames();
          expect(root.querySelector('h1').outerHTML).to.equal(HEADING);
          root.querySelector(gate).removeAttribute(attribute);
          root.querySelector('mc-clip').play();
          await waitUntil(() => root.querySelector('h1').outerHTML !== HEADING);
          expect(root.querySelector('mc-clip').problems).to.eql([]);
        });
    }
  });

describe('a clip at the gate', () => {
  const FADE = '<p>Text</p><mc-effect selector="p" from="opacity: 0" duration="100s"></mc-effect>';

  it('is ready, and takes up a call of play() when it starts', async () => {
    const clip = await mount(`<mc-clip defer-hydration>${FADE}</mc-clip>`);
    clip.play();
    await frames();
    expect(style(clip.firstChild, 'opacity')).to.equal('1');
    clip.removeAttribute('defer-hydration');
    await clip.ready;
    expect([clip.paused, clip.duration, style(clip.firstChild, 'opacity') < 0.5]).to.eql([false, 100_000, true]);
  });

  it('waits for an effect of its own that is still at the gate', async () => {
    const clip = await mount(`<mc-clip autoplay>${FADE.replace('from=', 'defer-hydration from=')}</mc-clip>`);
    expect(clip.duration).to.equal(0);
    clip.lastChild.removeAttribute('defer-hydration');
    await clip.ready;
    expect([clip.paused, clip.duration]).to.eql([false, 100_000]);
  });

  it('still has its CSS animated by a tag outside, which leaves the cloak for later', async () => {
    const clip = await mount(
      `<mc-clip>${FADE.replace('<p>Text</p>', '<div defer-hydration><p data-mc-cloak>Text</p></div>')}</mc-clip>`,
    );
    const p = clip.querySelector('p');
    expect([style(p, 'opacity'), p.hasAttribute('data-mc-cloak')]).to.eql(['0', true]);
    p.parentNode.removeAttribute('defer-hydration');
    await waitUntil(() => !p.hasAttribute('data-mc-cloak'));
  });
});

describe("a framework's text node", () => {
  for (const attributes of [
    'preset="marquee"',
    'split="words" from="opacity: 0" duration="100s"',
    'preset="type" duration="100s"',
  ])
    for (const [deed, change, expected] of [
      ['removed', (node) => node.parentNode.removeChild(node), 'Spring sale'],
      ['emptied', (node) => (node.data = ''), 'Spring sale'],
      ['rewritten', (node) => (node.data = ' is over'), 'Spring sale is over'],
      ['given a sibling', (node) => node.parentNode.insertBefore(new Text(' nearly'), node), 'Spring sale nearly ends'],
    ])
      it(`can be ${deed} under ${attributes}`, async () => {
        const clip = await mount('<mc-clip><p>Spring sale<!----> ends</p></mc-clip>');
        const p = clip.firstChild;
        const node = p.lastChild;
        clip.insertAdjacentHTML('beforeend', `<mc-effect selector="p" ${attributes}></mc-effect>`);
        await clip.ready;
        expect(node.parentNode).to.equal(p);
        change(node);
        await frames();
        clip.lastChild.remove();
        await clip.ready;
        await frames();
        expect(p.textContent).to.equal(expected);
      });
});

describe('what a server writes', () => {
  it('sets playback-rate as playbackRate', async () => {
    const clip = await mount(
      '<mc-clip playbackRate="4"><p>Hi</p><mc-effect selector="p" from="opacity: 0"></mc-effect></mc-clip>',
    );
    expect(clip.playbackRate).to.equal(4);
  });

  it('is reported when it leaves an effect with nothing to do', async () => {
    const { problems } = await faulty('<mc-clip autoplay><p>Hi</p><mc-effect selector="p"></mc-effect></mc-clip>');
    expect(problems[0].message).to.contain('Give this effect from, to or preset');
  });
});
