import { clickAt, dragBy, letGo, moveTo, pointOn } from '../../support/input.js';
import { expect, faulty, frames, messages, mount, page, style, waitUntil } from '../../support/page.js';

const carousel = (trigger = '', clip = 'loop', dots = '<button></button>'.repeat(4)) => `<mc-clip ${clip}>
  <div style="display: grid; width: 100px">${'<p style="grid-area: 1 / 1">Slide</p>'.repeat(4)}</div>${dots}
  <mc-step selector="p" at="prev-match.end" duration="40"><mc-effect to="x: -100%"></mc-effect><mc-effect selector=":@next" at="0" from="x: 100%" to="x: 0"></mc-effect></mc-step>
  <mc-trigger event="click" source="button" action="turn-to" ${trigger}></mc-trigger></mc-clip>`;

const placesOf = (clip, selector, test) =>
  [...clip.querySelectorAll(selector)].flatMap((element, index) => (test(element) ? index : []));
const state = (clip) => [
  placesOf(clip, 'p', (slide) => !parseFloat(style(slide, 'translate'))),
  placesOf(clip, 'button', (dot) => dot.ariaCurrent === 'true'),
];

async function press(clip, index) {
  clip.querySelectorAll('button')[index].click();
  await waitUntil(() => clip.paused);
  await frames(1);
}

describe("a carousel's dots", () => {
  it('each lead to their own slide, and the current one says so', async () => {
    const clip = await mount(carousel());
    await frames(1);
    expect(state(clip)).to.eql([[0], [0]]);
    for (const index of [2, 1, 3, 0, 3, 3]) {
      await press(clip, index);
      expect(state(clip)).to.eql([[index], [index]]);
    }
  });

  it('follow whatever else turns it, and leave no mark', async () => {
    const clip = await mount(carousel());
    clip.previous();
    await waitUntil(() => clip.paused && state(clip)[1][0] === 3);
    clip.currentTime = 45;
    await waitUntil(() => state(clip)[1][0] === 1);
    clip.lastChild.remove();
    expect(state(clip)[1]).to.eql([]);
  });

  it('take their slides from an attribute, and report one that is not there', async () => {
    const clip = await faulty(
      carousel('value="@attribute(data-to)"', 'loop', '<button data-to="3"></button><button data-to="9"></button>'),
    );
    await press(clip, 0);
    expect(state(clip)).to.eql([[2], [0]]);
    await press(clip, 1);
    await waitUntil(() => /no slide "9". Use a number from 1 to 4/.test(messages(clip)));
  });
});

describe('a carousel that turns by itself', () => {
  const turning = (more = '') =>
    mount(
      carousel('', 'loop autoplay')
        .replace('duration="40"', 'auto-next delay="100s"')
        .replaceAll('<mc-effect', '<mc-effect duration="40"')
        .replace('</mc-clip>', `${more}</mc-clip>`),
    );

  it('goes to a dot without its waits, forwards, back and round the end', async () => {
    const clip = await turning();
    for (const index of [1, 3, 2, 0, 3, 0]) {
      clip.currentTime += 5000;
      await press(clip, index);
      expect(state(clip)).to.eql([[index], [index]]);
    }
  });

  it('hurries only through the slides between', async () => {
    const clip = await turning();
    const speedTowards = (index) => {
      clip.currentTime = 0;
      clip.querySelectorAll('button')[index].click();
      return clip.playbackRate;
    };
    expect([1, 3, 2].map(speedTowards)).to.eql([1, -1, 4]);
  });

  it('turns by one slide for next and previous', async () => {
    const clip = await turning();
    for (const [moves, index] of [
      ['next', 1],
      ['previous', 0],
      ['previous', 3],
      ['next next', 1],
    ]) {
      clip.currentTime += 5000;
      for (const move of moves.split(' ')) clip[move]();
      await waitUntil(() => clip.paused);
      await frames(1);
      expect(state(clip), moves).to.eql([[index], [index]]);
    }
  });

  it('stays stopped after a dot or a drag, when a hover that paused it ends', async () => {
    const clip = await turning(
      '<mc-trigger event="hover" action="pause"></mc-trigger><mc-trigger source="div" drive="drag-x" snap="steps"></mc-trigger>',
    );
    const isPausedAfter = async (deed) => {
      clip.play();
      await moveTo(pointOn(clip.firstElementChild));
      await deed();
      await waitUntil(() => clip.paused);
      await moveTo([400, 400]);
      await frames();
      return clip.paused;
    };
    await moveTo([400, 400]);
    expect([
      await isPausedAfter(() => (clip.currentTime += 10)),
      await isPausedAfter(() => clickAt(pointOn(clip.querySelectorAll('button')[1]))),
      await isPausedAfter(() => dragBy(pointOn(clip.firstElementChild, 0.9), -70).then(letGo)),
    ]).to.eql([false, true, true]);
  });
});

describe('a dynamic value of a trigger', () => {
  it('is worked out for the source that fires', async () => {
    const clip = await mount(`<mc-clip><p data-step="b">B</p><p data-step="a">A</p>
      <mc-step name="a" duration="20"></mc-step><mc-step name="b" duration="20"></mc-step><mc-step duration="20"></mc-step>
      <mc-trigger event="click" source="p" action="go-to" value="@attribute(data-step)"></mc-trigger></mc-clip>`);
    for (const [index, time] of [40, 20].entries()) {
      clip.children[index].click();
      await waitUntil(() => clip.paused && clip.currentTime === time);
    }
  });
});

describe('neighbours', () => {
  const widths = (root) => [...root.querySelectorAll('.box')].map((box) => parseFloat(style(box, 'width')));

  it("count among a trigger's sources, and do not go round", async () => {
    const root = await page(`${'<div><p class="box"></p></div>'.repeat(3)}<mc-trigger event="click" source=".box">
      <mc-effect selector=":@previous" to="width: +=1" duration="0"></mc-effect><mc-effect selector=":@next" to="width: +=10" duration="0"></mc-effect></mc-trigger>`);
    for (const box of root.querySelectorAll('.box')) box.click();
    expect([widths(root), root.lastChild.problems]).to.eql([[1, 11, 10], []]);
  });

  it("go round among a group's matches", async () => {
    const clip = await mount(
      `<mc-clip>${'<p class="box"></p>'.repeat(3)}<mc-group selector=".box" at="prev-match.end"><mc-effect selector=":@previous" to="width: 9"></mc-effect></mc-group></mc-clip>`,
    );
    clip.currentTime = 500;
    expect(widths(clip)).to.eql([0, 0, 9]);
  });
});
