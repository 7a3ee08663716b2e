import {
  at,
  boxes,
  effect,
  expect,
  faulty,
  frames,
  messages,
  mount,
  oneEvent,
  style,
  waitUntil,
} from '../../support/page.js';

const step = (name, extra = '') =>
  `<mc-step name="${name}" description="About ${name}" ${extra}>${effect('to="width: +=10" duration="60"')}${effect('to="height: +=1" duration="40"')}</mc-step>`;
const steps = (markup = step('a') + step('b') + step('c'), attributes = '') =>
  mount(`<mc-clip ${attributes}>${boxes()}${markup}</mc-clip>`);
const rests = (clip, time) => waitUntil(() => clip.paused && clip.currentTime === time, `it does not rest at ${time}`);
const details = (clip, type, pick) => {
  const heard = [];
  clip.addEventListener(type, ({ detail }) => heard.push(pick(detail)));
  return heard;
};

describe('steps', () => {
  it('stop playback at their ends, unless they say auto-next', async () => {
    const clip = await steps(step('a') + step('b', 'auto-next') + step('c') + step('d'));
    const heard = details(clip, 'mc-step', ({ index, name, description }) => `${index} ${name} ${description}`);
    for (const time of [100, 300]) {
      clip.play();
      await rests(clip, time);
    }
    expect([style(clip.firstChild, 'width'), heard.at(-1), heard[0]]).to.eql(['30px', '2 c About c', '0 a About a']);
  });

  it('lose no quick presses, in either direction, and rewind visibly', async () => {
    const clip = await steps();
    for (const move of ['next', 'next', 'next', 'previous']) clip[move]();
    await rests(clip, 200);
    clip.previous();
    expect([clip.paused, clip.currentTime > 150]).to.eql([false, true]);
    clip.previous();
    await rests(clip, 0);
    expect(clip.playbackRate).to.equal(1);
  });

  it('go to a step by name, also from a trigger, and report an unknown one', async () => {
    const clip = await steps(
      `${step('a')}${step('second')}${step('c')}<mc-trigger event="click" action="go-to" value="second"></mc-trigger>`,
    );
    clip.click();
    expect(clip.currentTime).to.be.at.least(100);
    await rests(clip, 200);
    clip.goTo('secnod');
    await clip.ready;
    expect(messages(clip).join()).to.include('Did you mean "second"?');
  });

  it('tell only of the step that they go to', async () => {
    const clip = await steps(
      `<mc-step name="a">${effect('duration="100"')}<mc-cue name="closing"></mc-cue></mc-step>${step('b')}`,
    );
    const heard = ['mc-step', 'mc-cue'].map((type) => details(clip, type, ({ name }) => name));
    clip.goTo('b');
    await rests(clip, 200);
    expect(heard).to.eql([['b'], []]);
  });

  it('stay where they are when nothing lies ahead but an endless effect', async () => {
    const clip = await steps(step('a') + effect('to="x: 9" repeats="infinite"'));
    clip.currentTime = 300;
    clip.next();
    expect([clip.paused, clip.currentTime]).to.eql([true, 300]);
  });

  it('show nothing of the next step where they stop', async () => {
    const clip = await steps(
      `${step('a')}<mc-step>${effect('from="width: 500" add-class="on"')}</mc-step><mc-step>${effect('preset="disappear"')}</mc-step>`,
    );
    expect([
      at(clip, 100, 'width'),
      clip.firstChild.className,
      at(clip, 600, 'visibility'),
      at(clip, 601, 'visibility'),
    ]).to.eql(['10px', 'box', 'visible', 'hidden']);
  });
});

