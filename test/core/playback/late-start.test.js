import { boxes, effect, expect, expectNear, frames, mount, nextFrame, page, style } from '../../support/page.js';

const WORK = 300;

/** One that lasts so long that any machine sees it under way. Its width is the time, in tenths. */
const GROWS = effect('from="width: 0" to="width: 6000" duration="60000" easing="linear"');

/** Does long work while a frame is due, as a framework does when it takes a page over. Gives the time at its end. */
async function work() {
  await nextFrame();
  requestAnimationFrame(() => {});
  await new Promise((resolve) => setTimeout(resolve));
  const end = performance.now() + WORK;
  while (performance.now() < end);
  return end;
}

/** However slow the machine, no more can have played than has passed since the work. */
async function expectNothingSkipped(box, since) {
  let played = 0;
  while (played < 50) {
    await nextFrame();
    const before = played;
    played = 10 * parseFloat(style(box, 'width'));
    expect(played).to.be.within(before, performance.now() - since + WORK / 3);
  }
}

describe('what starts after long work', () => {
  for (const [name, markup] of Object.entries({
    autoplay: `<mc-clip autoplay>${boxes()}${GROWS}</mc-clip>`,
    'a loop': `<mc-clip autoplay loop>${boxes()}${GROWS}</mc-clip>`,
    'a clip on load': `<mc-clip>${boxes()}${GROWS}<mc-trigger event="load"></mc-trigger></mc-clip>`,
    'a reaction on load': `${boxes()}<mc-trigger event="load">${GROWS}</mc-trigger>`,
  }))
    it(`skips nothing: ${name}`, async () => {
      const root = await page('<main></main>');
      const since = await work();
      root.querySelector('main').innerHTML = markup;
      await expectNothingSkipped(root.querySelector('.box'), since);
    });

  it('skips nothing: a reaction that is stacked on a clip', async () => {
    const root = await page(
      `<mc-clip>${boxes()}${effect('from="y: 5"')}</mc-clip>
      <mc-trigger event="click" source=".box"><mc-effect to="x: 6000" duration="60000" easing="linear"></mc-effect></mc-trigger>`,
    );
    const box = root.querySelector('.box');
    const { x } = box.getBoundingClientRect();
    const since = await work();
    box.click();
    await frames(5);
    expect(10 * (box.getBoundingClientRect().x - x)).to.be.within(1, performance.now() - since + WORK / 3);
  });

  it('skips nothing after play(), and keeps clips in step with each other and their pictures', async () => {
    const clips = [
      await mount(`<mc-clip>${boxes()}${GROWS}</mc-clip>`),
      await mount(`<mc-clip>${boxes()}${GROWS}</mc-clip>`),
    ];
    const since = await work();
    for (const clip of clips) clip.play();
    expect(clips[0]).to.include({ paused: false, currentTime: 0 });
    await expectNothingSkipped(clips[0].querySelector('.box'), since);
    expect(clips[1].currentTime).to.equal(clips[0].currentTime);
    expectNear([style(clips[1].querySelector('.box'), 'width')], [clips[1].currentTime / 10]);
  });

  it('never shows an earlier picture when it goes on from the middle', async () => {
    const clip = await mount(`<mc-clip>${boxes()}${GROWS}</mc-clip>`);
    clip.currentTime = 30_000;
    await work();
    clip.play();
    expectNear([style(clip.querySelector('.box'), 'width')], [3000]);
  });

  it('does not wait for a document timeline that has been slowed down', async () => {
    const clip = await mount(`<mc-clip>${boxes()}${GROWS}</mc-clip>`);
    await nextFrame();
    const ahead = performance.now() + 1e6;
    performance.now = () => ahead;
    clip.play();
    delete performance.now;
    await frames(5);
    expect(clip.currentTime).to.be.above(0);
    expectNear([style(clip.querySelector('.box'), 'width')], [clip.currentTime / 10]);
  });
});
