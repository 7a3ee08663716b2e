import fc from 'fast-check';
import { fixtureCleanup } from '@open-wc/testing';
import { boxes, effect, expect, expectNear, frames, mount, page, style, waitUntil } from '../../support/page.js';

const long = (
  first = 'to="x: 10"',
) => `<mc-clip>${Array.from({ length: 10 }, (_, index) => `<p id="e${index}"></p>`).join('')}<mc-effect duration="60s"></mc-effect><mc-sequence>
  <mc-effect selector="#e0" ${first}></mc-effect>${Array.from({ length: 210 }, (_, index) => `<mc-effect selector="#e${index % 5}" to="x: +=1; opacity: 0.${index % 9}" duration="40"></mc-effect>`).join('')}
  </mc-sequence><mc-effect selector="#e9" to="x: 9"></mc-effect></mc-clip>`;

const look = (clip) =>
  [100, 450, 2000]
    .map(
      (time) => (
        (clip.currentTime = time),
        [...clip.querySelectorAll('p')].map((p) => style(p, 'translate') + style(p, 'opacity'))
      ),
    )
    .join();

describe('long timelines', () => {
  it("leave other targets' animations alone when one effect changes", async () => {
    const clip = await mount(long());
    await waitUntil(async () => {
      const [before] = clip.querySelector('#e9').getAnimations();
      clip.querySelector('[selector]').to = `x: ${Math.random()}`;
      await clip.ready;
      return clip.querySelector('#e9').getAnimations()[0] === before;
    });
  });

  it('keep an effect on its pseudo-element when that effect changes', async () => {
    const clip = await mount(
      `${long().replace('"#e9"', '"#e9::before"')}<style>#e9::before { content: ""; display: block }</style>`,
    );
    clip.lastElementChild.to = 'x: 50';
    clip.currentTime = 500;
    const target = clip.querySelector('#e9');
    expect([getComputedStyle(target, '::before').translate, style(target, 'translate')]).to.eql(['50px', 'none']);
  });

  it('show after any one change what a fresh compile shows', () => {
    const changes = fc.constantFrom(
      ['to', 'x: 70'],
      ['to', 'opacity: 0; y: 4'],
      ['from', 'x: -9'],
      ['duration', '900'],
      ['delay', '200'],
      ['easing', 'easeInQuad'],
      ['repeats', '2'],
      ['selector', '#e7'],
      ['keep', 'false'],
      ['preset', 'shake'],
    );
    const check = async (list) => {
      const clip = await mount(long());
      await frames(2);
      for (const [name, value] of list) {
        clip.querySelector('[selector]').setAttribute(name, value);
        await clip.ready;
      }
      const [patched, html] = [look(clip), clip.outerHTML];
      fixtureCleanup();
      expect(patched).to.equal(look(await mount(html)));
    };
    return fc.assert(
      fc.asyncProperty(fc.array(changes, { minLength: 1, maxLength: 3 }), check).afterEach(fixtureCleanup),
      { seed: 9, numRuns: 20, includeErrorInReport: true },
    );
  });
});

