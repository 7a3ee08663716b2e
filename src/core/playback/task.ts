import { originOf, type Definition } from '../definition/index.js';
import {
  Fault,
  gatherWaits,
  problemOf,
  withoutStops,
  type Problem,
  type Report,
  type Waits,
} from '../problems/index.js';
import { deliverChanges, pageScripts, whenParsed } from '../scene/index.js';
import { playbackParts } from './parts.js';
import { takeTurn } from './start-up.js';

/** If the words for problems did not load either, this gives the bare error. */
function describe(error: unknown, definition: Definition): Problem | [] {
  try {
    return playbackParts.get('describe')(error, definition);
  } catch {
    const cause = error instanceof Error && error.cause ? `; ${error.cause}` : '';
    const explanation = `this was skipped (${error}${cause}). Serve the chunks folder beside the script.`;
    return problemOf(error, originOf(definition).element, undefined, explanation);
  }
}

/** A feature that did not load is reported once for each tag, with the attribute that needed it if that is known. */
function isToldBetter([error, where]: [unknown, Definition], all: [unknown, Definition][]): boolean {
  const featureOf = (other: unknown): unknown =>
    other instanceof Fault && other.code === 'chunkFailed' && other.args[0];
  if (!featureOf(error) || (error as Fault).key) return false;
  return all.some(([other, there]) => there === where && featureOf(other) === featureOf(error) && (other as Fault).key);
}

/**
 * Work that keeps something up to date with the page. It runs once for a batch of changes, again
 * when something that it asked for has arrived, and tells of each problem once.
 */
export class Task {
  problems: Problem[] = [];
  edited?: Element;

  #stale = false;
  #running = false;
  #errors: [unknown, Definition][] = [];
  #messages = new Map<Element, Set<string>>();
  #waiting?: Promise<unknown>;
  #turn?: Promise<void>;

  constructor(
    private readonly work: (report: Report, waits: Waits) => void,
    private readonly announce: (problem: Problem) => void,
  ) {}

  /** Lets its first run wait for other work, if the page is starting up. Whatever flushes it does not wait. */
  mayWait(content: () => ParentNode[]): void {
    const work = (): void => {
      this.#turn = undefined;
      this.#run();
    };
    this.#turn ??= takeTurn({ work, content });
  }

  /** @param edited The one tag whose properties changed, if that is all that happened. */
  invalidate(edited?: Element): void {
    this.edited = this.#stale && this.edited !== edited ? undefined : edited;
    if (!this.#stale) queueMicrotask(() => this.#turn ?? this.#run());
    this.#stale = true;
  }

  /** Makes changes that the run under way is about to read, and that therefore call for no other. */
  absorb(change: () => void): void {
    const wasStale = this.#stale;
    try {
      change();
    } finally {
      if (this.#running) this.#stale = wasStale;
    }
  }

  /** Adds a problem, also one that turns up after the work. It stays until the work runs again. */
  readonly add: Report = withoutStops((error, definition) => {
    this.#errors.push([error, definition]);
    if (!this.#waiting && !this.#running) this.#publish();
  });

  /** Does at once whatever is due. */
  flush(): void {
    deliverChanges();
    this.#run();
  }

  /** Resolves when nothing is left to do. */
  async settle(): Promise<void> {
    if (this.#turn) await this.#turn;
    do {
      await this.#waiting;
      this.flush();
    } while (this.#waiting || this.#stale);
  }

  #run(): void {
    if (!this.#stale || this.#running) return;
    let waits: Waits;
    this.#stale = false;
    this.#running = true;
    this.#errors = [];
    try {
      waits = gatherWaits((soFar) => this.work(this.add, soFar));
    } finally {
      this.#running = false;
    }
    if (waits.any) this.#after(waits.done, () => this.invalidate());
    else this.#publish();
  }

  #after(promise: Promise<unknown>, then: () => void): void {
    const waiting = (this.#waiting = promise.then(() => {
      if (this.#waiting !== waiting) return;
      this.#waiting = undefined;
      then();
    }));
  }

  #publish(): void {
    this.#waiting = undefined;
    // What is missing may be further down the page, or come from a script that has not run yet.
    if (this.#errors.length && document.readyState === 'loading')
      return this.#after(new Promise<void>((parsed) => whenParsed(parsed)), () => this.invalidate());
    const scripts = this.#errors.length ? pageScripts() : undefined;
    if (scripts) return this.#after(scripts, () => this.#publish());
    const errors = this.#errors.filter((entry) => !isToldBetter(entry, this.#errors));
    let found: Problem[] = [];
    const words = gatherWaits(() => (found = errors.flatMap(([error, definition]) => describe(error, definition))));
    if (words.any) return this.#after(words.done, () => this.#publish());
    const earlier = this.#messages;
    const messages = (this.#messages = new Map<Element, Set<string>>());
    this.problems = found.filter(({ element, message }) => {
      const known = messages.get(element) ?? new Set();
      const isNew = !known.has(message);
      messages.set(element, known.add(message));
      return isNew;
    });
    for (const problem of this.problems)
      if (!earlier.get(problem.element)?.has(problem.message)) this.announce(problem);
  }
}
