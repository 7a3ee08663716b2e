import { firstFrame } from './first-frame.mjs';
import * as measure from './measure.mjs';

const SCRIPTED = ['GSAP', 'anime.js'];
const NATIVE = ['Motion', 'Web Animations'];
const FLOOR = 'Web Animations, separate properties';

const play = (name, plan, more) => ({
  name: `Play ${name}`,
  unit: 'ms/s',
  run: (page, contender) => measure.playing(page, contender, plan),
  against: SCRIPTED,
  limit: 0.02,
  ...more,
});
const scroll = (name, run, limit) => ({
  name,
  unit: 'ms',
  path: 'scroll.html',
  run,
  against: ['ScrollTrigger'],
  limit,
});
const scale = (name, unit, run, against, limit) => ({ name, unit, path: 'scale.html', run, against, limit });

const loading = (name, page) => ({
  name: `First frame: ${name}`,
  unit: 'ms',
  run: firstFrame(page),
  against: ['GSAP'],
  limit: 1.5,
});

/** The ratio is our cost over that of the cheapest of `against`, or with none, our count itself. `also` is measured for information. */
export const workloads = [
  play('together', 'together', { also: NATIVE }),
  play('a cascade', 'cascade', { also: NATIVE }),
  play('three chained effects', 'chained'),
  play('x and y with different timings', 'parts'),
  play('a loop', 'looping'),
  play('with controls', 'controls', { limit: 0.2 }),
  play('width and colour', 'layout', { against: ['Web Animations'], also: [...SCRIPTED, 'Motion'], limit: 1.1 }),
  loading('one plain effect', 'plain'),
  loading('a reveal', 'reveal'),
  loading('a split heading', 'split'),
  {
    name: 'Set-up',
    unit: 'ms',
    run: measure.settingUp,
    against: ['anime.js'],
    also: ['GSAP', ...NATIVE, FLOOR],
    limit: 1.5,
  },
  { name: 'Heap', unit: 'MB', run: measure.holding, against: SCRIPTED, also: NATIVE },
  {
    name: 'Seek and draw',
    unit: 'ms',
    run: measure.seeking,
    against: ['GSAP'],
    also: ['anime.js', ...NATIVE, FLOOR],
    limit: 1.6,
  },
  scale('Ten minutes: building', 'ms', measure.longTimeline('set-up'), ['a tenth'], 12),
  scale('Ten minutes: memory', 'MB', measure.longTimeline('heap'), ['a tenth'], 12),
  scale('Ten minutes: a jump', 'ms', measure.longTimeline('seek'), ['a tenth'], 2),
  scale('Changing one effect', 'ms', measure.changing, ['a full compile'], 0.1),
  scale('Idle clips', 'restyles and frames', measure.idling, [], 0),
  scale('Unrelated changes', 'ms', measure.churning, ['a plain page'], 1.2),
  scroll('Scroll-driven, script', (page, contender) => measure.scrollingPast(page, contender, 'ScriptDuration'), 0.02),
  scroll('Scroll-driven, all work', measure.scrollingPast),
  scroll('Reveal on scroll', measure.revealing, 1),
  {
    name: 'Reordering 200 items',
    unit: 'ms',
    path: 'layout.html',
    run: measure.reordering,
    against: ['Flip'],
    also: ['AutoAnimate'],
    limit: 0.5,
  },
  {
    name: 'Geometry, 200 points',
    unit: 'ms a frame',
    path: 'geometry.html',
    run: measure.movingPoints,
    against: ['JSXGraph'],
    limit: 1.3,
  },
];
