import fc from 'fast-check';
import { expect, expectNear, faulty, messages, mount, page } from '../../support/page.js';

const swap = (a, b, more = '') =>
  `<mc-effect selector="#i${a}, #i${b}" preset="swap" duration="100" ${more}></mc-effect>`;
const item = (index, css) => `<div id="i${index}" style="${css}"></div>`;
const centreOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
};
const centresAt = (clip, time) => ((clip.currentTime = time), [...clip.querySelectorAll('[id^=i]')].map(centreOf));

describe('swap', () => {
  it('adds up, for items of different sizes in any parent, in any seek order', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.uniqueArray(fc.nat(4), { minLength: 2, maxLength: 2 }), {
          minLength: 1,
          maxLength: 45,
          size: 'max',
        }),
        fc.constantFrom('', 'scale: 0.5', 'rotate: 30deg', 'direction: rtl'),
        fc.constantFrom('', 'options="arc: 20"'),
        async (swaps, around, options) => {
          const items = [0, 1, 2, 3, 4].map((index) =>
            item(index, `width: ${10 + 7 * index}px; height: ${50 - 9 * index}px`),
          );
          const clip = await mount(
            `<mc-clip><div style="display: grid; grid-template-columns: repeat(3, 100px); grid-auto-rows: 80px; place-items: center; ${around}">${items.join('')}</div>
            <mc-sequence>${swaps.map(([a, b]) => swap(a, b, options)).join('')}</mc-sequence></mc-clip>`,
          );
          const states = [centresAt(clip, 0)];
          for (const [a, b] of swaps) states.push(states.at(-1).with(a, states.at(-1)[b]).with(b, states.at(-1)[a]));
          for (const step of [swaps.length, 1, swaps.length >> 1, 0])
            expectNear(centresAt(clip, step * 100).flat(), states[step].flat(), 0.5);
          clip.remove();
        },
      ),
      { seed: 18, numRuns: 8 },
    ));

  it('keeps bars on their baseline', async () => {
    const clip = await mount(
      `<mc-clip><div style="display: flex; align-items: end">${item(0, 'width: 20px; height: 90px')}${item(1, 'width: 20px; height: 30px')}</div>${swap(0, 1)}</mc-clip>`,
    );
    const [a, b] = centresAt(clip, 0);
    expectNear(centresAt(clip, 100).flat(), [b[0], a[1], a[0], b[1]]);
  });

  for (const [arc, height] of Object.entries({ 30: 30, '20%': 20, '180deg': 50, true: 50, '-80px': -80 }))
    it(`passes on both sides of the arc ${arc}`, async () => {
      const clip = await mount(
        `<mc-clip><div style="display: flex">${item(0, 'width: 100px')}${item(1, 'width: 100px')}</div>${swap(0, 1, `options="arc: ${arc}"`)}</mc-clip>`,
      );
      const [[x, y]] = centresAt(clip, 0);
      expectNear(centresAt(clip, 50).flat(), [x + 50, y - height, x + 50, y + height]);
    });

  it('starts from where other effects have put its targets, also between SVG and HTML', async () => {
    const clip = await mount(
      `<mc-clip><svg width="200" viewBox="0 0 20 10"><circle id="i0" cx="3" cy="3" r="1"/></svg>${item(1, 'width: 40px; height: 40px')}
      <mc-sequence><mc-effect selector="#i1" to="x: 300" duration="100"></mc-effect>${swap(0, 1)}</mc-sequence></mc-clip>`,
    );
    expectNear(centresAt(clip, 200).flat(), centresAt(clip, 100).toReversed().flat(), 0.5);
  });

  it('goes there and back as a reaction', async () => {
    const root = await page(
      `${item(0, 'height: 20px')}${item(1, 'height: 20px')}<button>Swap</button><mc-trigger event="click" source="button">${swap(0, 1)}</mc-trigger>`,
    );
    const top = () => root.querySelector('#i0').getBoundingClientRect().y;
    const home = top();
    for (const moved of [20, 0]) {
      const ended = new Promise((resolve) => root.addEventListener('mc-finish', resolve));
      root.querySelector('button').click();
      await ended;
      expectNear([top()], [home + moved]);
    }
  });

  it('reports any other number of targets, and a bad arc', async () => {
    const tried = async (effect) =>
      messages(await faulty(`<mc-clip>${item(0) + item(1) + item(2)}${effect}</mc-clip>`)).join();
    expect(await tried('<mc-effect selector="div" preset="swap"></mc-effect>')).to.match(/two targets, and has 3/);
    expect(await tried(swap(0, 1, 'options="arc: high"'))).to.match(/not an arc/);
  });
});
