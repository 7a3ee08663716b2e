import { expect, expectNear, frames, mount, page, reaches, style, waitUntil } from '../../support/page.js';

const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/dist/motion-clip.css' });
before(() => new Promise((loaded) => document.head.appendChild(link).addEventListener('load', loaded)));
afterEach(() => scrollTo(0, 0));

const BOX = 'position: absolute; left: 100px; top: 100px; width: 120px; height: 60px; margin: 0';
const GAP = '<div style="height: 200vh"></div>';

const lookOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  const numbers = (name) =>
    (style(element, name).match(/[\d.]+(e-\d+)?/g) ?? [0]).reduce((sum, part) => sum + Number(part), 0);
  return [x, y, width, height, numbers('opacity') * 100, numbers('filter') * 10, numbers('clip-path')];
};

describe("the stylesheet's frames are the engine's", () => {
  const SIDES = ['top', 'right', 'bottom', 'left'];
  const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];
  const ENTRANCES = {
    'fade-in': [],
    'fly-in': ['from', ...SIDES, ...CORNERS],
    'slide-in': ['from', ...SIDES, ...CORNERS],
    'wipe-in': ['from', ...SIDES],
    'pinwheel-in': ['direction', 'counterclockwise'],
    'rise-up': [],
    'zoom-in': [],
    'blur-in': [],
    'flip-in': ['axis', 'y'],
    'bounce-in': [],
  };

  for (const [name, [option, ...words]] of Object.entries(ENTRANCES))
    it(`for ${name}`, async () => {
      for (const word of ['', ...words]) {
        const clip =
          await mount(`<mc-clip><p style="${BOX}"></p><mc-effect selector="p" preset="${name}" options="${word && `${option}: ${word}`}"></mc-effect></mc-clip>
          <p data-mc-enter="${name} ${word}" style="${BOX}; animation-play-state: paused"></p>`);
        const [ours, plain] = clip.parentNode.querySelectorAll('p');
        const [entrance] = plain.getAnimations();
        expect(entrance.effect.getTiming().duration).to.equal(clip.duration);
        for (const part of [0.02, 0.1, 0.25, 0.4, 0.55, 0.7, 0.9, 0.98]) {
          entrance.currentTime = clip.currentTime = part * clip.duration;
          // A fade starts at 0.01, which is the 1 of the tolerance.
          expectNear(lookOf(plain), lookOf(ours), 1.05, `${word} at ${part}`);
        }
        clip.parentNode.remove();
      }
    });
});

