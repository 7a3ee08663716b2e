import { zipSync } from 'fflate';
import {
  expect,
  expectNear,
  faulty,
  file,
  frames,
  messages,
  mount,
  page,
  style,
  waitUntil,
} from '../../support/page.js';

const SOUND = '/demo/pictures/sound.json';
const sound = await (await fetch(SOUND)).json();
const encode = (data) => new TextEncoder().encode(JSON.stringify(data));

const markup = (options, more = '', own = '<b>Own</b>') =>
  `<mc-clip><div style="width: 200px">${own}</div><mc-effect selector="div" preset="lottie" options="${options}" ${more}></mc-effect></mc-clip>`;
const withData = (changes) => markup(`src: ${file(JSON.stringify({ ...sound, ...changes }))}`);

const drawingIn = (clip) => clip.querySelector('motion-lottie')?.shadowRoot.querySelector('svg');
const shapesAt = (clip, time) => {
  clip.currentTime = time;
  return [...drawingIn(clip).querySelectorAll('path')].map((path) => path.getAttribute('d')).join();
};

describe('a Lottie file', () => {
  it('plays over its own length and shape, the same in any order, and shows its last frame', async () => {
    const clip = await mount(markup(`src: ${SOUND}`));
    const forwards = [0, 700, 1900, 3000].map((time) => shapesAt(clip, time));
    expect([3000, 700, 1900, 0].map((time) => shapesAt(clip, time))).to.eql(
      [3, 1, 2, 0].map((index) => forwards[index]),
    );
    clip.finish();
    expect([
      new Set(forwards).size,
      clip.duration,
      clip.firstChild.offsetHeight,
      style(clip.querySelector('b'), 'opacity'),
    ]).to.eql([4, 3000, 200, '0']);
    const shapes = drawingIn(clip).querySelector('g');
    expectNear([shapes.getBBox().width * shapes.getScreenCTM().a], [187], 4);
  });

  it('plays a marker, or from one frame to another, also backwards', async () => {
    const [whole, marked, back] = [
      await mount(markup(`src: ${SOUND}`)),
      await mount(markup(`src: ${SOUND}; marker: dance`)),
      await mount(markup(`src: ${SOUND}; from: 60; to: 30`)),
    ];
    expect([marked.duration, back.duration, shapesAt(marked, 500), shapesAt(back, 500)]).to.eql([
      2000,
      1000,
      shapesAt(whole, 1500),
      shapesAt(whole, 1500),
    ]);
  });

  it('is taken from a .lottie by its manifest', async () => {
    const zip = zipSync({
      'manifest.json': encode({ animations: [{ id: 'b' }] }),
      'animations/a.json': encode(sound),
      'animations/b.json': encode({ ...sound, op: 30 }),
    });
    expect((await mount(markup(`src: ${file(zip)}`))).duration).to.equal(1000);
  });

  it("leaves its target's content until it has loaded, and nothing when it goes", async () => {
    const root = await page('');
    root.innerHTML = markup(`src: ${SOUND}?late`);
    const clip = root.firstChild;
    const before = clip.firstChild.outerHTML;
    await frames();
    expect(style(clip.querySelector('b'), 'opacity')).to.equal('1');
    await clip.ready;
    const drawing = drawingIn(clip);
    clip.lastChild.remove();
    await clip.ready;
    expect(clip.firstChild.outerHTML).to.equal(before);
    await waitUntil(() => !drawing.parentNode);
  });

  it('plays as a reaction', async () => {
    const root = await page(
      `<div id="it" style="width: 90px"></div><mc-trigger event="click" source="#it"><mc-effect preset="lottie" options="src: ${SOUND}" duration="50"></mc-effect></mc-trigger>`,
    );
    root.querySelector('#it').click();
    await new Promise((ended) => root.addEventListener('mc-finish', ended));
    expect(drawingIn(root).querySelectorAll('path')).to.have.length(6);
  });

  const layerWith = (more) => ({ layers: [{ ...sound.layers[0], ...more }] });
  const nested = Array.from({ length: 30 }, (_, id) => ({
    id: `${id}`,
    layers: [1, 2].map(() => ({ ty: 0, refId: `${id + 1}` })),
  }));
  for (const [what, html, words] of [
    ['is missing', markup('src: /none.json'), 'did not load (status 404)'],
    ['is other JSON', markup(`src: ${file('{"a":1}')}`), 'no Lottie file'],
    ['lacks the marker', markup(`src: ${SOUND}; marker: danse`), 'Did you mean "dance"?'],
    ['lacks the frame', markup(`src: ${SOUND}; to: 91`), 'frames from 0 to 90'],
    [
      'holds itself',
      withData({ layers: [{ ty: 0, refId: 'a' }], assets: [{ id: 'a', layers: [{ ty: 0, refId: 'a' }] }] }),
      'holds itself',
    ],
    ['doubles itself thirty times', withData({ layers: [{ ty: 0, refId: '0' }], assets: nested }), 'in all'],
    [
      'repeats a billion times',
      withData(layerWith({ shapes: [{ ty: 'rp', c: { k: [{ s: [1] }, { s: [1e9] }] } }] })),
      'in all',
    ],
    ['has faulty layers', withData(layerWith({ ks: null, shapes: [{ ty: 'rc' }] })), 'cannot be drawn'],
    ['unpacks to too much', markup(`src: ${file(zipSync({ 'a/a.json': new Uint8Array(6e6) }))}`), 'over 5 MB'],
  ])
    it(`that ${what} is reported, and its target stays`, async () => {
      const clip = await faulty(html);
      expect(messages(clip).join()).to.contain(words);
      expect(clip.firstChild.outerHTML).to.equal('<div style="width: 200px"><b>Own</b></div>');
    });

  it('runs no script, reaches nothing outside its target, and says what it leaves out', async () => {
    const count = () => document.querySelectorAll('style, link, body > span').length;
    const text = {
      ty: 5,
      ip: 0,
      op: 90,
      st: 0,
      ks: sound.layers[0].ks,
      t: {
        d: { k: [{ t: 0, s: { s: 20, f: 'A', t: 'Hi', j: 0, tr: 0, lh: 20, fc: [0, 0, 0] } }] },
        p: {},
        m: { g: 1, a: { a: 0, k: [0, 0] } },
        a: [],
      },
    };
    const before = count();
    const clip = await faulty(
      withData({
        layers: [
          {
            ...sound.layers[0],
            ln: 'named',
            ef: [{ ty: 25 }],
            ks: { ...sound.layers[0].ks, r: { k: 0, x: 'window.ran = 1' } },
          },
          text,
        ],
        fonts: {
          list: [{ fName: 'A', fFamily: 'A}*{display:none', fStyle: 'Regular', fPath: '/font.css', origin: 1 }],
        },
        assets: [{ id: 'p', p: 'http://127.0.0.1:1/picture.png', e: 1 }],
      }),
    );
    expect(messages(clip).join()).to.match(/without its expressions and layer effects and web fonts.*on another site/);
    // The test's own page has one style.
    expect([
      window.ran,
      window.bodymovin,
      document.getElementById('named'),
      count() - before,
      drawingIn(clip).textContent,
    ]).to.eql([undefined, undefined, null, 1, 'Hi']);
  });
});
