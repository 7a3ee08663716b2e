import {
  allAt,
  at,
  boxes,
  effect,
  expect,
  expectNear,
  expectOver,
  mount,
  oneBox,
  style,
  styledBox,
  waitUntil,
} from '../../support/page.js';

const widths = (clip, expected) => expectOver(clip, 'width', expected);

describe('timing', () => {
  for (const time of ['400', '400ms', '0.4s', '0,4s', '.4S']) {
    it(`reads ${time} as 400 ms`, async () => expect((await oneBox(`duration="${time}"`)).duration).to.equal(400));
  }

  it('repeats the delay and the hiatus too', async () => {
    const clip = await oneBox('to="width: 100" duration="100" delay="50" hiatus="50" repeats="2"');
    expect(clip.duration).to.equal(400);
    widths(clip, { 25: 0, 100: 50, 175: 100, 225: 0, 300: 50, 400: 100 });
  });

  it('alternates', async () => {
    widths(await oneBox('to="width: 100" duration="100" repeats="2" alternate easing="easeInQuad"'), {
      50: 25,
      100: 100,
      150: 25,
      200: 0,
    });
  });

  it('stops part-way through a fractional repeat', async () => {
    widths(await oneBox('to="width: 100" duration="100" repeats="1.5"'), { 150: 50 });
  });

  it('speeds up and reverses with playback-rate', async () => {
    widths(await oneBox('to="width: 100" delay="100" playback-rate="2"'), { 50: 0, 175: 50, 300: 100 });
    widths(await oneBox('to="width: 100" playback-rate="-1"'), { 0: 100, 125: 75, 500: 0 });
  });

  it('sets a value at once with duration 0', async () => {
    widths(await oneBox('to="width: 100" at="300" duration="0"', 'at="700" to="width: 5" duration="0"'), {
      299.9: 0,
      300: 100,
      699.9: 100,
      700: 5,
    });
  });

  it('repeats for ever in one small animation', async () => {
    const clip = await oneBox('to="width: 100" duration="100" delay="20" repeats="infinite" alternate');
    expect(clip.duration).to.equal(Infinity);
    widths(clip, { 70: 50, 165: 75, 24e8: 0, [24e8 + 45]: 25, [24e8 + 165]: 75 });
    const [animation] = clip.querySelector('.box').getAnimations();
    expect(animation.effect.getTiming()).to.include({ duration: 240, iterations: Infinity });
  });

  it('seeks exactly in a billion tiny repeats', async () => {
    widths(await oneBox('to="width: 100" duration="2ms" repeats="1e9" easing="easeInQuad"'), {
      1: 25,
      1000001: 25,
      2e9: 100,
    });
  });

  it('seeks exactly in a timeline of an hour', async () => {
    const clip = await oneBox('to="width: 100" duration="1800s"', 'at="prev.end+600s" to="width: 0" duration="1200s"');
    widths(clip, { 9e5: 50, 2e6: 100, 3e6: 50, 36e5: 0 });
  });

  it('places an effect after, with, or near another', async () => {
    const startOf = async (position) => {
      const clip = await oneBox(
        'name="intro" at="100" duration="200"',
        'at="400" duration="300"',
        `at="${position}" duration="1000"`,
      );
      return clip.duration - 1000;
    };
    const positions = [
      'prev.start',
      'prev.end+200',
      'prev.end - 0.1s',
      'intro.end-100',
      'intro.start',
      '+=50',
      'intro.start-900',
    ];
    const starts = [];
    for (const position of positions) starts.push(await startOf(position));
    expect(starts).to.eql([400, 900, 600, 200, 100, 750, 0]);
  });

  it('refers to a name further on', async () => {
    widths(await oneBox('at="last.end" to="width: 100"', 'name="last" at="100"'), { 600: 0, 850: 50 });
  });

  it('staggers at', async () => {
    const clip = await mount(`<mc-clip>${boxes(3)}${effect('at="@stagger(0, 200)" to="width: 500"')}</mc-clip>`);
    expectNear(allAt(clip, 300, 'width'), [300, 200, 100]);
  });
});

