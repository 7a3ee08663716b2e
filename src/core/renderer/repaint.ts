/**
 * When an animation leaves Chromium's compositor, the picture is renewed only if its value differs from the last that the
 * main thread drew. So a clip that is stopped and rewound would stay where it was. A change that no frame shows renews it.
 */
import { COMPOSITED } from '../properties/index.js';

/** A new value has the compositor let go of a property. Each is too small to change how far a box scrolls. */
const NUDGES: Record<string, string> = {
  opacity: '0.4321',
  translate: '0.01px',
  rotate: '0.001deg',
  scale: '0.9999',
  transform: 'translate(0.01px)',
  filter: 'opacity(0.9)',
  backdropFilter: 'opacity(0.9)',
};

/** A new clip has it take all values afresh. Neither is enough alone, once a compile has read the target. */
const CLIP = 'inset(0.1px)';

const running = new WeakSet<Animation>();
const stopped = new Set<KeyframeEffect>();

function nudgesOf(effect: KeyframeEffect): Animation[] {
  const { target, pseudoElement } = effect;
  const nudge = (key: string, value: string): Animation => {
    const composite = /^(opacity|clipPath)$/.test(key) ? 'replace' : 'add';
    const options = { fill: 'both', composite, pseudoElement } as const;
    const animation = new Animation(new KeyframeEffect(target, { [key]: [value, value] }, options));
    animation.currentTime = 0;
    return animation;
  };
  const keys = Object.keys(effect.getKeyframes()[0] ?? {}).filter((key) => key in NUDGES);
  return [...keys.map((key) => nudge(key, NUDGES[key])), nudge('clipPath', CLIP)];
}

function repaint(): void {
  const effects = [...stopped];
  const nudges = effects.flatMap(nudgesOf);
  stopped.clear();
  // A hit test works out all that a frame would, short of painting.
  for (const page of new Set(effects.map(({ target }) => target?.ownerDocument))) page?.elementFromPoint(0, 0);
  for (const nudge of nudges) nudge.cancel();
}

/** Whatever sets an animation of a property going or holds it still says so here. All that stop together share one update. */
export function keepPainted(animation: Animation, name: string, runs: boolean): void {
  if (runs && COMPOSITED.test(name)) running.add(animation);
  else if (running.delete(animation)) {
    if (!stopped.size) queueMicrotask(repaint);
    stopped.add(animation.effect as KeyframeEffect);
  }
}
