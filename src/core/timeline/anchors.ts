import { fault } from '../problems/index.js';
import { clean } from '../values/index.js';
import type { Item, Run } from './expand.js';

const names = new WeakMap<Run, Map<string, Item>>();

/** The named items below a run. The nearest wins, and an inner clip keeps its names to itself. */
function namesIn(run: Run): Map<string, Item> {
  let found = names.get(run);
  if (found) return found;
  names.set(run, (found = new Map()));
  const own = run.children.map((item): [string, Item] => [clean(item.definition.name ?? ''), item]);
  const below = run.children.flatMap(({ definition, runs }) =>
    definition.kind !== 'clip' && runs[0] ? [...namesIn(runs[0])] : [],
  );
  for (const [name, item] of [...own, ...below]) if (name && !found.has(name)) found.set(name, item);
  return found;
}

/**
 * A time of the item called `name`, in the time of `asker`'s parent. The two may be in different groups.
 * @param timeOf The wanted time of an item, in its own parent's time.
 * @param frameOf Where a run's children have their time 0, and how long their milliseconds last.
 */
export function timeOfName(
  name: string,
  asker: Item,
  timeOf: (item: Item) => number,
  frameOf: (run: Run) => [origin: number, scale: number],
): number {
  const inwards: Run[] = [];
  let shared = asker.parent!;
  for (; !namesIn(shared).has(name) && shared.item.definition.kind !== 'clip'; shared = shared.item.parent!)
    inwards.unshift(shared);
  const named = namesIn(shared).get(name);
  if (!named) throw fault('unknownName', name, ['prev', ...namesIn(shared).keys()]);

  let time = timeOf(named);
  for (let run = named.parent!; run !== shared; run = run.item.parent!) {
    const [origin, scale] = frameOf(run);
    time = origin + time * scale;
  }
  for (const [origin, scale] of inwards.map(frameOf)) time = (time - origin) / scale || 0;
  return time;
}
