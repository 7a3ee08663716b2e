/** Each contender builds a plan on the stage's elements, paused, and returns its controls. */

const list = (values) =>
  Object.entries(values)
    .map((entry) => entry.join(': '))
    .join('; ');

const pairs = ({ from, to }) => Object.fromEntries(Object.keys(to).map((name) => [name, [from[name], to[name]]]));

export const contenders = {
  'motion-clip': {
    load: () => import('../dist/motion-clip.js'),
    async build(stage, { tweens }) {
      const effects = tweens.map(
        ({ from, to, at, duration, stagger }) =>
          `<mc-effect selector="i" from="${list(from)}" to="${list(to)}" at="${at}" duration="${duration}"
             delay="@stagger(0, ${stagger})"></mc-effect>`,
      );
      stage.insertAdjacentHTML('afterend', `<mc-clip scope="#stage" motion="always">${effects.join('')}</mc-clip>`);
      const clip = stage.nextElementSibling;
      await clip.ready;
      return { play: () => clip.play(), seek: (time) => (clip.currentTime = time) };
    },
  },

  GSAP: {
    load: () => import('../node_modules/gsap/index.js'),
    build(stage, { tweens }, { gsap }) {
      gsap.ticker.lagSmoothing(0);
      const timeline = gsap.timeline({ paused: true });
      for (const { from, to, at, duration, stagger } of tweens) {
        const timing = { duration: duration / 1000, stagger: { amount: stagger / 1000 }, ease: 'none' };
        timeline.fromTo(stage.children, from, { ...to, ...timing, immediateRender: !at }, at / 1000);
      }
      return { play: () => timeline.play(), seek: (time) => timeline.time(time / 1000) };
    },
  },

  'anime.js': {
    load: () => import('../node_modules/animejs/dist/bundles/anime.esm.min.js'),
    build(stage, { tweens }, anime) {
      const timeline = anime.createTimeline({ autoplay: false });
      for (const tween of tweens) {
        const { at, duration, stagger } = tween;
        timeline.add(
          stage.children,
          { ...pairs(tween), duration, delay: anime.stagger([0, stagger]), ease: 'linear' },
          at,
        );
      }
      return { play: () => timeline.play(), seek: (time) => timeline.seek(time) };
    },
  },
};
