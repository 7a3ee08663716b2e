import {
  effect,
  expect,
  expectNear,
  faulty,
  frames,
  messages,
  mount,
  page,
  style,
  waitUntil,
} from '../../support/page.js';

const gap = '<div style="height: 1000px"></div>';
const grow = effect('to="width: 1000" duration="2000"');

/** A 200px scroller with a clip that starts 1000px down. */
const inScroller = (attributes, css = 'height: 100px', wrap = (clip) => clip) =>
  mount(
    `<div id="port" style="height: 200px; overflow: hidden auto">${gap}${wrap(`<mc-clip style="${css}"><div class="box"></div>${grow}<mc-trigger event="scroll" ${attributes}></mc-trigger></mc-clip>`)}${gap}</div>`,
  );

/** Checks `{ scroll position: width }`. */
async function expectAlong(clip, expected, scroll = (top) => document.querySelector('#port').scrollTo(0, top)) {
  for (const [position, width] of [...Object.entries(expected), ...Object.entries(expected).reverse()]) {
    scroll(Number(position));
    await frames();
    expectNear(
      [style(clip.querySelector('.box'), 'width'), clip.currentTime / 2],
      [width, width],
      1.5,
      `at ${position}`,
    );
  }
}

for (const isNative of [true, false]) {
  describe(`scroll-driven clips, ${isNative ? 'driven by the browser where it can' : 'with no ViewTimeline'}`, () => {
    const { ViewTimeline } = window;
    before(() => (window.ViewTimeline = isNative ? ViewTimeline : undefined));
    after(() => (window.ViewTimeline = ViewTimeline));
    afterEach(() => scrollTo(0, 0));

    for (const [range, expected] of Object.entries({
      '': { 700: 0, 950: 500, 1200: 1000 },
      entry: { 825: 250, 950: 1000 },
      contain: { 850: 0, 975: 750 },
      'entry 50% exit 50%': { 900: 250, 1050: 1000 },
      'exit-crossing': { 1050: 500 },
      '100px 50%': { 925: 500 },
    })) {
      it(`follow range="${range}"`, async () => expectAlong(await inScroller(`range="${range}"`), expected));
    }

    it('use a scroll timeline only if there is one', async () => {
      const clip = await inScroller('');
      await expectAlong(clip, { 950: 500 });
      expect(clip.querySelector('.box').getAnimations()[0].timeline !== document.timeline).to.equal(
        isNative && !!ViewTimeline,
      );
    });

    it('play a tall scene while it fills the view', async () =>
      expectAlong(await inScroller('range="contain"', 'height: 600px'), { 900: 0, 1100: 250, 1400: 1000 }));

    it('play a sticky source while it is stuck', async () => {
      const clip = await inScroller(
        'range="contain"',
        'height: 200px; position: sticky; top: 0',
        (inner) => `<div style="height: 600px">${inner}</div>`,
      );
      await expectAlong(clip, { 900: 0, 1100: 250, 1400: 1000 });
    });

    it('allow for a sticky ancestor', async () => {
      const clip = await inScroller(
        '',
        undefined,
        (inner) => `<div style="height: 400px"><div style="position: sticky; top: 0">${inner}</div></div>`,
      );
      await expectAlong(clip, { 950: 250, 1250: 750 });
    });

    it('follow a scroller that starts at its bottom', async () => {
      const clip = await inScroller('', 'height: 100px; flex: none');
      for (const child of clip.parentNode.children) child.style.flex = 'none';
      clip.parentNode.style.cssText += 'display: flex; flex-direction: column-reverse';
      await expectAlong(clip, { 875: 250 }, (top) => clip.parentNode.scrollTo(0, -top));
    });

    it('look past a wrapper with overflow: hidden', async () =>
      expectAlong(await inScroller('', undefined, (inner) => `<div style="overflow: hidden">${inner}</div>`), {
        950: 500,
      }));

    it('follow late content, and changed effects', async () => {
      const clip = await inScroller('');
      clip.insertAdjacentHTML('beforebegin', gap);
      clip.querySelector('mc-effect').from = 'width: 0';
      await expectAlong(clip, { 950: 0, 1950: 500 });
    });

    it("follow the page's own scrolling", async () => {
      const clip = await mount(
        `<mc-clip><div class="box"></div>${grow}<mc-trigger event="scroll" source="window"></mc-trigger></mc-clip>${gap}${gap}`,
      );
      const { scrollHeight, clientHeight } = document.documentElement;
      await expectAlong(clip, { 0: 0, 0.5: 500, 1: 1000 }, (part) => scrollTo(0, part * (scrollHeight - clientHeight)));
    });

    it('follow a sideways scroller', async () => {
      const clip = await mount(`<div id="port" style="width: 200px; overflow: auto"><div style="width: 3000px">
        <mc-clip style="margin-left: 1000px; width: 100px"><div class="box"></div>${grow}<mc-trigger event="scroll"></mc-trigger></mc-clip></div></div>`);
      await expectAlong(clip, { 700: 0, 950: 500 }, (left) => document.querySelector('#port').scrollTo(left, 0));
    });

    it('drive a reaction for each source, and what script draws', async () => {
      const root =
        await page(`<div id="port" style="height: 200px; overflow: hidden auto">${gap}${'<div class="box" style="height: 100px"></div>'.repeat(2)}${gap}</div>
        <mc-trigger event="scroll" source=".box"><mc-effect to="width: 300; attr.data-n: 3"></mc-effect></mc-trigger>`);
      root.querySelector('#port').scrollTo(0, 1000);
      await frames();
      expectNear(
        [...root.querySelectorAll('.box')].flatMap((box) => [style(box, 'width'), box.dataset.n]),
        [200, 2, 100, 1],
      );
    });

    it('print their end, and are ordinary clips once the trigger is gone', async () => {
      const clip = await inScroller('');
      dispatchEvent(new Event('beforeprint'));
      expect(style(clip.firstChild, 'width')).to.equal('1000px');
      dispatchEvent(new Event('afterprint'));
      await expectAlong(clip, { 950: 500 });
      clip.querySelector('mc-trigger').remove();
      clip.currentTime = 200;
      expect(style(clip.firstChild, 'width')).to.equal('100px');
    });
  });
}

