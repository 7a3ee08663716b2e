// The rows of docs/coming-from.md. Those for GSAP run beside GSAP itself; the others' features have files of their own.
import { gsap } from 'gsap';
import {
  at,
  boxes,
  effect,
  expect,
  expectNear,
  frames,
  mount,
  page,
  reaches,
  style,
  waitUntil,
} from '../support/page.js';

describe('coming from GSAP', () => {
  const x = (attributes, selector = '.box') =>
    `<mc-effect selector="${selector}" easing="linear" ${attributes}></mc-effect>`;
  const [A, B, C] = [1, 2, 3].map((place) => `.box:nth-child(${place})`);

  async function expectAlike(markup, build) {
    const clip = await mount(`<mc-clip>${boxes(3)}${markup}</mc-clip>`);
    const theirs = [{ x: 0 }, { x: 0 }, { x: 0 }];
    const timeline = gsap.timeline({ paused: true });
    build(timeline, theirs, { x: 100, ease: 'none' });
    expectNear([clip.duration], [timeline.duration() * 1000], 0.01);
    for (let time = 30; time < clip.duration; time += 110) {
      timeline.seek(time / 1000);
      const ours = [A, B, C].map((selector) => parseFloat(at(clip, time, 'translate', selector)) || 0);
      expectNear(
        ours,
        theirs.map((one) => one.x),
        0.2,
        `at ${time}`,
      );
    }
  }

  it('a tween, with its default ease', () =>
    expectAlike(effect('to="x: 100" duration="1s" easing="power1.out"'), (timeline, all) =>
      timeline.to(all, { x: 100, duration: 1 }),
    ));

  it('a timeline, with an overlap and a label', () =>
    expectAlike(
      `<mc-sequence>${x('name="intro" to="x: 100"', A)}${x('to="x: 100" at="prev.end-200"', B)}${x('to="x: 100" at="intro.start"', C)}</mc-sequence>`,
      (timeline, [a, b, c], to) =>
        timeline
          .addLabel('intro')
          .to(a, { ...to })
          .to(b, { ...to }, '-=0.2')
          .to(c, { ...to }, 'intro'),
    ));

  it('"<", after which the timeline goes on from the longer one', () =>
    expectAlike(
      `<mc-sequence><mc-group>${x('to="x: 100" duration="1s"', A)}${x('to="x: 100"', B)}</mc-group>${x('to="x: 100"', C)}</mc-sequence>`,
      (timeline, [a, b, c], to) =>
        timeline
          .to(a, { ...to, duration: 1 })
          .to(b, { ...to }, '<')
          .to(c, { ...to }),
    ));

  it('a stagger', () =>
    expectAlike(x('to="x: 100" delay="@stagger(0, 500)"'), (timeline, all, to) =>
      timeline.to(all, { ...to, stagger: { amount: 0.5 } }),
    ));

  it('a yoyo, and an ease', () =>
    expectAlike(effect('to="x: 100" repeats="3" alternate easing="power2.out"'), (timeline, all) =>
      timeline.to(all, { x: 100, repeat: 2, yoyo: true, ease: 'power2.out' }),
    ));
});

describe('coming from AOS', () => {
  afterEach(() => scrollTo(0, 0));

  it('reveals each element after its own delay, again on each return, and also one that is added', async () => {
    const root = await page(`<div style="height: 200vh"></div><p class="card" data-aos-delay="150">A</p>
      <mc-trigger event="view" source=".card" limit="infinite"><mc-effect from="opacity: 0; y: 100px" delay="@attribute(data-aos-delay, 0)" duration="50"></mc-effect></mc-trigger>`);
    const card = root.querySelector('.card');
    for (let visit = 0; visit < 2; visit++) {
      await reaches(card, 'opacity', '0');
      card.scrollIntoView();
      await reaches(card, 'opacity', '1');
      scrollTo(0, 0);
    }
    card.after(Object.assign(document.createElement('p'), { className: 'card', textContent: 'B' }));
    await frames();
    expect(style(card.nextSibling, 'opacity')).to.equal('0');
  });
});

describe("the manual's recipes", () => {
  const recipe = async (source) => {
    const manual = await (await fetch('/docs/coming-from.md')).text();
    const start = manual.indexOf(`<mc-trigger event="view" source="${source}"`);
    return manual.slice(start, manual.indexOf('</mc-trigger>', start) + 13);
  };

  /** Where an element starts, by how far it is from its place, its opacity and its width. */
  const startOf = async (name) => {
    const root = await page(
      `<p data-aos="${name}" data-aos-delay="9000" style="width: 100px; height: 50px; margin: 100px">A</p>${await recipe('[data-aos]')}`,
    );
    const p = root.querySelector('p');
    await waitUntil(() => p.getAnimations().some(({ playState }) => playState === 'running'));
    const { x, y, width, height } = p.getBoundingClientRect();
    const start = [x + width / 2 - p.offsetLeft - 50, y + height / 2 - p.offsetTop - 25, style(p, 'opacity'), width];
    root.remove();
    return start;
  };

  it('start each AOS animation where AOS does', async () => {
    for (const [name, expected] of Object.entries({
      fade: [0, 0, 0, 100],
      'fade-up-right': [-100, 100, 0, 100],
      'zoom-in-down': [0, -100, 0, 60],
      'zoom-out': [0, 0, 0, 120],
      'slide-up': [0, 50, 1, 100],
    }))
      expectNear(await startOf(name), expected, 1, name);
  });

  it("overshoot, and show nested elements and the site's own AOS animations", async () => {
    const root = await page(`<style>[data-aos=glow] { opacity: 0 } [data-aos=glow].aos-animate { opacity: 1 }</style>
      <div data-aos="fade-up" data-aos-easing="ease-out-back"><p data-aos="zoom-in">A</p><p data-aos="glow">B</p><p data-aos="flip-left">C</p></div>${await recipe('[data-aos]')}`);
    const outer = root.querySelector('[data-aos]');
    await waitUntil(() => outer.getBoundingClientRect().top < outer.offsetTop - 1);
    await waitUntil(() =>
      [outer, ...outer.children].every((one) => style(one, 'opacity') === '1' && !one.getAnimations().length),
    );
  });

  it("hold a WOW.js element back, and then play animate.css's animation", async () => {
    const root =
      await page(`<style>@keyframes up { from { translate: 0 9px } } .up { animation-name: up } .animated { animation-duration: 99s }</style>
      <p class="wow up" data-wow-delay="0.1s" style="margin-top: 200vh">A</p>${await recipe('.wow')}`);
    const p = root.querySelector('p');
    expect(p.checkVisibility({ opacityProperty: true, visibilityProperty: true })).to.equal(false);
    p.style.marginTop = '0';
    await waitUntil(
      () => /^0px 8/.test(style(p, 'translate')) && style(p, 'visibility') + style(p, 'opacity') === 'visible1',
    );
  });
});

describe('coming from Webimator', () => {
  it('what follows a startsWithPrevious waits for the longest, and for its endDelay', async () => {
    const clip =
      await mount(`<mc-clip>${boxes()}<mc-step><mc-group>${effect('to="x: 9" duration="1000" hiatus="100"')}${effect('to="y: 9" duration="200"')}</mc-group>
      ${effect('to="width: 100"')}</mc-step></mc-clip>`);
    expectNear([clip.duration, at(clip, 1350, 'width')], [1600, 50]);
  });
});
