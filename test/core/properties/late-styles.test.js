import { at, effect, expect, expectNear, frames, mount, style, waitUntil } from '../../support/page.js';

describe('what comes late is followed', () => {
  it('a stylesheet in the head', async () => {
    const clip = await mount(`<mc-clip><p class="box"></p>${effect('to="x: +=100"')}</mc-clip>`);
    const href = URL.createObjectURL(new Blob(['.box { translate: 40px 30px }'], { type: 'text/css' }));
    const link = document.head.appendChild(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
    await waitUntil(() => at(clip, 250, 'translate') === '90px 30px').finally(() => link.remove());
  });

  it('a font, by split lines', async () => {
    const clip =
      await mount(`<mc-clip><style>@font-face { font-family: Late; src: url(/node_modules/dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?late); font-display: swap }</style>
      <p style="font: 20px Late, TestSerif; width: 200px">Small boats leave the bay long before anybody else is awake</p>
      <mc-effect selector="p" split="lines" from="opacity: 0"></mc-effect></mc-clip>`);
    await document.fonts.ready;
    await frames();
    await waitUntil(
      () =>
        [...clip.querySelectorAll('motion-line')].every(({ offsetWidth }) => offsetWidth <= 200) &&
        clip.querySelectorAll('motion-line').length >= 4,
    );
  });
});

describe("the page's own CSS", () => {
  it('shows a colour variable from its first value', async () => {
    const clip = await mount(
      `<mc-clip><p class="box" style="--c: green; background: var(--c)"></p>${effect('from="--c: red" to="--c: blue"')}</mc-clip>`,
    );
    for (const [time, colour] of [
      [0, 'rgb(255, 0, 0)'],
      [250, 'rgb(128, 0, 128)'],
      [500, 'rgb(0, 0, 255)'],
    ]) {
      clip.currentTime = time;
      await frames();
      expect(style(clip.firstChild, 'background-color'), `at ${time}`).to.equal(colour);
    }
  });

  it('does not beat an entrance with !important, on an element that has no class', async () => {
    const clip = await mount(
      '<mc-clip><style>p { opacity: 1 !important }</style><p>Hi</p><mc-effect selector="p" preset="fade-in"></mc-effect></mc-clip>',
    );
    expectNear([at(clip, 250, 'opacity', 'p')], [0.5], 0.01);
  });

  for (const preset of ['flip-in', 'flip-out'])
    it(`keeps an element centred by its transform, through ${preset}`, async () => {
      const clip = await mount(
        `<mc-clip><p class="box" style="width: 200px; height: 100px; margin: 0 300px; transform: translateX(-50%)"></p>${effect(`preset="${preset}"`)}</mc-clip>`,
      );
      for (const time of [0, 14, 350, 690, 700]) {
        clip.currentTime = time;
        const { x, width } = clip.firstChild.getBoundingClientRect();
        expectNear([x + width / 2 - clip.getBoundingClientRect().x], [300], 0.5, `at ${time}`);
      }
      if (preset === 'flip-in') expect(clip.firstChild.getAnimations()).to.eql([]);
    });
});
