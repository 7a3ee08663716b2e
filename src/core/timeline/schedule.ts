import { blame, fault, type Report } from '../problems/index.js';
import { LINEAR } from '../values/index.js';
import { timeOfName } from './anchors.js';
import type { Item, Run } from './expand.js';
import type { Position } from './pace.js';
import { endOf, type Timing, type Warp } from './timing.js';

interface Edges {
  start: number;
  end: number;
}

/** Where a run lies on the timeline. */
export interface Placement {
  run: Run;
  /** In the time of the innermost warp, or of the whole timeline if there is none. */
  timing: Timing;
  /** The length of a group's content, in the children's time. */
  length: number;
  /** From the outermost in. */
  warps: Warp[];
}

const AFTER_PREVIOUS: Position = { anchor: 'prev', edge: 'end', offset: 0 };

/** Too short to see, and long enough that no browser rounds it away. */
export const HAIR = 0.02;

/** What an item follows when it does not say. */
function predecessorOf({ definition, rules, parent, previous }: Item): Item | undefined {
  if (parent?.item.rules.runsInTurn) return previous;
  if (!rules.followsItsKind) return;
  while (previous && previous.definition.kind !== definition.kind) previous = previous.previous;
  return previous;
}

/** Works out when each run starts and ends. It does so on demand, since `at` may name something further on. */
class Schedule {
  readonly #starts = new Map<Run, number>();
  readonly #lengths = new Map<Run, number>();
  readonly #edges = new Map<Item, Edges>();
  readonly #underway = new Set<Run>();
  readonly #skipped = new Set<Run>();

  constructor(private readonly report: Report) {}

  /** Lists the runs of `item` and all below it. Plain groups only shift and scale time, so they leave no warp. */
  place(item: Item, offset: number, scale: number, warps: Warp[], placements: Placement[]): Placement[] {
    for (const run of item.runs) {
      const timing = this.#timingOf(run, offset, scale);
      if (this.#skipped.has(run) || !isFinite(timing.start)) continue;
      const length = this.#lengthOf(run);
      placements.push({ run, timing, length, warps });
      const bends = timing.repeats !== 1 || timing.easing !== LINEAR || timing.reversed || !timing.keep;
      const inside: Warp[] = bends && isFinite(length) ? [...warps, { timing, length }] : warps;
      const late = item.rules.leadIn ?? 0;
      const squeeze = 1 - late / (timing.duration || 1);
      for (const child of run.children) {
        if (inside !== warps) this.place(child, 0, 1, inside, placements);
        else
          this.place(
            child,
            timing.start + timing.delay + late,
            scale * this.#scaleOf(run) * squeeze,
            warps,
            placements,
          );
      }
      if (!isFinite(length)) this.#reportEndless(run);
    }
    return placements;
  }

  #reportEndless({ pace, item }: Run): void {
    const key =
      pace.duration !== undefined ? 'duration' : pace.easing !== LINEAR ? 'easing' : pace.rate < 0 && 'playbackRate';
    if (!key) return;
    this.report(fault('endlessContent').in(key), item.definition);
  }

  #timingOf(run: Run, offset = 0, scale = 1): Timing {
    const { delay, hiatus, repeats, rate, alternate, easing, keep } = run.pace;
    const start = offset + this.#startOf(run) * scale;
    const length = this.#lengthOf(run);
    const duration = isFinite(length) ? (run.pace.duration ?? length) : length;
    const factor = scale / Math.abs(rate);
    const reversed = rate < 0;
    return {
      start,
      delay: delay * factor,
      duration: duration * factor || 0,
      hiatus: hiatus * factor,
      repeats,
      alternate,
      reversed,
      easing,
      keep,
    };
  }

  #lengthOf(run: Run): number {
    const least = run.item.rules.leastLength ?? 0;
    if (!run.children.length) return least;
    const length =
      this.#lengths.get(run) ?? run.children.reduce((end, child) => Math.max(end, this.#edgesOf(child).end), least);
    this.#lengths.set(run, length);
    return length;
  }

  /** How long a millisecond of the children's time lasts in the parent's. */
  #scaleOf(run: Run): number {
    const { duration, rate } = run.pace;
    const length = duration === undefined ? 0 : this.#lengthOf(run);
    return (length && isFinite(length) ? duration! / length : 1) / Math.abs(rate);
  }

  #edgesOf(item: Item): Edges {
    const known = this.#edges.get(item);
    if (known) return known;
    let edges: Edges | undefined;
    for (const run of item.runs) {
      const timing = this.#timingOf(run);
      if (this.#skipped.has(run)) continue;
      edges = {
        start: Math.min(timing.start, edges?.start ?? Infinity),
        end: Math.max(endOf(timing), edges?.end ?? 0),
      };
    }
    if (!edges) {
      // A skipped item takes no time, and hands `prev.end` on to the next.
      const time = this.#resolve(item, AFTER_PREVIOUS, 'end', item.previous);
      edges = { start: time, end: time };
    }
    this.#edges.set(item, edges);
    return edges;
  }

  #startOf(run: Run): number {
    const known = this.#starts.get(run);
    if (known !== undefined) return known;
    if (this.#underway.has(run)) {
      throw fault('circularPosition');
    }
    const { item, pace } = run;
    const followsMatch = /^prev-match$/i.test(pace.at?.anchor ?? '');
    const earlier = followsMatch ? item.runs[item.runs.indexOf(run) - 1] : undefined;
    const previous = pace.at && !followsMatch ? item.previous : predecessorOf(item);
    const at = (followsMatch && !earlier ? undefined : pace.at) ?? AFTER_PREVIOUS;
    const edgeOf = (timing: Timing): number => (at.edge === 'start' ? timing.start : endOf(timing));
    let start = 0;
    this.#underway.add(run);
    try {
      start = blame('at', () =>
        Math.max(
          0,
          (earlier ? edgeOf(this.#timingOf(earlier)) : this.#resolve(item, at, at.edge, previous)) + at.offset,
        ),
      );
    } catch (error) {
      // A circle is reported where the author wrote a position.
      if (!pace.at) throw error;
      this.#skipped.add(run);
      this.report(error, item.definition);
    } finally {
      this.#underway.delete(run);
    }
    if (start === Infinity) {
      this.#skipped.add(run);
      this.report(fault('neverStarts').in('at'), item.definition);
    }
    this.#starts.set(run, start);
    return start;
  }

  /** The time of an anchor's edge, in the time of `item`'s parent. */
  #resolve(item: Item, { anchor }: Position, edge: keyof Edges = 'end', previous: Item | undefined): number {
    if (anchor === undefined) return 0;
    if (/^prev(ious)?$/i.test(anchor)) return previous ? this.#edgesOf(previous)[edge] : 0;

    return timeOfName(
      anchor,
      item,
      (other) => this.#edgesOf(other)[edge],
      (run) => [this.#startOf(run) + run.pace.delay / Math.abs(run.pace.rate), this.#scaleOf(run)],
    );
  }
}

/** Places every run under `root` on one timeline, parents first and otherwise in written order. */
export function schedule(root: Item, report: Report): Placement[] {
  return new Schedule(report).place(root, 0, 1, [], []);
}
