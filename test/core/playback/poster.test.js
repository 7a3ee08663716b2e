import { expect, faulty, messages, mount, page, style } from '../../support/page.js';

function printed(read) {
  dispatchEvent(new Event('beforeprint'));
  try {
    return read();
  } finally {
    dispatchEvent(new Event('afterprint'));
  }
}

const on = (selector, attributes) => `<mc-effect selector="${selector}" ${attributes}></mc-effect>`;
const shown = (root) =>
  [...root.querySelectorAll('p')].map((p) =>
    style(p, 'visibility') === 'visible' ? Math.round(style(p, 'opacity') * 100) : 0,
  );

describe('the poster', () => {
  it('is the time or the percentage that is given, and changes no time', async () => {
    for (const [poster, opacity] of [
      ['0.25s', 25],
      ['75%', 75],
      ['9s', 100],
    ]) {
      const clip = await mount(
        `<mc-clip poster="${poster}"><p>A</p>${on('p', 'from="opacity: 0" duration="1s"')}</mc-clip>`,
      );
      expect([printed(() => shown(clip)), shown(clip), clip.currentTime]).to.eql([[opacity], [0], 0]);
    }
  });

  it('is reported when it is no time, and the end shows', async () => {
    const clip = await faulty(`<mc-clip poster="cover.png"><p>A</p>${on('p', 'from="opacity: 0"')}</mc-clip>`);
    expect([/poster="cover.png".*not a time/.test(messages(clip)), printed(() => shown(clip))]).to.eql([true, [100]]);
  });

  const inOut = (selector) => on(selector, 'preset="fade-in"') + on(selector, 'preset="fade-out" delay="1s"');
  for (const [what, attributes, effects, expected] of [
    ['an endless fade', '', on('p', 'from="opacity: 0" repeats="infinite"'), [100, 100]],
    [
      'an endless fade there and back, after a delay',
      '',
      on('p', 'from="opacity: 0" at="3s" repeats="infinite" alternate'),
      [100, 100],
    ],
    ['an endless fade out', '', on('p', 'to="opacity: 0" repeats="infinite"'), [100, 100]],
    ['slides that take turns', 'loop', `<mc-sequence>${inOut('#a')}${inOut('#b')}</mc-sequence>`, [100, 0]],
    [
      'a stagger in and out',
      'loop',
      `<mc-sequence>${on('p', 'preset="zoom-in" delay="@stagger(0, 900)"')}${on('p', 'preset="fly-out"')}</mc-sequence>`,
      [100, 100],
    ],
    ['an endless sequence', '', `<mc-sequence repeats="infinite">${inOut('p')}</mc-sequence>`, [100, 100]],
  ]) {
    it(`shows the content of ${what}`, async () => {
      const clip = await mount(`<mc-clip ${attributes}><p id="a">A</p><p id="b">B</p>${effects}</mc-clip>`);
      expect(printed(() => shown(clip))).to.eql(expected);
    });
  }

  it('has whole text, a whole number, and nothing wiped or moved out of sight', async () => {
    const loop = async (scene, ...effects) =>
      mount(
        `<mc-clip loop style="overflow: hidden">${scene}<mc-sequence>${effects.map((effect) => on('p', effect)).join('')}</mc-sequence></mc-clip>`,
      );
    const typed = await loop('<p>Hello there</p>', 'preset="type"', 'preset="erase"');
    const counted = await loop('<p>0</p>', 'preset="count" options="to: 900"');
    const wiped = await loop('<p>A</p>', 'preset="wipe-in"', 'preset="wipe-out" delay="500"');
    const moved = await loop('<p>A</p>', 'from="x: -100%"', 'to="x: 100%" delay="500"');
    expect(
      printed(() => [
        typed.textContent,
        counted.textContent,
        style(wiped.firstChild, 'clip-path'),
        style(moved.firstChild, 'translate'),
      ]),
    ).to.eql(['Hello there', '900', 'none', 'none']);
  });

  it('lacks no letter or digit of an effect that repeats, and keeps a marquee on the screen', async () => {
    const endless = (text, effect) =>
      mount(`<mc-clip><p style="width: 100vw">${text}</p>${on('p', `${effect} repeats="infinite"`)}</mc-clip>`);
    const typed = await endless('Free shipping', 'preset="type"');
    const counted = await endless('5,000,000', 'preset="count" easing="linear"');
    const moved = await endless('News', 'from="x: 100%" to="x: -100%"');
    expect(
      printed(() => [typed.textContent, counted.textContent, parseFloat(style(moved.firstChild, 'translate')) || 0]),
    ).to.eql(['Free shipping', '5,000,000', 0]);
  });

  it('is that of a reaction too', async () => {
    for (const [attributes, opacity] of [
      ['', 100],
      ['poster="15s"', 25],
    ]) {
      const root = await page(
        `<p>A</p><mc-trigger event="click" source="p" ${attributes}><mc-effect from="opacity: 0" duration="60s" repeats="infinite"></mc-effect></mc-trigger>`,
      );
      root.querySelector('p').click();
      expect(printed(() => shown(root))).to.eql([opacity]);
      root.remove();
    }
  });
});
