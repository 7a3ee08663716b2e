/** Each leg between two waypoints is read as a plain effect, and then given its part of the time. */
import { originOf, withOrigin, type EffectDefinition, type List } from '../../core/definition/index.js';
import { blame, Fault, squash } from '../../core/problems/index.js';
import { picksEntities } from '../../core/scene/index.js';
import type { Change, ReadContext, Reader, Setting } from '../../core/timeline/index.js';
import { clean, parseList, parseQuantity } from '../../core/values/index.js';
import { during } from '../presets/index.js';
import { fault } from './messages.js';
import { parseTimes, waypointsOf, type Written } from './paths.js';

/** Parts of this many add up exactly, so that the last leg ends with its effect. */
const GRAIN = 2 ** 24;

/** A waypoint with `+=` counts from the value before the effect, and not from the waypoint before it. */
function anchored(setting?: Setting): Setting | undefined {
  if (!setting?.sign) return setting;
  // Adding nothing gives that very value, so that the track can let go.
  return parseQuantity(setting.text)?.[0] === 0
    ? { text: '', sign: 0, anchored: true }
    : { ...setting, anchored: true };
}

/** The same list, with these entries alone. */
const listOf = (entries: Written[], written?: List): List =>
  typeof written === 'string' && !clean(written).startsWith('{')
    ? entries.map((entry) => entry.join(': ')).join('; ')
    : Object.fromEntries(entries);

export function readWaypoints(
  effect: EffectDefinition,
  { selector }: ReadContext,
  next: (instead?: EffectDefinition) => Reader,
): Reader {
  const isCss = !effect.type && !picksEntities(selector);
  if (!isCss && !effect.times) return next();
  const [from, to] = (['from', 'to'] as const).map((side) => blame(side, () => parseList(effect[side])));
  const misplaced = isCss && blame('from', () => from.find((entry) => waypointsOf(entry, isCss)));
  if (misplaced) throw fault('waypointsInFrom', misplaced[0]).in('from');
  const paths = blame('to', () => to.map((entry) => waypointsOf(entry, isCss)));
  if (!paths.some(Boolean)) {
    if (effect.times) throw fault('timesAlone').in('times');
    return next();
  }
  const times = effect.times ? blame('times', () => parseTimes(clean(effect.times))) : undefined;
  const bare = withOrigin<EffectDefinition>(
    {
      kind: 'effect',
      selector: effect.selector,
      composite: effect.composite,
      ...(!isCss && !effect.preset && { type: effect.type, options: effect.options }),
    },
    originOf(effect),
  );

  const legs = to.flatMap(([name], index) => {
    const points = paths[index] ?? [];
    if (points[0] !== undefined && from.some(([other]) => squash(other) === squash(name)))
      throw fault('twoStarts', name).in('from');
    if (times && points.length && times.length !== points.length)
      throw fault('timesDiffer', name, points.length, times.length).in('times');
    const timeOf = (point: number): number =>
      Math.round((times?.[point] ?? point / (points.length - 1)) * GRAIN) / GRAIN;
    return points.slice(1).map((end, leg) => ({
      reader: inTo(() =>
        next({ ...bare, from: listOf([[name, points[leg]]], effect.to), to: listOf([[name, end]], effect.to) }),
      ),
      retime: during(timeOf(leg), timeOf(leg + 1)),
    }));
  });

  const rest = next({
    ...effect,
    times: undefined,
    to: listOf(
      to.filter((_, index) => !paths[index]),
      effect.to,
    ),
  });
  return {
    ...rest,
    subjects(picked) {
      for (const { reader } of legs) reader.subjects?.(picked);
      return rest.subjects?.(picked) ?? picked;
    },
    changes(subject) {
      const { list, composite } = rest.changes!(subject);
      const moves = legs.flatMap(({ reader, retime }) =>
        inTo(() => reader.changes!(subject)).list.map((change): Change => ({
          ...change,
          ...(isCss && { from: anchored(change.from), to: anchored(change.to) }),
          retime(timing, warps) {
            const placed = retime!(timing, warps);
            return change.retime?.(...placed) ?? placed;
          },
        })),
      );
      return { list: [...list, ...moves], composite };
    },
  };
}

/** A leg's start is read as `from`, but the author wrote it in `to`. */
function inTo<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof Fault && error.key === 'from') error.key = 'to';
    throw error;
  }
}
