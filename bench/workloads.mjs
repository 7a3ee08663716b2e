import { firstFrame } from './first-frame.mjs';
import { visitLanding } from './landing.mjs';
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

const growth = (name, job, count, limit = 14) => ({
  name: `Growth: ${count} ${name}`,
  unit: 'ms',
  path: 'growth.html',
  run: measure.growing(job, count),
  against: ['a tenth'],
  limit,
});

const landing = (network, isSlow) => ({
  name: `Landing page, ${network}`,
  run: (page, contender) => visitLanding(page, contender, isSlow),
  against: ['GSAP'],
  figures: {
    blocking: { name: 'total blocking time', unit: 'ms', limit: 1.7 },
    busy: { name: 'main thread', unit: 'ms', limit: 1.3 },
    shift: { name: 'layout shift', unit: '', isCount: true, limit: 0 },
  },
});

const loading = (name, page) => ({
  name: `First frame: ${name}`,
  unit: 'ms',
  run: firstFrame(page),
  against: ['GSAP'],
  limit: 1.8,
});

/**
 * The ratio is our cost over that of the cheapest of `against`, or with none, our count itself. `also` is measured for
 * information. A run that gives several figures names them in `figures`.
 */
export const workloads = [
  play('together', 'together', { also: NATIVE }),
  play('a cascade', 'cascade', { also: NATIVE }),
  play('three chained effects', 'chained'),
  play('waypoints', 'waypoints', { against: ['GSAP'] }),
  play('x and y with different timings', 'parts'),
  play('a loop', 'looping'),
  play('with controls', 'controls', { limit: 0.2 }),
  play('width and colour', 'layout', { against: ['Web Animations'], also: [...SCRIPTED, 'Motion'], limit: 1.3 }),
  loading('one plain effect', 'plain'),
  loading('a reveal', 'reveal'),
  loading('a split heading', 'split'),
  { ...loading('data-mc-enter', 'enter'), also: ['AOS'], limit: 0.75 },
  {
    name: 'Largest Contentful Paint: data-mc-enter',
    unit: 'ms',
    run: firstFrame('enter', true),
    against: ['no entrance'],
    also: ['GSAP', 'AOS'],
    limit: 1.15,
  },
  {
    name: 'Set-up',
    unit: 'ms',
    run: measure.settingUp,
    against: [FLOOR],
    also: [...SCRIPTED, ...NATIVE],
    limit: 1.8,
  },
  { name: 'Heap', unit: 'MB', run: measure.holding, against: SCRIPTED, also: NATIVE },
  {
    name: 'Seek and draw',
    unit: 'ms',
    run: measure.seeking,
    against: [FLOOR],
    also: [...SCRIPTED, ...NATIVE],
    limit: 1.35,
  },
  scale('Ten minutes: building', 'ms', measure.longTimeline('set-up'), ['a tenth'], 12),
  scale('Ten minutes: memory', 'MB', measure.longTimeline('heap'), ['a tenth'], 12),
  scale('Ten minutes: a jump', 'ms', measure.longTimeline('seek'), ['a tenth'], 2),
  scale('Changing one effect', 'ms', measure.changing, ['a full compile'], 0.1),
  scale('Idle clips', 'restyles and frames', measure.idling, [], 0),
  scale('Unrelated changes', 'ms', measure.churning, ['a plain page'], 1.85),
  growth('words split into lines', 'lines', 5000),
  growth('view triggers', 'triggers', 500),
  growth('scroll sources', 'sources', 500),
  growth('split characters', 'chars', 5000),
  growth('open sources of while', 'open', 1000, 12),
  growth('marquees', 'marquees', 200),
  growth('sheet rules', 'rules', 1000),
  growth('template rows', 'rows', 5000),
  scroll('Scroll-driven, script', (page, contender) => measure.scrollingPast(page, contender, 'ScriptDuration'), 0.02),
  scroll('Scroll-driven, all work', measure.scrollingPast),
  scroll('Reveal on scroll', measure.revealing, 1.3),
  {
    ...scroll(
      'Reveal with data-mc-enter',
      (page, name) => measure.revealing(page, name === 'motion-clip' ? 'enter.js' : name),
      1.25,
    ),
    also: ['AOS', 'Web Animations'],
  },
  landing('slow 4G', true),
  landing('no delay', false),
  {
    name: 'Reordering 200 items',
    unit: 'ms',
    path: 'layout.html',
    run: measure.reordering,
    against: ['Flip'],
    also: ['AutoAnimate'],
    limit: 0.65,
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
