const list = document.querySelector('#list');
const DURATION = 600;

const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));

/** Each gives a way to make a change that is animated. */
const contenders = {
  async 'motion-clip'() {
    await import('../dist/motion-clip.js');
    list.insertAdjacentHTML('afterend', `<mc-layout scope="#list" duration="${DURATION}" easing="linear"></mc-layout>`);
    await list.nextElementSibling.ready;
    return (change) => change();
  },
  async Flip() {
    const [{ gsap }, { Flip }] = await Promise.all([
      import('../node_modules/gsap/index.js'),
      import('../node_modules/gsap/Flip.js'),
    ]);
    gsap.registerPlugin(Flip);
    // `simple` is Flip's cheapest way, for items that are neither turned nor scaled.
    return (change) => {
      const state = Flip.getState(list.children, { simple: true });
      change();
      Flip.from(state, { duration: DURATION / 1000, ease: 'none', simple: true });
    };
  },
  async AutoAnimate() {
    (await import('../node_modules/@formkit/auto-animate/index.mjs')).default(list, {
      duration: DURATION,
      easing: 'linear',
    });
    return (change) => change();
  },
};

let animate;

window.bench = {
  async prepare(name) {
    list.innerHTML = Array.from({ length: 200 }, (_, index) => `<p>${index}</p>`).join('');
    animate = await contenders[name]();
    await sleep(1000);
  },
  /** Shuffles the same way for all, and throws unless an item is on its way halfway through, and there at the end. */
  async reorder() {
    const items = [...list.children];
    const place = () => items[100].getBoundingClientRect().y;
    const from = place();
    animate(() => list.append(...items.map((_, index) => items[(index * 37 + 11) % 200])));
    await sleep(DURATION / 2);
    const middle = place();
    await sleep(DURATION);
    if ((middle - from) * (place() - middle) <= 0) throw new Error(`an item went ${from}, ${middle}, ${place()}`);
  },
};
