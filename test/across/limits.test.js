import { boxes, expect, faulty, frames, messages, mount, page, waitUntil } from '../support/page.js';

describe('work that multiplies with no time passing is stopped', () => {
  for (const [what, sheet] of Object.entries({
    'a callback that fires itself twice': 'p:go { duration: 0; opacity: .5 } go:callback { eventName: go go; }',
    'loops in loops': 'div:go { loop: 99; b { loop: 99; i { loop: 99; p { loop: 99; duration: 0; top: +=1px } } } }',
  })) {
    it(`in ${what}`, async () => {
      const root =
        await page(`<div><b><i><p>x</p></i></b></div><mc-trigger event="click" source="p" fire="go"></mc-trigger>
        <mc-sheet><script type="text/mss">${sheet}</script></mc-sheet>`);
      root.querySelector('p').click();
      await waitUntil(() => /no time passing/.test(messages(root.lastChild).join()));
    });
  }
});

describe('a clip and all inside it have one budget', () => {
  const problemsIn = (clip) => [clip, ...clip.scene.querySelectorAll('mc-clip')].flatMap(messages).join();
  const rows = (count) => `<mc-clip><template><i mc-for="n" mc-of="${count}"></i></template></mc-clip>`;

  it('of rows', async () => {
    const clip = await faulty(`<mc-clip><h1>Title</h1>${rows(9999).repeat(100)}</mc-clip>`);
    const filled = () => [...clip.querySelectorAll('mc-clip')].filter(({ scene }) => scene.children.length);
    expect(problemsIn(clip)).to.include('30,000 rows');
    expect(filled()).to.have.length(3);

    filled()[0].remove();
    clip.insertAdjacentHTML('beforeend', rows(9999));
    await clip.ready;
    expect(filled()).to.have.length(3);
  });

  it('that clips side by side do not share', async () => {
    const root = await page(rows(9999).repeat(4));
    expect([...root.querySelectorAll('mc-clip')].flatMap(messages)).to.eql([]);
  });

  it('of elements', async () => {
    const clip = await faulty(
      `<mc-clip><template><p mc-for="n" mc-of="9000">${'<i></i>'.repeat(99)}</p></template></mc-clip>`,
    );
    expect(messages(clip).join()).to.include('200,000 elements');
  });

  it('of characters, which inner clips multiply', async () => {
    const level = (depth) =>
      depth
        ? `<mc-clip params="a: ${'{{ params.a }}'.repeat(100)}"><template>${level(depth - 1)}</template></mc-clip>`
        : '<p hidden>{{ params.a }}</p>';
    let clip = await faulty(`<mc-clip params="a: ${'x'.repeat(2000)}"><template>${level(3)}</template></mc-clip>`);
    const said = [];
    for (; clip; clip = clip.scene.querySelector('mc-clip')) said.push(...messages(clip));
    expect(said.join()).to.include('10,000,000 characters');
  });

  it("of elements, with a marquee's copies", async () => {
    const item = `<p style="width: 1px"><span hidden>${'<b></b>'.repeat(400)}</span></p>`;
    const clip = await faulty(
      `<mc-clip><div>${item}</div><mc-effect selector="div" preset="marquee"></mc-effect></mc-clip>`,
    );
    expect([/200,000 elements/.test(messages(clip)), clip.firstChild.children.length]).to.eql([true, 1]);
  });

  for (const begin of ['{alignat}{999999999}', '{alignedat} {1e9}', '{alignat*}{9 999 999}'])
    it(`of elements, with the columns of ${begin}`, async () => {
      const tex = `\\begin${begin}a&amp;b\\end${/{.*?}/.exec(begin)}`;
      const board = await faulty(
        `<mc-geom-board><mc-shape type="formula" args="0, 0, ${tex}"></mc-shape></mc-geom-board>`,
      );
      expect(messages(board).join()).to.include('200,000 elements');
    });

  it('of shapes', async () => {
    const many = await faulty(
      `<mc-geom-board>${'<mc-shape type="point" args="0, 0"></mc-shape>'.repeat(5001)}</mc-geom-board>`,
    );
    expect(messages(many).join()).to.include('5,000 shapes');
  });

  it("of shapes, with a polygon's corners", async () => {
    const board = await faulty(`<mc-geom-board><mc-shape name="A" type="point" args="0, 0"></mc-shape>
      <mc-shape type="polygon" args="${Array(2500).fill('1 1')}"></mc-shape></mc-geom-board>`);
    expect([/5,000 shapes/.test(messages(board)), !!board.entity('A')]).to.eql([true, true]);
  });

  it('of clips', async () => {
    const loop = (inner) => `<mc-clip mc-for="n" mc-of="40"><template>${inner}</template></mc-clip>`;
    const clip = await faulty(`<mc-clip><template>${loop(loop(loop('x')))}</template></mc-clip>`);
    expect(problemsIn(clip)).to.include('1,000 clips');
  });
});

describe('derivatives', () => {
  const board = (count) => `<mc-geom-board><mc-shape name="d0" type="functiongraph" args="x"></mc-shape>
    ${Array.from({ length: count }, (_, index) => `<mc-shape name="d${index + 1}" type="derivative" args="d${index}"></mc-shape>`).join('')}</mc-geom-board>`;

  it('may follow from one another four times, and no more', async () => {
    expect((await mount(board(4))).entity('d1').Y(2)).to.be.closeTo(1, 1e-3);
    const long = await faulty(board(12));
    expect(messages(long).join()).to.include('over 4 derivatives');
    expect([!!long.entity('d4'), !!long.entity('d5')]).to.eql([true, false]);
  });
});

describe('reactions', () => {
  it('leave no pile of animations after ten thousand firings, and nothing once the trigger is gone', async () => {
    const root = await page(
      `${boxes(5)}<mc-trigger event="click" source=".box"><mc-effect to="x: +=1; opacity: @rand(0, 1)" duration="60s"></mc-effect></mc-trigger>`,
    );
    for (let count = 1; count <= 10_000; count++) {
      root.querySelector('.box').click();
      // The browser holds on to cancelled animations until its next frame, and slows down with each.
      if (count % 250 === 0) await frames(1);
    }
    expect(root.getAnimations({ subtree: true })).to.have.length(1);
    root.querySelector('mc-trigger').remove();
    await frames(1);
    expect(root.getAnimations({ subtree: true })).to.eql([]);
  });
});
