import { expect, expectNear, mount } from '../../support/page.js';

const NODES = ['p', 'q', 'r']
  .map(
    (id, index) =>
      `<b id="${id}" style="position: absolute; left: ${100 + 200 * index}px; top: 200px; width: 40px; height: 40px"></b>`,
  )
  .join('');
const clipWith = (attributes, effect = '') =>
  mount(`<mc-clip>${NODES}<mc-connector from="#p" ${attributes}></mc-connector>${effect}</mc-clip>`);

function extentOf(clip) {
  const line = clip.querySelector('mc-connector').shadowRoot.querySelector('[part=line]');
  const { x, y, width, height } = line.getBBox();
  const { e, f } = line.getScreenCTM();
  return { left: x + e, top: y + f, right: x + e + width, bottom: y + f + height };
}

describe('a connector', () => {
  it('from an element to itself is a loop above it, as high as its bend', async () => {
    const { top, bottom } = extentOf(await clipWith('to="#p" bend="50"'));
    expectNear([top, bottom], [150, 200], 1);
  });

  it('bows to its left by its bend, or to its right', async () => {
    const [left, right] = [
      extentOf(await clipWith('to="#q" bend="40"')),
      extentOf(await clipWith('to="#q" shape="curved" bend="-40"')),
    ];
    expectNear([left.bottom - left.top, right.bottom - right.top], [40, 40], 0.5);
    expect([left.bottom < 220, right.top > 220]).to.eql([true, true]);
  });

  it('moves to another end over the duration of connect, and goes on from there when that is cut short', async () => {
    const connect = (to, at) =>
      `<mc-effect selector="mc-connector" preset="connect" options="to: ${to}" at="${at}" duration="1000" easing="linear"></mc-effect>`;
    const clip = await clipWith('to="#q"', connect('#r', 0) + connect('#q', 500));
    expectNear(
      [1000, 250, 0, 1500].map((time) => ((clip.currentTime = time), extentOf(clip).right)),
      [350, 350, 300, 300],
      0.5,
    );
  });
});