describe('an entrance from the stylesheet', () => {
  const one = async (html) => (await page(html)).querySelector('[data-mc-enter]');
  const timingOf = (element) => element.getAnimations()[0].effect.getTiming();

  it('takes its times, easing and distance from around it, and waits for its delay in its own place', async () => {
    const p = await one(
      '<div style="--mc-duration: 8s; --mc-delay: 90s; --mc-easing: linear; --mc-distance: 80px"><p data-mc-enter="slide-in right">A</p></div>',
    );
    expect([style(p, 'opacity'), parseFloat(style(p, 'translate')) || 0]).to.eql(['0.01', 0]);
    p.getAnimations()[0].currentTime = 94_000;
    expectNear([style(p, 'translate')], [40]);
  });

  it('brings in the children in turn, with each', async () => {
    const list = await one(
      '<ul data-mc-enter="each fade-in" style="--mc-stagger: 1s; --mc-delay: 5s"><li>A</li><li>B</li><li>C</li></ul>',
    );
    expect([list.getAnimations(), [...list.children].map((item) => timingOf(item).delay)]).to.eql([
      [],
      [5000, 6000, 7000],
    ]);
  });

  it('has a late part of a list take turns from its first', async () => {
    const list = await one(
      `<ul data-mc-enter="each fade-in" style="--mc-stagger: 9s">${'<li style="height: 20vh">A</li>'.repeat(30)}</ul>`,
    );
    await frames();
    list.children[20].scrollIntoView();
    await waitUntil(() => list.children[22].getAnimations()[0]?.animationName);
    expect(timingOf(list.children[22]).delay - timingOf(list.children[21]).delay).to.equal(9000);
    expect(timingOf(list.children[21]).delay).to.be.below(20_000);
  });

  it('has items that are added take turns from the first of them', async () => {
    const list = await one(`<ul data-mc-enter="each fade-in" style="--mc-stagger: 9s">${'<li></li>'.repeat(13)}</ul>`);
    list.insertAdjacentHTML('beforeend', '<li>A</li><li>B</li>');
    await Promise.resolve();
    expect([...list.children].slice(-2).map((item) => timingOf(item).delay)).to.eql([0, 9000]);
  });

  it('waits out of sight, transparent and in place, with no attribute and no scrollbar, and leaves nothing', async () => {
    const p = await one(`${GAP}<p data-mc-enter="fly-in right" style="--mc-duration: 30ms">A</p>`);
    const { outerHTML } = p;
    const width = document.documentElement.scrollWidth;
    await new Promise((resolve) => setTimeout(resolve, 80));
    expect([style(p, 'opacity'), style(p, 'translate'), style(p, 'visibility'), width < 1100]).to.eql([
      '0',
      'none',
      'visible',
      true,
    ]);
    p.scrollIntoView();
    await waitUntil(() => !p.getAnimations().length);
    expect([style(p, 'opacity'), style(p, 'translate'), p.outerHTML]).to.eql(['1', 'none', outerHTML]);
  });

  it('does not play again when its element is moved, or hidden and shown', async () => {
    const p = await one('<div><p data-mc-enter="fade-in" style="--mc-duration: 90s">A</p></div>');
    await frames();
    p.getAnimations()[0].finish();
    p.parentNode.append(p);
    await frames(1);
    expect(style(p, 'opacity')).to.equal('1');
    p.parentNode.hidden = true;
    await frames(2);
    p.parentNode.hidden = false;
    // An observer that is made last is told last, just before the paint.
    await new Promise((resolve) => new ResizeObserver(resolve).observe(p));
    expect(style(p, 'opacity')).to.equal('1');
  });

  it('shows at once when it gets the focus, or the page is printed', async () => {
    const root = await page(
      `${GAP}${'<p data-mc-enter="fade-in" style="--mc-duration: 90s"><a href="#">A</a></p>'.repeat(2)}`,
    );
    const [focused, printed] = root.querySelectorAll('p');
    focused.firstChild.focus({ preventScroll: true });
    expect([style(focused, 'opacity'), style(printed, 'opacity')]).to.eql(['1', '0']);
    for (const type of ['beforeprint', 'afterprint']) dispatchEvent(new Event(type));
    expect(style(printed, 'opacity')).to.equal('1');
  });

  for (const own of ['transform: translateX(-50px)', 'translate: -50px 0'])
    for (const name of ['slide-in bottom', 'flip-in'])
      it(`as ${name} stacks with ${own}`, async () => {
        const p = await one(`<p data-mc-enter="${name}" style="${BOX}; ${own}; animation-play-state: paused">A</p>`);
        p.getAnimations()[0].currentTime = 100;
        const { x, y, width, height } = p.getBoundingClientRect();
        expectNear([x + width / 2], [110], 1);
        expect(name === 'flip-in' ? height < 55 : y > 110).to.equal(true);
      });

  it('stacks with a hover, which keeps none of its passing values', async () => {
    const p = await one(`<p data-mc-enter="slide-in" style="--mc-duration: 90s; --mc-easing: linear">A</p>
      <mc-trigger event="hover" source="p"><mc-effect to="y: -8" duration="0"></mc-effect></mc-trigger>`);
    const [entrance] = p.getAnimations();
    entrance.currentTime = 45_000;
    p.dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
    entrance.finish();
    await reaches(p, 'translate', '0px -8px');
  });

  for (const [value, words, style = ''] of [
    ['slid-in', 'Did you mean "slide-in"?'],
    ['slide-in botom', 'Did you mean "bottom"?'],
    ['fade-in 300ms', '--mc-duration'],
    ['fade-in', 'like 600ms', '--mc-duration: 600'],
    ['fade-in', '--mc-easing is "easeOutCubic"', '--mc-easing: easeOutCubic'],
    ['fade-out', 'no entrance'],
  ])
    it(`reports "${value}" ${style}`, async () => {
      const told = new Promise((resolve) =>
        document.addEventListener('mc-error', ({ detail }) => resolve(detail.message), { once: true }),
      );
      await one(`<p data-mc-enter="${value}" style="${style}">A</p>`);
      expect(await told)
        .to.include(`<p data-mc-enter="${value}">`)
        .and.include(words);
    });
});
