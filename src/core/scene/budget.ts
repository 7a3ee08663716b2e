/** One budget for a clip or a trigger and all that is inside it, so that limits cannot multiply. */
import { MAX_IN_ALL } from '../definition/index.js';
import { fault } from '../problems/index.js';
import { ancestors } from './ancestors.js';
import { sceneHosts, timelineElements } from './match.js';

type Resource = keyof typeof MAX_IN_ALL;

export type Amounts = Partial<Record<Resource, number>>;

/** What has been spent under each outermost tag. */
const totals = new WeakMap<Node, Amounts>();

const accounts = new WeakMap<Element, Map<unknown, Account>>();

const entriesOf = (amounts: Amounts): [Resource, number][] => Object.entries(amounts) as [Resource, number][];

/** What one tag has spent on one purpose. */
export class Account {
  #spent: Amounts = {};

  constructor(
    private readonly total: Amounts,
    private readonly forget: () => void,
  ) {}

  left(resource: Resource): number {
    return MAX_IN_ALL[resource] - (this.total[resource] ?? 0);
  }

  /** Call this before the work. It takes all of the amounts, or throws a fault and takes none. */
  spend(amounts: Amounts): void {
    const [short] = entriesOf(amounts).find(([resource, amount]) => !(amount <= this.left(resource))) ?? [];
    if (short) throw fault('overBudget', short);
    for (const [resource, amount] of entriesOf(amounts))
      for (const tally of [this.total, this.#spent]) tally[resource] = (tally[resource] ?? 0) + amount;
  }

  /** Gives back all that it has spent. */
  close(): void {
    for (const [resource, amount] of entriesOf(this.#spent)) this.total[resource]! -= amount;
    this.#spent = {};
    this.forget();
  }
}

/** An empty account, in place of the one that the tag had for that purpose. */
export function openAccount(tag: Element, purpose: unknown): Account {
  const own = accounts.get(tag) ?? new Map<unknown, Account>();
  own.get(purpose)?.close();
  const outermost = [...ancestors(tag)].findLast((node) => sceneHosts.has(node) || timelineElements.has(node)) ?? tag;
  if (!totals.has(outermost)) totals.set(outermost, {});
  const account: Account = new Account(
    totals.get(outermost)!,
    () => own.get(purpose) === account && own.delete(purpose),
  );
  accounts.set(tag, own.set(purpose, account));
  return account;
}

/** Gives back all that a tag has spent. */
export function leaveBudget(tag: Element): void {
  accounts.get(tag)?.forEach((account) => account.close());
}
