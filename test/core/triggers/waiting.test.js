import { expect, frames, messages, page, reaches, style, waitUntil } from '../../support/page.js';

const GAP = '<div style="height: 200vh"></div>';
const CARD = '<p id="card" style="height: 100px; margin: 0">Text</p>';

/** Three ways to have `#card` wait for itself. */
const WAYS = {
  'a reveal': (scene, effect, trigger) =>
    `${scene}<mc-trigger event="view" source="#card" ${trigger}><mc-effect ${effect}></mc-effect></mc-trigger>`,
  'a clip with a source': (scene, effect, trigger) =>
    `<mc-clip>${scene}<mc-effect selector="#card" ${effect}></mc-effect><mc-trigger event="view" source="#card" ${trigger}></mc-trigger></mc-clip>`,
  'a clip with a scope': (scene, effect, trigger) =>
    `${scene}<mc-clip scope="#card"><mc-effect selector=":scope" ${effect}></mc-effect><mc-trigger event="view" ${trigger}></mc-trigger></mc-clip>`,
};

for (const [way, markup] of Object.entries(WAYS)) {
  describe(`waiting to be seen, as ${way}`, () => {
    afterEach(() => scrollTo(0, 0));

    async function waiting(effect, { scene = CARD, trigger = '' } = {}) {
      const root = await page(GAP + markup(scene, `${effect} duration="60"`, trigger) + GAP);
      root.style.width = 'auto';
      const card = root.querySelector('#card');
      const ends = [];
      root.addEventListener('mc-finish', () => ends.push(true));
      await frames();
      // Puts the top of its place this far above the bottom of the screen.
      const show = (pixels) =>
        scrollTo(
          0,
          root.firstElementChild.nextElementSibling.getBoundingClientRect().bottom + scrollY - innerHeight + pixels,
        );
      return { root, card, ends, show };
    }

    const masked = (css) => `<div style="overflow: hidden"><style>#card { ${css} }</style>${CARD}</div>`;
    for (const [what, effect, scene] of [
      ['a wipe', 'preset="wipe-in"'],
      ['a first frame above its place', 'from="y: -900"'],
      ['a first frame below its place', 'from="y: 900"'],
      ['an offset inside a mask', 'from="y: 100%"', masked('')],
      ['a first frame with no size', 'from="scale: 0"'],
      ['a first frame that is out of the flow', 'preset="fade-in" options="hide: display"'],
      ["the page's own offset inside a mask", 'to="transform: none"', masked('transform: translateY(120%)')],
      ["the page's own offset upwards", 'to="y: 0"', `<style>#card { translate: 0 -300px }</style>${CARD}`],
      ["the page's own clip-path", 'to="clip-path: inset(0)"', masked('clip-path: inset(0 100% 0 0)')],
    ]) {
      it(`fires when its place is seen and not before, with ${what}`, async () => {
        const { ends, show } = await waiting(effect, { scene, trigger: 'threshold="0.5"' });
        for (const pixels of [-20, 30]) {
          show(pixels);
          await frames(8);
        }
        expect(ends).to.eql([]);
        show(70);
        await waitUntil(() => ends.length === 1);
      });
    }

    it('neither widens the page nor leaves its place, and stays in reach', async () => {
      const { card, root } = await waiting('preset="slide-in" options="from: right; distance: 300" from="y: 100"');
      const { scrollWidth, clientWidth } = document.documentElement;
      expect([scrollWidth, style(card, 'opacity'), style(card, 'visibility')]).to.eql([clientWidth, '0', 'visible']);
      expect(card.getBoundingClientRect().top).to.be.closeTo(root.children[1].getBoundingClientRect().bottom, 0.5);
    });

    for (const from of ['y: 200', 'top: 200px']) {
      it(`fires once while it is parked on the edge, from ${from}`, async () => {
        const scene = `<style>#card { position: relative; top: 0 }</style>${CARD}`;
        const { ends, show, card } = await waiting(`from="opacity: 0; ${from}" repeats="3"`, {
          scene,
          trigger: 'limit="infinite"',
        });
        show(10);
        await waitUntil(() => ends.length);
        await frames(25);
        expect([ends.length, style(card, 'opacity')]).to.eql([1, '1']);
      });
    }

    it('waits for as long as the page gives its source no place', async () => {
      const { card, show, ends } = await waiting('preset="fade-in"', {
        scene: '<div style="height: 99px"><p id="card" hidden>Text</p></div>',
      });
      show(90);
      await frames(8);
      expect([ends, card.checkVisibility()]).to.eql([[], false]);
      card.hidden = false;
      await waitUntil(() => ends.length && style(card, 'opacity') === '1');
    });

    it('fires each time that its place is seen, while a class is what brings it in', async () => {
      const scene = masked('transform: translateY(120%); &.on { transform: none }');
      const { card, show, ends } = await waiting('add-class="on"', { scene, trigger: 'limit="infinite"' });
      for (const pass of [1, 2]) {
        show(50);
        await waitUntil(() => ends.length === pass && card.className === 'on');
        scrollTo(0, 0);
        await frames(5);
      }
    });

    it("is not fired by an ancestor's entrance", async () => {
      const scene = `<section><div style="height: 400px"></div>${CARD}</section>
        <mc-trigger event="ping" source="section"><mc-effect from="y: -400" duration="60s"></mc-effect></mc-trigger>`;
      const { root, ends, show } = await waiting('from="opacity: 0"', { scene });
      show(200);
      root.querySelector('section').dispatchEvent(new Event('ping'));
      await frames(10);
      expect(ends).to.eql([]);
      show(450);
      await waitUntil(() => ends.length);
    });

    it('waits unseen under an !important opacity', async () => {
      const { card, show } = await waiting('preset="wipe-in"', {
        scene: `<style>#card { opacity: 0.75 !important }</style>${CARD}`,
      });
      expect(style(card, 'opacity')).to.equal('0');
      show(50);
      await reaches(card, 'opacity', '0.75');
    });

    it("prints its end, even where the page's CSS hides it", async () => {
      const { card } = await waiting('to="opacity: 1"', { scene: `<style>#card { opacity: 0 }</style>${CARD}` });
      const seen = ['beforeprint', 'afterprint'].map(
        (type) => dispatchEvent(new Event(type)) && style(card, 'opacity'),
      );
      expect(seen).to.eql(['1', '0']);
    });
  });
}

