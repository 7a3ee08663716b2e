/** A timeline as the inspector draws it: a row for each tag, with a bar for each of its runs. */
import { originOf, type TimedDefinition } from '../../src/core/definition/index.js';
import { endOf, occurrences, type Placement } from '../../src/core/timeline/index.js';
import { addTo, clean, parseList, parseNumber, split } from '../../src/core/values/index.js';
import type { BarRow } from './row.js';

/** More runs than this are shown by a sample. */
const MOST_BARS = 12;

function labelOf(definition: TimedDefinition): string {
  const { title } = originOf(definition).element as HTMLElement;
  if (definition.kind !== 'effect')
    return `${definition.kind} ${definition.name ?? (title || ('selector' in definition ? definition.selector : ''))}`;
  const names = [definition.from, definition.to].flatMap((list) => parseList(list).map(([name]) => name));
  return `${definition.name ?? (title || (definition.selector ?? ''))} ${definition.preset ?? definition.keyframes ?? [...new Set(names)].join(', ')}`;
}

function depthOf({ run }: Placement): number {
  let depth = -1;
  for (let item = run.item; item.parent; item = item.parent.item) depth++;
  return depth;
}

function waypointsOf(definition: TimedDefinition): number[] {
  if (definition.kind !== 'effect') return [];
  const lists = parseList(definition.to).flatMap(([, value]) => /^\[(.*)\]$/s.exec(clean(value))?.[1] ?? []);
  const [count = 0, other] = new Set(lists.map((list) => split(list, ',').length));
  const times = clean(definition.times ?? '')
    .match(/[\d.]+%?/g)
    ?.map(parseNumber);
  return other ? [] : (times ?? Array.from({ length: count }, (_, index) => index / (count - 1)));
}

function spanOf({ timing, warps }: Placement, repeats = timing.repeats): [number, number] {
  const [start, end] = [timing.start + timing.delay, endOf({ ...timing, repeats }) - timing.hiatus].map(
    (time) => occurrences(time, warps)[0] ?? Infinity,
  );
  return [Math.min(start, end), Math.max(start, end)];
}

export function rowsOf(placements: Placement[]): BarRow[] {
  const byDefinition = new Map<TimedDefinition, Placement[]>();
  for (const placement of placements.slice(1)) {
    const { definition } = placement.run.item;
    addTo(byDefinition, definition, placement);
  }
  return [...byDefinition].map(([definition, runs]) => {
    const count = Math.min(runs.length, MOST_BARS);
    return {
      element: originOf(definition).element,
      kind: definition.kind,
      label: labelOf(definition).trim(),
      depth: depthOf(runs[0]),
      spans: Array.from({ length: count }, (_, index) =>
        spanOf(runs[Math.round((index * (runs.length - 1)) / (count - 1)) || 0]),
      ),
      targets: runs.flatMap(({ run }) => run.subject.target ?? []),
      first: runs[0],
      waypoints: waypointsOf(definition),
      firstMoveOf: (target) => spanOf(runs.find(({ run }) => run.subject.target === target) ?? runs[0], 1),
    };
  });
}

/** When a row's first run starts and its last ends, in a timeline of some length. */
export const extentOf = ({ spans }: BarRow, length: number): [start: number, end: number] => [
  Math.min(...spans.map(([time]) => time)),
  Math.min(Math.max(...spans.map(([, time]) => time)), length),
];

const snap = (time: number): number => Math.round(time / 10) * 10;

/** The value that `at` or `duration` needs for a row's bar or its end to move by `shift`. A dynamic value has none. */
export function retimed(
  { first: { run, timing, length } }: BarRow,
  attribute: 'at' | 'duration',
  shift: number,
): string | undefined {
  const { pace, item } = run;
  if (clean(item.definition[attribute] ?? '').includes('@')) return;
  const own = pace.duration ?? length;
  // A parent may stretch its children's time.
  const stretch = timing.duration / own || 1;
  if (attribute === 'duration')
    return `${Math.max(snap(own + shift / stretch / (isFinite(pace.repeats) ? pace.repeats : 1)), 10)}`;
  const follows = item.parent!.item.rules.runsInTurn || item.rules.followsItsKind;
  const { anchor, edge, offset } = pace.at ?? (follows ? { anchor: 'prev', edge: 'end', offset: 0 } : { offset: 0 });
  const time = snap(offset + shift / stretch / Math.abs(pace.rate));
  return anchor ? `${anchor}.${edge}${time > 0 ? '+' : ''}${time || ''}` : `${Math.max(time, 0)}`;
}
