/**
 * The browser parses and blends CSS values for us, through a passing animation and a computed style.
 * Each such read would restyle the page, so code that needs one yields a probe, and probes run in batches.
 */
import { addTo } from '../values/index.js';

export interface Probe {
  target: Element;
  name: string;
  pseudo?: string;
  /** What to show while reading. Without it, the target's own value is read. */
  keyframes?: Keyframe[];
  progress?: number;
  /** Asks for `auto` or `50%` rather than the pixels that they come to, where the browser can tell. */
  unresolved?: boolean;
  /** WebKit lets an animation override `!important` if another was cancelled since the last restyle. This rules that out. */
  isolated?: boolean;
}

/** Work that asks questions of the page on the way to its result. */
export type Reading<Result> = Generator<Probe, Result, string>;

/** A reading that has no question. */
// eslint-disable-next-line require-yield
export function* known<Result>(result: Result): Reading<Result> {
  return result;
}

export const canReadUnresolved = (): boolean => 'computedStyleMap' in Element.prototype;

/** Answers probes with all writes before all reads, so that they cost one restyle. */
export function answer(probes: Probe[]): string[] {
  const restyle = (): void => probes.forEach(({ target, isolated }) => isolated && getComputedStyle(target).visibility);
  restyle();
  // WebKit ignores the easing of an animation with no duration.
  const shown = probes.map(
    ({ target, pseudo, keyframes, progress = 0 }) =>
      keyframes &&
      target.animate(keyframes, {
        duration: 1e3,
        fill: 'both',
        easing: `linear(${progress},${progress})`,
        pseudoElement: pseudo,
      }),
  );
  const answers = probes.map(({ target, pseudo, name, unresolved }) =>
    unresolved && !pseudo && canReadUnresolved()
      ? String(target.computedStyleMap().get(name) ?? '')
      : getComputedStyle(target, pseudo).getPropertyValue(name),
  );
  for (const animation of shown) animation?.cancel();
  restyle();
  return answers;
}

/** Runs readings side by side. A batch holds one property, since showing a width would change a height. */
export function runReadings(readings: Reading<void>[]): void {
  let waiting = new Map<string, [Reading<void>, Probe][]>();
  const advance = (reading: Reading<void>, reply = ''): void => {
    const { done, value: probe } = reading.next(reply);
    if (!done) addTo(waiting, probe.name, [reading, probe]);
  };
  for (const reading of readings) advance(reading);
  while (waiting.size) {
    const batches = waiting;
    waiting = new Map();
    for (const batch of batches.values()) {
      answer(batch.map(([, probe]) => probe)).forEach((reply, index) => advance(batch[index][0], reply));
    }
  }
}
