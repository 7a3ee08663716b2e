/** Each contender builds a plan on the stage's elements, paused, and returns its controls. */
import { written } from './plans.js';

const css = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, written(name, value)]));
const list = (values) =>
  Object.entries(css(values))
    .map((entry) => entry.join(': '))
    .join('; ');
const pairs = ({ from, to }) =>
  Object.fromEntries(Object.keys(to).map((name) => [name, [written(name, from[name]), written(name, to[name])]]));

/** One keyframe, with `x`, `y` and `rotate` as one transform. */
function keyframe({ x, y, rotate, ...rest }) {
  const moves = [x, y, rotate].some((value) => value !== undefined);
  return { ...css(rest), ...(moves && { transform: `translate(${x ?? 0}px, ${y ?? 0}px) rotate(${rotate ?? 0}deg)` }) };
}

/** The same, with the separate properties that motion-clip uses so as to leave a target's own `transform` alone. */
const separateKeyframe = ({ x, y, rotate, ...rest }) => ({
  ...css(rest),
  translate: `${x ?? 0}px ${y ?? 0}px`,
  rotate: `${rotate ?? 0}deg`,
});

const byHand = (keyframeOf) => ({
  load() {},
  build(stage, { tweens: [{ from, to, duration, stagger }] }) {
    const animations = [...stage.children].map((element, index, { length }) => {
      const delay = (stagger * index) / (length - 1);
      const animation = element.animate([keyframeOf(from), keyframeOf(to)], { duration, delay, fill: 'both' });
      animation.pause();
      return animation;
    });
    return {
      play: () => animations.forEach((animation) => animation.play()),
      seek: (time) => animations.forEach((animation) => (animation.currentTime = time)),
    };
  },
});

export const contenders = {
  'motion-clip': {
    load: () => import('../dist/motion-clip.js'),
    async build(stage, { tweens, path, loop, controls }) {
      const waypoints =
        path &&
        `<mc-effect selector="i" to='${JSON.stringify(path)}' duration="5100" delay="@stagger(0, 500)"></mc-effect>`;
      const effects = tweens.map(
        ({ from, to, at, duration, stagger }) =>
          `<mc-effect selector="i" from="${list(from)}" to="${list(to)}" at="${at}" duration="${duration}" delay="@stagger(0, ${stagger})"></mc-effect>`,
      );
      stage.insertAdjacentHTML(
        'afterend',
        `<mc-clip scope="#stage" loop="${!!loop}" controls="${!!controls}">${waypoints ?? effects.join('')}</mc-clip>`,
      );
      const clip = stage.nextElementSibling;
      await clip.ready;
      return { play: () => clip.play(), seek: (time) => (clip.currentTime = time) };
    },
  },

  GSAP: {
    load: () => import('../node_modules/gsap/index.js'),
    build(stage, { tweens, path, loop }, { gsap }) {
      gsap.ticker.lagSmoothing(0);
      const timeline = gsap.timeline({ paused: true, repeat: loop ? -1 : 0 });
      if (path)
        timeline.to(stage.children, {
          keyframes: { ...path, easeEach: 'none' },
          duration: 5.1,
          stagger: { amount: 0.5 },
        });
      for (const { from, to, at, duration, stagger } of path ? [] : tweens) {
        const timing = {
          duration: duration / 1000,
          stagger: { amount: stagger / 1000 },
          ease: 'none',
          autoRound: false,
        };
        timeline.fromTo(stage.children, css(from), { ...css(to), ...timing, immediateRender: !at }, at / 1000);
      }
      return { play: () => timeline.play(), seek: (time) => timeline.time(time / 1000) };
    },
  },

  'anime.js': {
    load: () => import('../node_modules/animejs/dist/bundles/anime.esm.min.js'),
    build(stage, { tweens, loop }, anime) {
      const timeline = anime.createTimeline({ autoplay: false, loop: !!loop });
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

  // The rest run only plans of one tween, in the plain way that their users would write them.
  Motion: {
    load: () => import('../node_modules/motion/dist/motion.js'),
    build(stage, { tweens: [{ from, to, duration, stagger }] }) {
      const { animate, stagger: spread } = window.Motion;
      const [first, last] = [keyframe(from), keyframe(to)];
      const values = Object.fromEntries(Object.keys(last).map((name) => [name, [first[name], last[name]]]));
      const controls = animate([...stage.children], values, {
        duration: duration / 1000,
        delay: spread(stagger / 1000 / (stage.children.length - 1)),
        ease: 'linear',
      });
      controls.pause();
      return { play: () => controls.play(), seek: (time) => (controls.time = time / 1000) };
    },
  },

  'Web Animations': byHand(keyframe),
  'Web Animations, separate properties': byHand(separateKeyframe),
};
