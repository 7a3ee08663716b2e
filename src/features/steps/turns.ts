/**
 * A wait takes no time, so what follows it would begin at the very time at which playback is held.
 * This spreads all that happens then over a few hairs of time, in written order. No length of the whole changes.
 */
import type { Definition } from '../../core/definition/index.js';
import { cycleOf, endOf, HAIR, type Item, type Placement, type Timing } from '../../core/timeline/index.js';

const LEAVES = new Set<Definition['kind']>(['effect', 'cue', 'wait']);

const kindOf = ({ run }: Placement): Definition['kind'] => run.item.definition.kind;
const isAt = (time: number, other: number): boolean => Math.abs(time - other) < 1e-6;
const turnTime = ({ timing }: Placement): number => timing.start + timing.delay;

/** Counts the waits that come before an item in the sequences around it. Those in a group, or of other matches, hold together. */
function counterOf(waits: Placement[]): (item: Item) => number {
  const inside = new Map<Item, Set<Definition>>();
  for (const { run } of waits) {
    for (let item: Item | undefined = run.item; item; item = item.parent?.item)
      inside.set(item, (inside.get(item) ?? new Set()).add(run.item.definition));
  }
  return function count({ parent, previous, definition }: Item): number {
    if (!parent) return 0;
    const follows = parent.item.rules.runsInTurn || /^prev/.test(`${definition.at}`);
    let own = 0;
    for (let item = previous; follows && item; item = item.previous) own += inside.get(item)?.size ?? 0;
    return own + count(parent.item);
  };
}

/** Moves the start and the end of a timing, each by its own amount. */
function nudge(timing: Timing, start: number, end: number): void {
  const key = (['duration', 'delay', 'hiatus'] as const).find((name) => timing[name] > Math.abs(end - start));
  timing.start += start;
  if (key) timing[key] += (end - start) / timing.repeats;
}

function spread(time: number, waits: Placement[], siblings: Placement[], ends: number[]): void {
  const before = counterOf(waits);
  const isInstant = ({ timing }: Placement): boolean => !cycleOf(timing);
  const here = siblings.filter((placement) => isAt(placement.timing.start, time) || isAt(turnTime(placement), time));
  const turns = new Map(here.filter(isInstant).map((placement) => [placement, before(placement.run.item)]));
  const last = Math.max(0, ...[...turns].map(([placement, turn]) => turn + Number(kindOf(placement) === 'wait')));
  // Where a step or the clip ends there is no room after, so all goes before.
  const latest = Math.max(0, ...turns.values());
  const first = ends.some((end) => isAt(end, time)) ? Math.max(-latest * HAIR, -time) : 0;
  for (const placement of first ? siblings : [])
    if (!isInstant(placement) && isAt(endOf(placement.timing), time)) nudge(placement.timing, 0, first);
  for (const placement of here) {
    const offset = first + HAIR * (turns.get(placement) ?? last);
    nudge(placement.timing, offset, isInstant(placement) ? offset : 0);
  }
}

export function takeTurns(placements: Placement[]): void {
  const warped = new Set(placements.map(({ warps }) => warps.at(-1)?.timing));
  const done = new Set<Placement>();
  const waits = placements.filter((placement) => kindOf(placement) === 'wait');
  for (const wait of waits) {
    if (done.has(wait)) continue;
    const time = turnTime(wait);
    const warp = wait.warps.at(-1);
    const level = placements.filter(({ warps }) => warps.at(-1) === warp);
    const together = level.filter(
      (other) => kindOf(other) === 'wait' && !done.has(other) && isAt(turnTime(other), time),
    );
    for (const other of together) done.add(other);
    spread(
      time,
      together,
      // Plain groups only shift time, and their children are placed already.
      level.filter((other) => LEAVES.has(kindOf(other)) || warped.has(other.timing)),
      [
        warp?.length ?? endOf(placements[0].timing),
        ...level.filter((other) => kindOf(other) === 'step').map(({ timing }) => endOf(timing)),
      ],
    );
  }
}
