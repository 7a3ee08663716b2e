import { watch } from '../../core/scene/index.js';
import { followingAndSettling, type Hookup } from './input.js';

export const isInput = (source?: Element): source is HTMLInputElement =>
  !!source?.matches('input:is([type=range], [type=number])');

/** Follows an input from its `min` to its `max`, which are 0 and 100 if it has none. */
export function followValue(hookup: Hookup): void {
  const { source, home, follower, isFresh, signal } = hookup;
  if (!isInput(source)) return;
  const progress = (): number => {
    const [least, most] = [source.min || 0, source.max || 100].map(Number);
    const part = (source.valueAsNumber - least) / (most - least);
    // A field is empty for a moment while it is typed in.
    return isNaN(part) ? follower.goal : Math.min(Math.max(part, 0), 1);
  };
  const follow = followingAndSettling(hookup);
  const hear = (): unknown => signal.aborted || follow(progress());
  if (isFresh || follower.goal !== progress()) follower.place(progress());
  for (const type of ['input', 'change']) source.addEventListener(type, hear, { signal });
  // Both tell before the value is back.
  source.form?.addEventListener('reset', () => setTimeout(hear), { signal });
  home.defaultView!.addEventListener('pageshow', () => setTimeout(hear), { signal });
  watch(source, hear, signal);
}
