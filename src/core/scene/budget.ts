/** One budget for a clip and all the clips inside it, so that limits cannot multiply. */
import { MAX_IN_ALL } from '../definition/index.js';
import { ancestors } from './ancestors.js';
import { sceneHosts } from './match.js';

export type Resource = keyof typeof MAX_IN_ALL;

type Tally = Partial<Record<Resource, number>>;

/** What has been used under each outermost clip. */
const totals = new WeakMap<Node, Tally>();
const shares = new WeakMap<Element, { total: Tally; own: Tally }>();

function shareOf(clip: Element): { total: Tally; own: Tally } {
  if (!shares.has(clip)) {
    const outermost = [...ancestors(clip)].findLast((node) => sceneHosts.has(node)) ?? clip;
    if (!totals.has(outermost)) totals.set(outermost, {});
    shares.set(clip, { total: totals.get(outermost)!, own: {} });
  }
  return shares.get(clip)!;
}

/** How much a clip may use: all that the others do not. */
export function allowance(clip: Element, resource: Resource): number {
  const { total, own } = shareOf(clip);
  return MAX_IN_ALL[resource] - (total[resource] ?? 0) + (own[resource] ?? 0);
}

/** Notes how much a clip uses now, in place of what it used before. */
export function setUse(clip: Element, resource: Resource, amount: number): void {
  const { total, own } = shareOf(clip);
  total[resource] = (total[resource] ?? 0) + amount - (own[resource] ?? 0);
  own[resource] = amount;
}

/** Gives back all that a clip used. */
export function leaveBudget(clip: Element): void {
  for (const resource of Object.keys(shares.get(clip)?.own ?? {})) setUse(clip, resource as Resource, 0);
  shares.delete(clip);
}