describe('a faulty range', () => {
  it('is reported, and the clip shows its end', async () => {
    const clip = await faulty(
      `<mc-clip><div class="box"></div>${grow}<mc-trigger event="scroll" range="entyr"></mc-trigger></mc-clip>`,
    );
    expect(messages(clip).join()).to.include('Did you mean "entry"?');
    expect(style(clip.firstChild, 'width')).to.equal('1000px');
  });
});

describe('scroll triggers', () => {
  it('do not compile again because their own movement makes a wrapper overflow', async () => {
    const clip = await mount(
      `<main style="overflow-x: hidden">${gap}${gap}<mc-clip><div class="box"></div>${effect('from="y: 100"')}<mc-trigger event="scroll"></mc-trigger></mc-clip></main>${gap}`,
    );
    await frames();
    const before = clip.firstChild.getAnimations();
    await frames(5);
    expect(before.map(({ playState }) => playState === 'idle')).to.eql([false]);
  });

  for (const [markup, advice] of [
    ['fire="go">', 'no one moment to fire at'],
    ['><mc-effect to="x: @attribute(data-x)"></mc-effect>', 'has no data-x'],
  ]) {
    it(`report ${advice}`, async () => {
      const trigger = (await page(`<p></p><p></p><mc-trigger event="scroll" source="p" ${markup}</mc-trigger>`))
        .lastChild;
      await waitUntil(() => trigger.problems.length);
      expect(messages(trigger).map((message) => message.includes(advice))).to.eql([true]);
    });
  }
});

describe('an entrance that scrolling has finished', () => {
  afterEach(() => scrollTo(0, 0));

  it('traps nothing that is fixed, and plays back again', async () => {
    const root =
      await page(`<div style="height: 150vh"></div><nav style="height: 100px"><p style="position: fixed; inset: 0; margin: 0"></p></nav><div style="height: 200vh"></div>
      <mc-trigger event="scroll" source="nav" range="entry"><mc-effect from="x: 100" easing="linear"></mc-effect></mc-trigger>`);
    const nav = root.querySelector('nav');
    const entry = nav.getBoundingClientRect().top - document.documentElement.clientHeight;
    for (let round = 0; round < 2; round++) {
      scrollTo(0, entry + 300);
      await waitUntil(() => nav.firstChild.offsetHeight > 100 && style(nav, 'translate') === 'none');
      scrollTo(0, entry + 50);
      await waitUntil(() => Math.abs(parseFloat(style(nav, 'translate')) - 50) < 2);
    }
  });
});
