import {
  boxes,
  effect,
  expect,
  expectNear,
  expectOver,
  mount,
  nextFrame,
  oneBox,
  oneEvent,
  record,
  style,
  waitUntil,
} from '../../support/page.js';

const clipWith = (attributes, duration = 60_000) =>
  mount(`<mc-clip ${attributes}>${boxes()}${effect(`to="width: 600; x: 600" duration="${duration}"`)}</mc-clip>`);

/** Firefox tells script the time in steps of 20 µs, while its animations use the exact time. The rate magnifies that. */
const CLOCK_STEP = 0.02;

/** The picture must be the one for the clip's time, to within a millisecond and one step of the clock. */
function expectInStep(clip, duration = 60_000) {
  const box = clip.querySelector('.box');
  const expected = (600 * clip.currentTime) / duration;
  const slack = 1 + CLOCK_STEP * Math.abs(clip.playbackRate);
  expectNear(
    [style(box, 'width'), parseFloat(style(box, 'translate')) || 0],
    [expected, expected],
    0.02 + (600 * slack) / duration,
  );
}

describe('playback', () => {
  it('waits at time 0 until it is played', async () => {
    expect(await clipWith('')).to.include({ paused: true, currentTime: 0, duration: 60_000, playbackRate: 1 });
  });

  it('plays to the end, with events and a promise', async () => {
    const clip = await clipWith('', 40);
    const heard = record(clip, 'play', 'pause', 'finish');
    clip.play();
    expect(clip.paused).to.equal(false);
    await clip.finished;
    expect(clip).to.include({ paused: true, currentTime: 40 });
    expect(heard).to.eql(['play', 'finish']);
    expectInStep(clip, 40);
  });

  it('keeps the picture in step through play, seek, rate and pause', async () => {
    const clip = await clipWith('');
    for (const change of [
      () => clip.play(),
      () => (clip.currentTime = 30_000),
      () => (clip.playbackRate = 50),
      () => clip.reverse(),
      () => clip.pause(),
    ]) {
      change();
      expectInStep(clip);
      await nextFrame();
      await nextFrame();
      expectInStep(clip);
    }
  });

  it('keeps in step across the windows of a long timeline, both ways', async () => {
    const clip = await clipWith('playback-rate="100"');
    for (const start of [() => clip.play(), () => clip.reverse()]) {
      start();
      while (!clip.paused) {
        const { currentTime } = clip;
        expectNear([style(clip.querySelector('.box'), 'width')], [currentTime / 100], 1);
        await nextFrame();
        // On a busy machine a frame can come before the clock's timer, which is overdue by then.
        await new Promise((resolve) => setTimeout(resolve));
      }
    }
  });

  it('shows its last frame in the moment that it turns back from the end', async () => {
    for (const rate of [1, 3, 50]) {
      for (const duration of [1000, 5000, 60_000]) {
        const clip = await clipWith(`playback-rate="${rate}"`, duration);
        clip.finish();
        await nextFrame();
        clip.reverse();
        expectInStep(clip, duration);
      }
    }
  });

  it('restarts when played at the end', async () => {
    const clip = await clipWith('');
    clip.finish();
    const { finished } = clip;
    clip.play();
    expect(clip.currentTime).to.be.below(1000);
    expect(clip.finished).not.to.equal(finished);
  });

  it('stops at 0', async () => {
    const clip = await clipWith('');
    const heard = record(clip, 'pause');
    clip.currentTime = 500;
    clip.play();
    clip.stop();
    expect(clip).to.include({ paused: true, currentTime: 0 });
    expect(heard).to.eql(['pause']);
  });

  it('reverses to 0, and then plays forwards again', async () => {
    const clip = await clipWith('');
    clip.currentTime = 30;
    clip.reverse();
    expect(clip.playbackRate).to.equal(-1);
    await clip.finished;
    expect(clip.currentTime).to.equal(0);
    clip.play();
    expect(clip.playbackRate).to.equal(1);
  });

  it('autoplays, from the end at a negative rate', async () => {
    const forwards = await clipWith('autoplay');
    await waitUntil(() => forwards.currentTime > 0);
    const backwards = await clipWith('autoplay playback-rate="-2"');
    await waitUntil(() => backwards.currentTime < 60_000);
    expect(backwards.currentTime).to.be.above(50_000);
  });

  it('reads "false" as false', async () => {
    expect(await clipWith('autoplay="false" loop="false"')).to.include({ paused: true, loop: false });
  });

  for (const rate of [1, -1]) {
    it(`loops at rate ${rate} without finishing`, async () => {
      const clip = await clipWith(`loop playback-rate="${rate}"`, 10_000);
      const heard = record(clip, 'finish');
      clip.currentTime = rate > 0 ? 9990 : 10;
      clip.play();
      await waitUntil(() => (clip.currentTime - 5000) * rate < 0);
      await nextFrame();
      expectInStep(clip, 10_000);
      clip.loop = false;
      await clip.ready;
      clip.currentTime = rate > 0 ? 9990 : 10;
      await clip.finished;
      expect(heard).to.eql(['finish']);
    });
  }

  it('loops a timeline that is longer than a window', async () => {
    const clip = await clipWith('loop');
    clip.currentTime = 59_990;
    clip.play();
    await waitUntil(() => clip.currentTime < 30_000);
    await nextFrame();
    expectInStep(clip);
  });

  it('stretches to its duration', async () => {
    const clip = await clipWith('duration="2s"', 500);
    expectOver(clip, 'width', { 500: 150, 2000: 600 });
    clip.duration = 1000;
    expectOver(clip, 'width', { 500: 300 });
    clip.removeAttribute('duration');
    expect(clip.duration).to.equal(500);
  });

  it('keeps a seek within the timeline', async () => {
    const clip = await clipWith('', 500);
    clip.currentTime = 900;
    expect(clip.currentTime).to.equal(500);
    clip.currentTime = -5;
    expect(clip.currentTime).to.equal(0);
  });

  it('finishes an endless timeline where its finite part ends', async () => {
    const clip = await oneBox('from="opacity: 0" duration="700"', 'to="rotate: 360" repeats="infinite"');
    clip.finish();
    expect(clip.currentTime).to.equal(700);
  });

  it('remembers what was asked before it was on the page', async () => {
    const parent = (await clipWith('')).parentNode;
    const clip = document.createElement('mc-clip');
    clip.innerHTML = boxes() + effect('to="width: 600; x: 600" duration="60s"');
    clip.currentTime = 30_000;
    clip.play();
    parent.append(clip);
    await clip.ready;
    await waitUntil(() => clip.currentTime > 30_000);
    await new Promise(requestAnimationFrame);
    expectInStep(clip);
  });

  it('tells the time as it plays, and asks for no frames', async () => {
    const clip = await clipWith('');
    const original = window.requestAnimationFrame;
    let frames = 0;
    window.requestAnimationFrame = (callback) => (frames++, original(callback));
    clip.play();
    await oneEvent(clip, 'mc-timeupdate');
    await oneEvent(clip, 'mc-timeupdate');
    window.requestAnimationFrame = original;
    expect(frames).to.equal(0);
  });
});

describe('seek()', () => {
  it('waits for a lazy picture far down the page, and leaves it lazy', async () => {
    const clip =
      await mount(`<mc-clip><p style="height: 20000px"></p><img alt="" loading="lazy" src="/demo/icon.svg?${Math.random()}">
      <mc-effect selector="img" to="x: 9"></mc-effect></mc-clip>`);
    await clip.seek(100);
    const image = clip.querySelector('img');
    expect([image.naturalWidth > 0, image.getAttribute('loading')]).to.eql([true, 'lazy']);
  });
});
