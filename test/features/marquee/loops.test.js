import fc from 'fast-check';
import { click, moveTo, pointOn, press } from '../../support/input.js';
import {
  boxes,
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

const marquee = (html, options = '', css = 'width: 300px') =>
  mount(
    `<mc-clip><div id="belt" style="${css}">${html}</div><mc-effect selector="#belt" preset="marquee" options="${options}"></mc-effect></mc-clip>`,
  );

/** The pieces that show at a time, in order, as their text and their two edges within the box. */
function piecesAt(clip, time, isUpright = false) {
  clip.currentTime = time;
  const belt = clip.querySelector('#belt');
  const [start, end] = isUpright ? ['top', 'bottom'] : ['left', 'right'];
  const frame = belt.getBoundingClientRect();
  return [...belt.children]
    .map((child) => [
      child.textContent,
      ...[start, end].map((side) => child.getBoundingClientRect()[side] - frame[start]),
    ])
    .sort((a, b) => a[1] - b[1]);
}

describe('a marquee', () => {
  it('gives a click on a copy to its original', async () => {
    const clip = await marquee('<p><button>One</button></p>');
    const clicked = [];
    clip.addEventListener('click', ({ target }) => clicked.push(target));
    await click(clip.querySelector('[data-mc-copy] button'));
    expect(clicked).to.eql([clip.querySelector('button')]);
  });

  it('fills its box with even gaps at its speed, at any width, gap and direction', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: 15, max: 300 }), { minLength: 1, maxLength: 4 }),
        fc.nat(30),
        fc.integer({ min: 50, max: 700 }),
        fc.constantFrom('left', 'right', 'up', 'down'),
        fc.constantFrom('ltr', 'rtl'),
        fc.nat(100_000),
        async (sizes, gap, room, direction, reading, time) => {
          const isUpright = /up|down/.test(direction);
          const side = isUpright ? 'height' : 'width';
          const html = sizes
            .map((size, index) => `<b style="${side}: ${size}px; overflow: hidden">${index}</b>`)
            .join(' ');
          const clip = await marquee(
            html,
            `direction: ${direction}; speed: 100`,
            `${side}: ${room}px; gap: ${gap}px; direction: ${reading}`,
          );
          const [pieces, later] = [time, time + 10].map((moment) => piecesAt(clip, moment, isUpright));
          expect([pieces[0][1] <= gap + 0.1, pieces.at(-1)[2] >= room - gap - 0.1]).to.eql([true, true]);
          expectNear(
            pieces.slice(1).map(([, start], index) => start - pieces[index][2]),
            pieces.slice(1).map(() => gap),
          );
          const period = sizes.reduce((sum, size) => sum + size + gap, 0);
          expectNear(
            [((later[0][1] - pieces[0][1] + period * 1.5) % period) - period / 2],
            [/left|up/.test(direction) ? -1 : 1],
          );
          clip.parentNode.remove();
        },
      ),
      { seed: 17, numRuns: 40, includeErrorInReport: true },
    ));

  it('has copies that only look the same: unfocusable, unread, with no ids, and picked by nothing', async () => {
    const clip = await marquee(
      '<style>#first { color: red } a:nth-of-type(2) { font-weight: 700 }</style><a id="first" href="#">One</a><a href="#">Two</a>',
    );
    const copies = [...clip.querySelectorAll('a')].slice(2);
    expect(copies.length).to.be.above(1);
    expect(copies.every((copy) => copy.tabIndex === -1 && copy.ariaHidden === 'true' && !copy.id)).to.equal(true);
    expect([style(copies[0], 'color'), style(copies[1], 'font-weight')]).to.eql(['rgb(255, 0, 0)', '700']);
    expect(JSON.stringify(clip)).not.to.match(/tabindex|data-mc/);
    const other = await mount(
      '<mc-clip scope="#belt"><mc-effect selector="a" to="opacity: 0" at="@expression(index * 500)"></mc-effect></mc-clip>',
    );
    expect(other.duration).to.equal(1000);
  });

  const WORDS = '<b style="width: 100px">One</b><b style="width: 100px">Two</b>';

  it('keeps its copies in line under a rotation', async () => {
    const clip = await marquee(WORDS, '', 'width: 300px; rotate: -6deg');
    expectNear(
      [...clip.querySelectorAll('b')].map(({ offsetLeft, offsetTop }) => offsetLeft + 1000 * offsetTop),
      [0, 100, 200, 300, 400, 500],
      1,
    );
  });

  for (const direction of ['left', 'right'])
    it(`keeps its place when an item grows, after many laps to the ${direction}`, async () => {
      const clip = await marquee(WORDS, `direction: ${direction}`);
      const [[, before]] = piecesAt(clip, 100_500);
      clip.querySelectorAll('b')[1].style.width = '137px';
      await clip.ready;
      expectNear([piecesAt(clip, 100_500)[0][1], piecesAt(clip, 100_500)[2][1]], [before, before + 237]);
    });

  it('shows the copies of items that wait to be revealed', async () => {
    const root =
      await page(`<mc-clip><div id="belt" style="margin-top: 200vh; width: 300px">${WORDS}</div><mc-effect selector="#belt" preset="marquee"></mc-effect></mc-clip>
      <mc-trigger event="view" source="#belt b"><mc-effect preset="fade-in" duration="20"></mc-effect></mc-trigger>`);
    root.querySelector('#belt').style.width = '310px';
    await frames();
    root.querySelector('#belt').style.marginTop = '0';
    await waitUntil(() =>
      [...root.querySelectorAll('b')].every((b) => style(b, 'opacity') + style(b, 'visibility') === '1visible'),
    );
  });

  it("gives a copy the page's :hover and a hover's reaction, as it runs on", async () => {
    const root =
      await page(`<style>b:hover { color: red }</style><mc-clip><div id="belt" style="width: 300px; height: 40px">${WORDS}</div><mc-effect selector="#belt" preset="marquee"></mc-effect></mc-clip>
      <mc-trigger event="hover" source="#belt b"><mc-effect to="y: -2" duration="20"></mc-effect></mc-trigger>`);
    root.querySelector('mc-clip').currentTime = 500;
    const copy = root.querySelector('[data-mc-copy]');
    await moveTo(pointOn(copy));
    await waitUntil(() => `${style(copy, 'color')} ${style(copy, 'translate')}` === 'rgb(255, 0, 0) -30px -2px');
    await moveTo([700, 400]);
  });

  it('gives its copies the colours of a new theme, also one that fades in', async () => {
    const clip = await marquee(
      `<style>b { color: blue; transition: color 60ms } .dark b { color: lime }</style>${WORDS}`,
    );
    await frames();
    clip.parentNode.classList.add('dark');
    await waitUntil(() => [...clip.querySelectorAll('b')].every((b) => style(b, 'color') === 'rgb(0, 255, 0)'));
  });

  it('runs bare text, keeps its box, follows a change, and leaves nothing', async () => {
    const html = 'Breaking <b>news</b> today';
    const clip = await marquee(html, '', 'width: 120px');
    const belt = clip.firstChild;
    expect([belt.offsetWidth, document.documentElement.scrollWidth > 1100]).to.eql([120, false]);
    const plain = (await page(`<span>${html}</span>`)).lastChild;
    const [whole, bold] = [plain, plain.children[0]].map((part) => part.getBoundingClientRect());
    const [first, second, third, again] = piecesAt(clip, 0);
    expect([first, second, third, again].map(([text]) => text)).to.eql(['Breaking', 'news', 'today', 'Breaking']);
    expectNear([first[1], second[1], third[2], again[1]], [0, bold.x - whole.x, whole.width, whole.width + 10], 0.6);
    const count = belt.children.length;
    belt.style.width = '900px';
    await waitUntil(() => belt.children.length > count + 3);
    clip.lastChild.remove();
    await clip.ready;
    expect([belt.innerHTML, belt.getAttributeNames(), clip.getAnimations({ subtree: true })]).to.eql([
      html,
      ['id', 'style'],
      [],
    ]);
  });

  it('plays as a reaction, with animations that the browser repeats by itself', async () => {
    const root = await page(
      '<p style="width: 200px"><i>A word</i></p><mc-trigger event="load"><mc-effect selector="p" preset="marquee"></mc-effect></mc-trigger>',
    );
    await waitUntil(() => root.querySelectorAll('i').length > 1);
    const animations = root.getAnimations({ subtree: true });
    expect(animations.map(({ playState, effect }) => `${playState} ${effect.getTiming().iterations}`)).to.eql(
      [...root.querySelectorAll('i')].map(() => 'running Infinity'),
    );
  });

  it('stands still for the keyboard, which can then see every item', async () => {
    const clip = await marquee('<button style="width: 250px">A</button>'.repeat(3));
    clip.currentTime = 1500;
    const buttons = [...clip.querySelectorAll('button')];
    buttons[0].focus();
    await press('Tab');
    await press('Tab');
    await frames();
    const [box, frame] = [buttons[2], clip.firstChild].map((element) => element.getBoundingClientRect());
    expect([document.activeElement === buttons[2], box.left >= frame.left - 1, box.right <= frame.right + 1]).to.eql([
      true,
      true,
      true,
    ]);
  });

  it('reports a target that has no row of children', async () => {
    const clip = await faulty('<mc-clip><img><mc-effect selector="img" preset="marquee"></mc-effect></mc-clip>');
    expect(messages(clip).join()).to.include('can hold a row of children');
  });
});

