/** All that is drawn on each target, by any timeline, and what happens where two draw the same property. */
import { ExtensionPoint, type ByName } from '../extension/index.js';
import type { Track } from '../tracks/index.js';
import { addTo } from '../values/index.js';
import { Entry } from './entry.js';
import { canFold, scriptingOf } from './fold.js';
import { stackingOrder, type Level } from './levels.js';
import { Stack } from './stack.js';

const entriesByTarget = new WeakMap<Element, Set<Entry>>();
const stacksByTarget = new WeakMap<Element, Map<string, Stack>>();

/** The tracks that any timeline has on a target. */
export const tracksOn = (target: Element): Track[] =>
  [...(entriesByTarget.get(target) ?? [])].flatMap(({ tracks }) => tracks);

export function enter(entry: Entry): void {
  entriesByTarget.set(entry.target, (entriesByTarget.get(entry.target) ?? new Set<Entry>()).add(entry));
}

export function leave(entry: Entry): void {
  entriesByTarget.get(entry.target)!.delete(entry);
}

interface Claim {
  entry: Entry;
  track: Track;
  level: Level;
}

/** The properties that several timelines draw, each with their tracks from the lowest up. */
function contestedIn(entries: Entry[]): Map<string, Claim[]> {
  const claims = entries.flatMap((entry) => {
    const { level } = entry.renderer;
    return level ? entry.active.map((track) => ({ entry, track, level })) : [];
  });
  const bySlot = new Map<string, Claim[]>();
  for (const claim of stackingOrder(claims))
    addTo(bySlot, `${claim.track.property.name} ${typeof claim.track.property.output}`, claim);
  const isContested = (all: Claim[]): boolean =>
    all.some(({ level }) => level.combines) && all.some(({ entry }) => entry.renderer !== all[0].entry.renderer);
  return new Map([...bySlot].filter(([, all]) => isContested(all)));
}

/** The browser stacks these by itself, with a value that is left out taken from beneath. They only have to be in order. */
function putInOrder(claims: Claim[], floor: number): void {
  for (const { entry } of claims) {
    if (entry.made < floor) entry.raise();
    floor = entry.made;
  }
}

/** Call this when the tracks on a target have changed. */
export function restack(target: Element): void {
  const before = stacksByTarget.get(target);
  const all = entriesByTarget.get(target)!;
  if (all.size < 2 && !before) return;
  const entries = [...all];
  if (!before && !entries.some(({ renderer }) => renderer !== entries[0].renderer)) return;

  const contested = contestedIn(entries);
  const folded = new Map([...contested].map(([slot, claims]) => [slot, claims.filter(({ track }) => canFold(track))]));
  for (const [slot, claims] of folded) if (claims.length < 2) folded.delete(slot);

  // All that is about to change hands is given back first, so that each writer finds the page's own value.
  for (const [slot, stack] of before ?? []) if (!folded.has(slot)) stack.release();
  const stacks = new Map<string, Stack>();
  for (const entry of entries) entry.stacks = undefined;
  for (const [slot, claims] of folded) {
    const { property } = claims[0].track;
    if (scriptingOf(property)) for (const { entry } of claims) entry.release();
    const stack = before?.get(slot) ?? new Stack(target, property);
    stack.members = claims.map(({ entry, track, level }) => ({
      track,
      level,
      moment: () => (entry.isLifted ? undefined : entry.renderer.moment),
    }));
    for (const { entry, track } of claims) (entry.stacks ??= new Map()).set(track, stack);
    stacks.set(slot, stack);
  }
  if (stacks.size) stacksByTarget.set(target, stacks);
  else stacksByTarget.delete(target);

  for (const entry of entries) if (entry.regroup() && !entry.isLifted) entry.redraw();
  for (const stack of stacks.values()) stack.draw();
  for (const [slot, claims] of contested) {
    const isNewlyStacked = stacks.has(slot) && !before?.has(slot);
    const loose = claims.filter(({ entry, track }) => !entry.stacks?.has(track));
    // What adds itself to a stack must come after it.
    putInOrder(loose, isNewlyStacked ? Infinity : 0);
  }
}

/** Each has the animations of ours on a target that no renderer draws step aside, and gives their ways back. */
export const outsideAnimations = new ExtensionPoint<ByName<(target: Element) => (() => void)[]>>();

const liftOutside = (targets: Set<Element>): (() => void)[] =>
  [...targets].flatMap((target) => outsideAnimations.all.flatMap((lift) => lift(target)));

/**
 * Runs `read` while some targets show their own values.
 * @param lifts Picks the timelines that are to step aside. By default, all do.
 */
export function undisturbed(
  uses: { target: Element }[],
  read: () => void,
  lifts: (level: Level | undefined, tracks: Track[]) => boolean = () => true,
): void {
  const lifted = new Set<Entry>();
  for (const { target } of uses)
    for (const entry of entriesByTarget.get(target) ?? [])
      if (!entry.isLifted && lifts(entry.renderer.level, entry.tracks)) lifted.add(entry);
  const drawStacks = (): void => {
    const stacks = new Set([...lifted].flatMap((entry) => [...(entry.stacks?.values() ?? [])]));
    stacks.forEach((stack) => stack.draw());
  };
  const restorers = [
    ...liftOutside(new Set(uses.map(({ target }) => target))),
    ...[...lifted].map((entry) => entry.lift()),
  ];
  drawStacks();
  try {
    read();
  } finally {
    for (const restore of restorers) restore();
    drawStacks();
  }
}
