const stage = document.querySelector('#stage');
const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function markup(html) {
  stage.insertAdjacentHTML('afterend', html);
  await stage.nextElementSibling.ready;
}

const loaded = (tag, properties) =>
  new Promise((onload) => document.head.append(Object.assign(document.createElement(tag), properties, { onload })));

const stylesheet = (href) => loaded('link', { rel: 'stylesheet', href });

let gsap;

const contenders = {
  'motion-clip': {
    load: () => import('../dist/motion-clip.js'),
    driven: () =>
      markup(`<mc-clip scope="#stage"><mc-effect selector="i" to="x: 200; rotate: 180; opacity: 0.2"></mc-effect>
        <mc-trigger event="scroll"></mc-trigger></mc-clip>`),
    reveal: () =>
      markup(
        '<mc-trigger event="view" source="#stage i"><mc-effect from="opacity: 0; y: 24"></mc-effect></mc-trigger>',
      ),
  },

  'enter.js': {
    load: () => Promise.all([stylesheet('../dist/motion-clip.css'), import('../dist/enter.js')]),
    reveal() {
      stage.style.cssText = '--mc-distance: 24px; --mc-easing: linear';
      // The attribute must be there when an element arrives.
      stage.innerHTML = '<i data-mc-enter="slide-in bottom"></i>'.repeat(1000);
    },
  },

  'Web Animations': {
    load() {},
    reveal() {
      const covers = new Map(
        [...stage.children].map((card) => [card, card.animate({ opacity: [0, 0] }, { fill: 'both' })]),
      );
      const views = new IntersectionObserver((entries) => {
        for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
          views.unobserve(target);
          covers.get(target).cancel();
          target.animate({ opacity: 0, translate: '0 24px', offset: 0 }, 500);
        }
      });
      for (const card of stage.children) views.observe(card);
    },
  },

  AOS: {
    load: () =>
      Promise.all([
        stylesheet('../node_modules/aos/dist/aos.css'),
        loaded('script', { src: '../node_modules/aos/dist/aos.js' }),
      ]),
    reveal() {
      stage.innerHTML = '<i data-aos="fade-up"></i>'.repeat(1000);
      window.AOS.init({ once: true, duration: 500, easing: 'linear', offset: 0 });
    },
  },

  ScrollTrigger: {
    async load() {
      ({ gsap } = await import('../node_modules/gsap/index.js'));
      gsap.registerPlugin((await import('../node_modules/gsap/ScrollTrigger.js')).ScrollTrigger);
    },
    driven: () =>
      void gsap.to(stage.children, {
        x: 200,
        rotate: 180,
        opacity: 0.2,
        ease: 'none',
        scrollTrigger: { trigger: stage, scrub: true },
      }),
    // Batches are ScrollTrigger's cheapest way to reveal many elements.
    reveal() {
      gsap.set(stage.children, { opacity: 0, y: 24 });
      const onEnter = (batch) => gsap.to(batch, { opacity: 1, y: 0, duration: 0.5, ease: 'none' });
      gsap.core.globals().ScrollTrigger.batch([...stage.children], { once: true, onEnter });
    },
  },
};

const opacities = () => [...stage.children].map((element) => +getComputedStyle(element).opacity);

let contender;

window.bench = {
  async prepare(name, kind) {
    contender = contenders[name];
    stage.className = kind === 'reveal' ? 'cards' : '';
    stage.innerHTML = '<i></i>'.repeat(1000);
    await contender.load();
    await drawn();
  },
  async build(kind) {
    await contender[kind]();
    await drawn();
  },
  /** Throws unless the elements show what they should at this scroll position. */
  async check(kind, isScrolled) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    const { top, height } = stage.getBoundingClientRect();
    const progress = Math.min(Math.max((innerHeight - top) / (innerHeight + height), 0), 1);
    const expected = kind === 'reveal' ? Number(isScrolled) : 1 - 0.8 * progress;
    const wrong = opacities().find((opacity) => Math.abs(opacity - expected) > 0.02);
    if (wrong !== undefined) throw new Error(`an element has opacity ${wrong}, not ${expected}`);
  },
};