describe('a clip that waits to be seen', () => {
  const clipOf = async (effect, trigger = '') =>
    (
      await page(
        `${GAP}<mc-clip>${CARD}<mc-effect selector="#card" ${effect}></mc-effect><mc-trigger event="view" ${trigger}></mc-trigger></mc-clip>`,
      )
    ).lastChild;

  it('keeps a first frame that shows something and does no harm, and shows a seek as it is', async () => {
    expect(style((await clipOf('from="scale: 0.5"')).firstChild, 'scale')).to.equal('0.5');
    const clip = await clipOf('from="opacity: 0; y: 40"');
    expect([250, 0].map((time) => ((clip.currentTime = time), style(clip.firstChild, 'translate')))).to.eql([
      '0px 20px',
      'none',
    ]);
  });

  it('keeps what a link leads to in its place', async () => {
    await page('<a href="#card">Link</a>');
    expect(style((await clipOf('from="y: 40"')).firstChild, 'translate')).to.equal('none');
  });

  it('says so and hides nothing while its source matches nothing, and waits once it does', async () => {
    const clip = await clipOf('from="opacity: 0"', 'source=".late"');
    expect([messages(clip).join().includes('nothing matches this source'), style(clip.firstChild, 'opacity')]).to.eql([
      true,
      '1',
    ]);
    clip.firstChild.className = 'late';
    await frames();
    expect([messages(clip), style(clip.firstChild, 'opacity'), clip.paused]).to.eql([[], '0', true]);
  });
});

