/**
 * When an animation leaves Chromium's compositor, the picture is renewed only if its value differs from the last that the
 * main thread drew. So a clip that is stopped and rewound would stay where it was. One style update without the effect renews it.
 */
import { COMPOSITED, type Property } from '../properties/index.js';

const running = new WeakSet<Animation>();
const stopped = new Set<Animation>();

function repaint(): void {
  const effects = [...stopped].map(({ effect }) => effect as KeyframeEffect);
  const targets = effects.map(({ target }) => target!);
  stopped.clear();
  for (const effect of effects) effect.target = null;
  for (const [index, { pseudoElement }] of effects.entries())
    void getComputedStyle(targets[index], pseudoElement).opacity;
  for (const [index, effect] of effects.entries()) effect.target = targets[index];
}

/** Whatever sets an animation going or holds it still says so here. All that stop together share one update. */
export function keepPainted(animation: Animation, { name }: Property, runs: boolean): void {
  if (runs && COMPOSITED.test(name)) running.add(animation);
  else if (running.delete(animation)) {
    if (!stopped.size) queueMicrotask(repaint);
    stopped.add(animation);
  }
}