describe('many targets', () => {
  it('each end on their own value, and each move at their own time', async () => {
    const styles = ['', '', 'opacity: 0.5; translate: 10px', '', 'opacity: 0.5; translate: 10px'];
    const clip = await mount(`<mc-clip>${styles.map((css) => `<p style="${css}"></p>`).join('')}
      <mc-effect selector="p" from="opacity: 0; x: 100" duration="400" delay="@stagger(0, 400)"></mc-effect></mc-clip>`);
    const shown = (name) => [...clip.querySelectorAll('p')].map((p) => +(parseFloat(style(p, name)) || 0).toFixed(3));
    clip.currentTime = 400;
    expect(shown('opacity')).to.eql([1, 0.75, 0.25, 0.25, 0]);
    expect(shown('translate')).to.eql([0, 25, 55, 75, 100]);
    clip.currentTime = 800;
    expect([shown('opacity'), clip.getAnimations({ subtree: true })]).to.eql([[1, 1, 0.5, 1, 0.5], []]);
  });

  it('let go only where a value that depends on the target is its own', async () => {
    const clip =
      await mount(`<mc-clip>${[10, 20].map((size) => `<p style="font-size: ${size}px; letter-spacing: 10px"></p>`).join('')}
      <mc-effect selector="p" from="letter-spacing: 0px" to="letter-spacing: 1em"></mc-effect></mc-clip>`);
    clip.finish();
    expect([...clip.querySelectorAll('p')].map((p) => style(p, 'letter-spacing'))).to.eql(['10px', '20px']);
  });

  it('go on with one property of a shared animation when a reaction takes the other', async () => {
    const root = await page(`<p id="shared"></p>
      <mc-trigger event="one" source="#shared"><mc-effect from="x: 100; opacity: 0.2" to="x: 200; opacity: 0.4" duration="1000s"></mc-effect></mc-trigger>
      <mc-trigger event="two" source="#shared"><mc-effect to="opacity: 0.9" duration="0"></mc-effect></mc-trigger>`);
    const box = root.querySelector('p');
    for (const type of ['one', 'two']) box.dispatchEvent(new Event(type));
    expectNear([parseFloat(style(box, 'translate'))], [100], 1);
    expect(style(box, 'opacity')).to.equal('0.9');
    expect(box.getAnimations().map(({ effect }) => 'opacity' in effect.getKeyframes()[0])).to.eql([false, true]);
  });

  it('share one animation where they can, and show what a small clip shows', async () => {
    const effects =
      effect(
        'from="opacity: 0.2" to="x: 50; rotate: 90; width: 30; color: red; opacity: 0.7" delay="100" easing="easeOutBack"',
      ) + effect('to="scale: 2" at="50"');
    const [small, large] = [
      await mount(`<mc-clip>${boxes()}${effects}</mc-clip>`),
      await mount(`<mc-clip>${boxes(120)}${effects}</mc-clip>`),
    ];
    const shown = (box) =>
      [300, 0, 600, 150].map(
        (time) => (
          (box.parentNode.currentTime = time),
          ['opacity', 'translate', 'rotate', 'width', 'color', 'scale'].map((name) => style(box, name))
        ),
      );
    expect(shown(large.children[119])).to.eql(shown(small.firstChild));

    expect(large.children[119].getAnimations().length).to.be.below(6);
  });
});

describe('a loop off the screen', () => {
  afterEach(() => scrollTo(0, 0));

  it('sleeps when it is a marquee on its own scope', async () => {
    const root = await page(`<p id="row"><b>One</b><b>Two</b></p><p style="height: 500vh"></p>
      <mc-clip scope="#row" autoplay><mc-effect selector=":scope" preset="marquee"></mc-effect></mc-clip>`);
    const state = () => root.querySelector('b').getAnimations()[0]?.playState;
    await waitUntil(() => state() === 'running');
    scrollTo(0, 3 * innerHeight);
    await waitUntil(() => state() === 'paused');
  });

  it('does not sleep because it starts its own scope from there', async () => {
    const clip = await mount(
      '<mc-clip scope="#news" autoplay loop><mc-effect selector=":scope" from="x: 300vw" duration="60s"></mc-effect></mc-clip><p id="news">News</p>',
    );
    await frames(6);
    expect(clip.scene.getAnimations()[0].playState).to.equal('running');
  });

  it('does not sleep when a target is fixed to the screen', async () => {
    const clip = await mount(
      `<mc-clip autoplay loop style="margin-top: 500vh"><p style="position: fixed; top: 0">News</p><mc-effect selector="p" from="x: 300vw" duration="60s"></mc-effect></mc-clip>`,
    );
    await frames(6);
    expect(clip.firstChild.getAnimations()[0].playState).to.equal('running');
  });

  it('draws nothing, and is where it should be when it comes back', async () => {
    const clip = await mount(
      `<mc-clip autoplay loop style="margin-top: 500vh">${boxes()}${effect('to="width: 1000" duration="10s"')}</mc-clip>`,
    );
    await waitUntil(() => clip.currentTime > 50 && clip.firstChild.getAnimations()[0]?.playState !== 'running');
    await frames();
    clip.scrollIntoView();
    await waitUntil(() => clip.firstChild.getAnimations()[0]?.playState === 'running');
    await frames(1);
    expectNear([style(clip.firstChild, 'width')], [clip.currentTime / 10], 2);
  });
});