describe('a reaction follows the page', () => {
  async function fired(scene, effect, trigger = '') {
    const root = await page(
      `${scene}<mc-trigger event="click" source="p" ${trigger}><mc-effect ${effect}></mc-effect></mc-trigger>`,
    );
    const source = root.querySelector('p');
    const finished = new Promise((resolve) => root.addEventListener('mc-finish', resolve));
    source.click();
    return { root, source, finished };
  }

  it('emits mc-finish once, with its sources, and puts back a class that the page overwrote', async () => {
    const { root, source, finished } = await fired('<p>Text</p>', 'add-class="on" duration="20"');
    const { target, detail } = await finished;
    expect([target.localName, detail.sources]).to.eql(['mc-trigger', [source]]);
    let again = 0;
    root.addEventListener('mc-finish', () => again++);
    source.className = 'other';
    await frames();
    expect([source.className, again]).to.eql(['other on', 0]);
    root.lastChild.remove();
    await frames();
    expect(source.className).to.equal('other');
  });

  it('keeps to the targets that it picked, and leaves alone what a later reaction took over', async () => {
    const { root, source, finished } = await fired(
      '<p>Text</p><b class="off"></b><b></b>',
      'selector=".off" remove-class="off" to="opacity: 0.5" duration="0"',
    );
    await finished;
    const [first, second] = root.querySelectorAll('b');
    root.insertAdjacentHTML(
      'beforeend',
      '<mc-trigger event="ping" source="p"><mc-effect selector="b" to="opacity: 0.25" duration="0"></mc-effect></mc-trigger>',
    );
    await root.lastChild.ready;
    source.dispatchEvent(new Event('ping'));
    second.className = first.className = 'off';
    await frames();
    expect([first.className, second.className, style(first, 'opacity')]).to.eql(['', 'off', '0.25']);
  });

  it('measures again after a resize, when it has finished', async () => {
    const scene = '<p style="width: 20px">Text</p><div style="width: 20px; margin-left: 50%" id="goal">Goal</div>';
    const { root, source, finished } = await fired(scene, 'preset="move-to" options="target: #goal" duration="20"');
    await finished;
    root.style.width = '400px';
    dispatchEvent(new Event('resize'));
    await frames();
    expect(source.getBoundingClientRect().x).to.be.closeTo(root.querySelector('#goal').getBoundingClientRect().x, 0.5);
  });

  it('cuts its lines again while it plays, and keeps its time', async () => {
    const { source } = await fired(
      '<p style="font: 20px TestMono; width: 20ch">one two three</p>',
      'split="lines" from="opacity: 0" duration="20s"',
    );
    await frames(6);
    const before = +style(source.querySelector('motion-line'), 'opacity');
    source.style.width = '5ch';
    await waitUntil(() => source.querySelectorAll('motion-line').length === 3);
    expect(+style(source.querySelector('motion-line'), 'opacity')).to.be.within(before, 0.5);
    expect(before).to.be.above(0);
  });

  it('leaves its result on a target that is taken off the page and comes back', async () => {
    const { root, source } = await fired('<p>Text</p>', 'add-class="on" to="opacity: 0.5" duration="60s"');
    source.remove();
    await frames();
    root.prepend(source);
    expect([source.className, style(source, 'opacity')]).to.eql(['on', '0.5']);
    root.lastChild.remove();
    await frames();
    expect([source.className, style(source, 'opacity')]).to.eql(['', '1']);
  });

  it('lets go of a target that leaves the page', async () => {
    const { source } = await fired(
      '<p>Some text</p>',
      'preset="type" to="opacity: 0" duration="60s" repeats="infinite"',
    );
    expect(source.textContent).to.equal('');
    source.remove();
    await frames();
    expect(source.outerHTML).to.equal('<p>Some text</p>');
  });
});
