import { bindings, type Definition } from '../definition/index.js';
import { Fault, Loading, problemOf, type Problem, type Report } from '../problems/index.js';
import { deliverChanges, pageScripts, whenParsed } from '../scene/index.js';
import { playbackParts } from './parts.js';
import { takeTurn } from './start-up.js';

/** What a run of a task has found to be on its way, so far. */
export interface Waits {
  any: boolean;
  /** Whether there is no use in going on without it. */
  blocking: boolean;
}

/** Throws `Loading` while the words are on their way. */
function describe(error: unknown, definition: Definition): Problem | [] {
  try {
    return playbackParts.get('describe')(error, definition);
  } catch (failure) {
    if (failure instanceof Loading) throw failure;
    const explanation = `this was skipped (${error}). Serve the chunks folder beside the script.`;
    return problemOf(error, bindings.get(definition)!.element, undefined, explanation);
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
    private readonly work: (report: Report, waits: Readonly<Waits>) => void,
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
  add(error: unknown, definition: Definition): void {
    this.#errors.push([error, definition]);
    if (!this.#waiting && !this.#running) this.#publish();
  }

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
    const loads = new Set<Promise<unknown>>();
    const waits = { any: false, blocking: false };
    this.#stale = false;
    this.#running = true;
    this.#errors = [];
    try {
      this.work((error, definition) => {
        if (!(error instanceof Loading)) return this.add(error, definition);
        loads.add(error.done);
        waits.any = true;
        waits.blocking ||= error.blocks;
      }, waits);
    } finally {
      this.#running = false;
    }
    if (waits.any) this.#after(Promise.all(loads), () => this.invalidate());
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
    let found: Problem[];
    try {
      found = this.#errors
        .filter((entry) => !isToldBetter(entry, this.#errors))
        .flatMap(([error, definition]) => describe(error, definition));
    } catch (loading) {
      return this.#after((loading as Loading).done, () => this.#publish());
    }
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