describe('steps in a loop', () => {
  const steps = (count, last = '') =>
    Array.from(
      { length: count },
      (_, index) => `<mc-step ${index === count - 1 ? last : ''}>${effect('to="width: +=10" duration="40"')}</mc-step>`,
    ).join('');

  async function timesAfter(clip, ...presses) {
    const times = [];
    for (const moves of presses) {
      for (const move of moves.split(' ')) clip[move]();
      await waitUntil(() => clip.paused);
      times.push(clip.currentTime);
    }
    return times;
  }

  it('wrap both ways, with the two ends as one stop', async () => {
    const clip = await mount(`<mc-clip loop>${boxes()}${steps(3)}</mc-clip>`);
    expect(await timesAfter(clip, 'previous', 'next', 'next', 'previous', 'previous')).to.eql([80, 120, 40, 0, 80]);
  });

  it('add quick presses up across the end', async () => {
    const clip = await mount(`<mc-clip loop>${boxes()}${steps(3)}</mc-clip>`);
    expect(
      await timesAfter(
        clip,
        'next next next next next',
        'previous previous previous previous',
        'previous previous next next',
      ),
    ).to.eql([80, 40, 40]);
  });

  it('pass through an end that is no stop', async () => {
    const clip = await mount(`<mc-clip loop>${boxes()}${steps(3, 'auto-next')}</mc-clip>`);
    expect(await timesAfter(clip, 'next next', 'next', 'previous')).to.eql([80, 40, 80]);
  });

  it('do not wrap without loop', async () => {
    const clip = await mount(`<mc-clip>${boxes()}${steps(2)}</mc-clip>`);
    expect(await timesAfter(clip, 'previous', 'next next next')).to.eql([0, 80]);
  });

  it('are one for each match with prev-match, and :@next reaches round to the first', async () => {
    const clip = await mount(
      `<mc-clip loop>${boxes(3)}<mc-step selector=".box" at="prev-match.end"><mc-effect selector=":@next" to="width: 10" duration="40"></mc-effect></mc-step></mc-clip>`,
    );
    const widths = () => [...clip.querySelectorAll('.box')].map((box) => style(box, 'width'));
    expect([...(await timesAfter(clip, 'next')), ...widths()]).to.eql([40, '0px', '10px', '0px']);
    expect([...(await timesAfter(clip, 'next next')), widths()[0]]).to.eql([120, '10px']);
    expect(
      messages(await faulty('<mc-clip><mc-effect selector=":@next" to="x: 1"></mc-effect></mc-clip>')).join(),
    ).to.include('a group or a step that has a selector');
  });
});

describe('a marquee with thousands of children', () => {
  it('is refused, with the way round that', async () => {
    const clip = await faulty(
      `<mc-clip><div id="belt">${'<b>item</b>'.repeat(1001)}</div><mc-effect selector="#belt" preset="marquee"></mc-effect></mc-clip>`,
    );
    expect(messages(clip).join()).to.contain('more than 1000. Put them in one element');
    expect(clip.querySelectorAll('b')).to.have.length(1001);
  });
});