describe('effects on one property', () => {
  it('shows the first from at time 0, and a later one not before its at', async () => {
    const clip = await oneBox(
      'at="100" from="width: 10" to="width: 20"',
      'at="1000" delay="100" from="width: 80" to="width: 90"',
    );
    widths(clip, { 0: 10, 999: 20, 1000: 80, 1350: 85 });
  });

  it('orders effects by time, not by where they are written', async () => {
    widths(await oneBox('at="500" to="width: 300"', 'to="width: 100"'), { 250: 50, 750: 200 });
  });

  it('lets a later effect take over from the value at that moment', async () => {
    widths(await oneBox('to="width: 1000" duration="1000"', 'at="400" to="width: 0" duration="200"'), {
      400: 400,
      500: 200,
      800: 0,
    });
  });

  it('lets the earlier effect run through the delay of the later', async () => {
    widths(await oneBox('to="width: 1000" duration="1000"', 'delay="400" to="width: 0" duration="200"'), {
      300: 300,
      500: 200,
    });
  });

  it('takes over colours and mixed units mid-way', async () => {
    const clip = await oneBox(
      'from="color: black" to="color: rgb(200, 0, 0); width: 40%"',
      'at="250" to="color: rgb(0, 0, 100); width: 10em"',
    );
    expect(at(clip, 500, 'color')).to.equal('rgb(50, 0, 50)');
    widths(clip, { 250: 200, 500: 150 });
  });

  it('drops a result with keep="false", showing what was below', async () => {
    const clip = await oneBox('to="width: 1000" duration="1000"', 'at="200" to="width: 0" duration="200" keep="false"');
    widths(clip, { 300: 100, 400: 400, 1000: 1000 });
    widths(await oneBox('from="width: 5" to="width: 9" keep="false"'), { 0: 5, 500: 0 });
  });

  for (const mode of ['add', 'accumulate']) {
    it(`layers with composite="${mode}"`, async () => {
      const clip = await oneBox(
        `at="500" from="width: 10; x: 10" to="width: 60; x: 60" composite="${mode}"`,
        'to="width: 100; x: 100" duration="1000"',
      );
      for (const property of ['width', 'translate']) expectOver(clip, property, { 750: 110, 1000: 160 });
    });
  }
});

describe('letting go', () => {
  const animations = (clip) => clip.querySelector('.box').getAnimations().length;

  for (const effects of [
    ['from="opacity: 0; y: 20; scale: 0; filter: blur(2px); scaleX: 2; height: 0"'],
    [
      'from="x: 9; scale: 0; rotate: 9; filter: blur(2px); color: red" to="x: 0; scale: 1; rotate: 0; filter: blur(0); color: black"',
    ],
    ['to="transform: scale(2)"', 'at="500" to="transform: scale(1)"'],
    ['to="x: 50" repeats="2" alternate'],
  ]) {
    it(`leaves no animation after ${effects.join(' then ')}`, async () => {
      const clip = await oneBox(...effects, 'at="3000"');
      clip.currentTime = 250;
      expect(animations(clip)).to.be.above(0);
      clip.currentTime = 2000;
      expect(animations(clip)).to.equal(0);
    });
  }

  it('frees fixed children, and follows the page again', async () => {
    const clip =
      await mount(`<mc-clip><div class="box" style="margin: 50px"><p style="position: fixed; left: 0"></p></div>
      ${effect('from="y: 20; opacity: 0"')}</mc-clip>`);
    clip.finish();
    expect(clip.querySelector('p').getBoundingClientRect().left).to.equal(0);
    clip.querySelector('.box').style.opacity = 0.3;
    expect(style(clip.querySelector('.box'), 'opacity')).to.equal('0.3');
  });

  it('holds on to a value that is not its own', async () => {
    const clip = await styledBox('opacity: 0.5', 'to="opacity: 1"');
    expect(at(clip, 500, 'opacity')).to.equal('1');
  });

  it('does not take hold before its time', async () => {
    expect(animations(await oneBox('to="x: 20"'))).to.equal(0);
  });

  it('lets go during playback', async () => {
    const clip = await oneBox('from="y: 20" duration="30"', 'at="60s"');
    clip.play();
    await waitUntil(() => animations(clip) === 0);
    expect(clip.paused).to.equal(false);
  });

  it("does not take another clip's animation for the own value", async () => {
    const clip = await mount(`<mc-clip scope="#a" id="out">${effect('to="opacity: 0"')}</mc-clip>
      <mc-clip scope="#a">${effect('from="opacity: 0"')}</mc-clip><div id="a">${boxes()}</div>`);
    clip.querySelector('mc-effect').duration = 400;
    await clip.ready;
    clip.nextElementSibling.finish();
    expect(at(clip, 400, 'opacity')).to.equal('0');
  });
});
