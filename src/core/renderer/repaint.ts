/**
 * When an animation leaves Chromium's compositor, the picture is renewed only if its value differs from the last that the
 * main thread drew. So a clip that is stopped and rewound would stay where it was. A change that no frame shows renews it.
 */
import { COMPOSITED } from '../properties/index.js';
import { memoize, words } from '../values/index.js';

/** A new value has the compositor let go of a property. Each is too small to change how far a box scrolls. */
const JOLTS: Record<string, string> = {
  opacity: '0.4321',
  translate: '0.01px',
  rotate: '0.001deg',
  scale: '0.9999',
  transform: 'translate(0.01px)',
  filter: 'opacity(0.9)',
  backdropFilter: 'opacity(0.9)',
};

/** One new clip has it take all values afresh. Neither is enough alone, once a compile has read the target. */
const CLIP = { clipPath: ['inset(0.1px)', 'inset(0.1px)'] };

const running = new WeakSet<Animation>();
const stopped = new Set<KeyframeEffect>();

/** The jolts for some properties, as an effect to copy. An opacity that is added to 1 would stay 1. */
const modelOf = memoize((keys): KeyframeEffect => {
  const frames = words(keys).map((key): Keyframe => ({
    [key]: JOLTS[key],
    offset: 1,
    composite: key === 'opacity' ? 'replace' : 'add',
  }));
  return new KeyframeEffect(null, frames, { fill: 'both' });
});

const shown = (effect: KeyframeEffect): Animation => Object.assign(new Animation(effect), { currentTime: 0 });

function joltOf(effect: KeyframeEffect): KeyframeEffect {
  const keys = Object.keys(effect.getKeyframes()[0] ?? {}).filter((key) => key in JOLTS);
  const { target, pseudoElement } = effect;
  return Object.assign(new KeyframeEffect(modelOf(keys.join())), { target, pseudoElement });
}

function repaint(): void {
  const effects = [...stopped];
  const targets = effects.flatMap(({ target }) => target ?? []);
  const pages = [...new Set(targets.map(({ ownerDocument }) => ownerDocument))];
  stopped.clear();
  const jolts = effects.map((effect) => shown(joltOf(effect)));
  for (const page of pages) {
    const clipped = targets.find((target) => target.ownerDocument === page && target.getClientRects().length);
    jolts.push(shown(new KeyframeEffect(clipped ?? null, CLIP, { fill: 'both' })));
    // A hit test works out all that a frame would, short of painting.
    page.elementFromPoint(0, 0);
  }
  for (const jolt of jolts) jolt.cancel();
}

/** Whatever sets an animation of a property going or holds it still says so here. All that stop together share one update. */
export function keepPainted(animation: Animation, name: string, runs: boolean): void {
  if (runs && COMPOSITED.test(name)) running.add(animation);
  else if (running.delete(animation)) {
    if (!stopped.size) queueMicrotask(repaint);
    stopped.add(animation.effect as KeyframeEffect);
  }
}