describe('cues and waits', () => {
  const grow = effect('to="width: 200" duration="200"');

  it('tell of each cue that playback passes, in order, and of none on a seek', async () => {
    const clip = await steps(`${grow}<mc-cue name="end" at="200"></mc-cue><mc-cue name="start"></mc-cue>
      <mc-group repeats="2" at="20"><mc-cue name="beat" at="30" direction="forward"></mc-cue>${effect('duration="60"')}</mc-group>`);
    const heard = details(clip, 'mc-cue', ({ name }) => name);
    clip.currentTime = 150;
    clip.currentTime = 0;
    clip.play();
    await clip.finished;
    clip.reverse();
    await clip.finished;
    expect(heard).to.eql(['start', 'beat', 'beat', 'end', 'end', 'start']);
  });

  it('fire named events on every round of a loop', async () => {
    const clip = await steps(
      `${effect('duration="60"')}<mc-cue at="30" fire="tick"></mc-cue><mc-trigger event="tick" limit="3">${effect('to="width: +=1" duration="0"')}</mc-trigger>`,
      'loop autoplay',
    );
    await waitUntil(() => style(clip.firstChild, 'width') === '3px');
  });

  it('hold on the exact time although the main thread was busy, until the event comes', async () => {
    const clip = await steps(`${effect('to="x: 200" duration="200"')}<mc-wait at="50" event="click"></mc-wait>`);
    clip.play();
    for (const end = performance.now() + 120; performance.now() < end;);
    await frames(2);
    expect([clip.currentTime, style(clip.firstChild, 'translate')]).to.eql([50, '50px']);
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect([clip.currentTime, clip.paused]).to.eql([50, false]);
    clip.click();
    await rests(clip, 200);
  });

  it('let a seek, a timeout and the other direction through', async () => {
    const clip = await steps(`${grow}<mc-wait event="never"></mc-wait><mc-wait at="150" timeout="30"></mc-wait>`);
    clip.play();
    await frames();
    expect(clip.currentTime).to.equal(0);
    clip.currentTime = 100;
    await rests(clip, 200);
    clip.reverse();
    await rests(clip, 0);
  });

  const wait = '<mc-wait event="click"></mc-wait>';
  const cue = (name) => `<mc-cue name="${name}"></mc-cue>`;
  const mark = (name) => effect(`add-class="${name}" duration="0"`);
  const turns = `${effect('to="width: 10" duration="50" add-class-at-end="a"')}${cue('a')}${wait}${cue('b')}${mark('b')}${wait}${cue('c')}${mark('c')}`;

  for (const [where, markup, end] of [
    [
      'in a sequence',
      `<mc-sequence>${turns}${effect('from="width: 500" to="width: 20" duration="50"')}</mc-sequence>`,
      100,
    ],
    ['at the end of a clip', `<mc-sequence>${turns}</mc-sequence>`, 50],
    ['at the end of a step', `<mc-step>${turns}</mc-step>${step('later')}`, 50],
  ]) {
    it(`hold back all that is written after them, one wait at a time, ${where}`, async () => {
      const clip = await steps(markup);
      const heard = details(clip, 'mc-cue', ({ name }) => name);
      clip.play();
      for (const expected of [['a'], ['a', 'b']]) {
        await waitUntil(() => heard.length >= expected.length);
        await frames();
        expect([heard, [...clip.firstChild.classList].slice(1), style(clip.firstChild, 'width')]).to.eql([
          expected,
          expected,
          '10px',
        ]);
        clip.click();
      }
      await rests(clip, end);
      expect([heard, clip.firstChild.className]).to.eql([['a', 'b', 'c'], 'box a b c']);
    });
  }

  it('wait for a source to come into view', async () => {
    const clip = await steps(`${grow}<p hidden>Late</p><mc-wait at="20" event="view" source="p"></mc-wait>`);
    clip.play();
    await waitUntil(() => clip.currentTime === 20);
    await frames();
    expect(clip.currentTime).to.equal(20);
    clip.querySelector('p').hidden = false;
    await rests(clip, 200);
  });

  it('report a wait that nothing would end', async () => {
    expect(messages(await faulty('<mc-clip><mc-wait></mc-wait></mc-clip>')).join()).to.include(
      'nothing would end this wait',
    );
  });
});

describe('roadblocks and time promises', () => {
  const timed = () => steps(effect('to="width: 100" delay="40" duration="100" hiatus="60"'));

  for (const [phase, position, time] of [
    ['delayPhase', 'end', 40],
    ['activePhase', '25%', 65],
    ['endDelayPhase', 10, 150],
    ['whole', -20, 180],
    ['whole', 'beginning', 0],
  ]) {
    it(`hold at ${position} of the ${phase}, once`, async () => {
      const clip = await timed();
      let open;
      clip.lastChild.addRoadblocks('forward', phase, position, [
        () => new Promise((resolve) => (open = resolve)),
        Promise.resolve(),
      ]);
      clip.play();
      await waitUntil(() => open);
      await frames();
      expect(clip.currentTime).to.equal(time);
      open();
      await clip.finished;
      clip.play();
      await clip.finished;
    });
  }

  it('report a rejected roadblock, and go on', async () => {
    const clip = await timed();
    clip.lastChild.addRoadblocks('forward', 'whole', '50%', [() => Promise.reject(new Error('offline'))]);
    clip.play();
    expect((await oneEvent(clip, 'mc-error')).detail.message).to.include('offline');
    await clip.finished;
  });

  it('resolve a time promise only in its direction', async () => {
    const clip = await timed();
    let rate;
    const reached = clip.lastChild
      .generateTimePromise('backward', 'activePhase', '20%')
      .then(() => (rate = clip.playbackRate));
    clip.play();
    await clip.finished;
    clip.reverse();
    await reached;
    expect(rate).to.equal(-1);
  });
});
