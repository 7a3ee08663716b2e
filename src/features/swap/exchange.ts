/** How far two targets move to change places. Each swap is a move from where its targets are, so swaps add up. */
import type { Point, Survey } from '../../core/scene/index.js';
import type { Use } from '../presets/index.js';
import { measured, type Glimpse } from '../motion/index.js';
import { fault } from './messages.js';

/** Two targets at one moment, in units that they share. */
export interface Separation {
  /** From the centre of the first to that of the second. */
  gap: Point;
  sizes: [Point, Point];
  /** Lengths that differ by less are the same. */
  grain: number;
  /** Turns a length in these units into the second target's own, or back. By default they are the first's, and the same. */
  toSecond?(length: Point): Point;
  fromSecond?(length: Point): Point;
}

const along = (each: (axis: number) => number): Point => [each(0), each(1)];

/**
 * How much further each target has been moved in this pass than in the timeline that is being looked at. With that,
 * a whole chain of swaps settles in one pass.
 */
const drifts = new WeakMap<Survey, Map<Element, Point>>();

/** Centres change places, but along an axis on which the two share an edge, they stay: bars keep their baseline. */
function movesOf(targets: Element[], sighting: Separation, drift: Map<Element, Point>): Point[] {
  const { sizes, grain, toSecond = (length) => length, fromSecond = (length) => length } = sighting;
  const first = drift.get(targets[0]) ?? [0, 0];
  const second = fromSecond(drift.get(targets[1]) ?? [0, 0]);
  const move = along((axis) => {
    const gap = sighting.gap[axis] + second[axis] - first[axis];
    return Math.abs(Math.abs(gap) - Math.abs(sizes[0][axis] - sizes[1][axis]) / 2) < grain ? 0 : gap;
  });
  return [move, toSecond(along((axis) => -move[axis]))].map((pair) => along((axis) => pair[axis] || 0));
}

const answers = new WeakMap<object, Point[] | undefined>();

/** The move of this use's target. `sight` looks at both, when the timeline is at the swap's start. */
export function moveOf(use: Use<unknown>, sight: (targets: Element[], glimpse: Glimpse) => Separation): Point {
  const { peers, index } = use.subject;
  const targets = peers!.all.flatMap(({ target }) => target ?? []);
  if (targets.length !== 2) throw fault('notTwo', targets.length).in('selector');
  if (targets[0].contains(targets[1]) || targets[1].contains(targets[0])) throw fault('nestedSwap').in('selector');
  const drift = drifts.get(use.survey) ?? new Map<Element, Point>();
  drifts.set(use.survey, drift);

  function measure(last: Point[] | undefined, glimpse: Glimpse): Point[] {
    const sighting = sight(targets, glimpse);
    const moves = movesOf(targets, sighting, drift);
    const changes = moves.map((move, side) => along((axis) => move[axis] - (last?.[side][axis] ?? 0)));
    if (last && changes.flat().every((change) => Math.abs(change) < sighting.grain / 10)) return last;
    targets.forEach((target, side) =>
      drift.set(
        target,
        along((axis) => (drift.get(target)?.[axis] ?? 0) + changes[side][axis]),
      ),
    );
    return moves;
  }

  if (!answers.has(peers!)) answers.set(peers!, measured(use, targets, measure));
  return answers.get(peers!)?.[index] ?? [0, 0];
}
