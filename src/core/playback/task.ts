import { bindings, type Definition } from '../definition/definition.js';
import type { Report } from '../problems/fault.js';
import { lazy, Loading } from '../problems/loading.js';
import { problemOf, type Problem } from '../problems/problem.js';
import { whenParsed } from '../scene/page.js';
import { deliverChanges } from '../scene/watch.js';

const diagnostics = lazy('messages', () => import('../../features/diagnostics/describe.js'));

/** Throws `Loading` while the words are on their way. */
function describe(error: unknown, definition: Definition): Problem | [] {
  try {
    return diagnostics().describe(error, definition);
  } catch (failure) {
    if (failure instanceof Loading) throw failure;
    const explanation = `this was skipped (${error}). Serve the chunks folder beside the script.`;
    return problemOf(error, bindings.get(definition)!.element, undefined, explanation);
  }
}

/**
 * Work that keeps something up to date with the page. It runs once for a batch of changes, again
 * when a chunk that it asked for has arrived, and tells of each problem once.
 */
export class Task {
  problems: Problem[] = [];
  edited?: Element;

  #stale = false;
  #running = false;
  #errors: [unknown, Definition][] = [];
  #messages = new Map<Element, Set<string>>();
  #waiting?: Promise<unknown>;

  /** @param work Is given `isWaiting`, which says whether anything that it reported so far was a `Loading`. */
  constructor(
    private readonly work: (report: Report, isWaiting: () => boolean) => void,
    private readonly announce: (problem: Problem) => void,
  ) {}

  /** @param edited The one tag whose properties changed, if that is all that happened. */
  invalidate(edited?: Element): void {
    this.edited = this.#stale && this.edited !== edited ? undefined : edited;
    if (!this.#stale) queueMicrotask(() => this.#run());
    this.#stale = true;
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
    do {
      await this.#waiting;
      this.flush();
    } while (this.#waiting || this.#stale);
  }

  #run(): void {
    if (!this.#stale || this.#running) return;
    const loads: Promise<unknown>[] = [];
    this.#stale = false;
    this.#running = true;
    this.#errors = [];
    try {
      this.work(
        (error, definition) => (error instanceof Loading ? loads.push(error.done) : this.add(error, definition)),
        () => loads.length > 0,
      );
    } finally {
      this.#running = false;
    }
    if (loads.length) this.#after(Promise.all(loads), () => this.invalidate());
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
    // What is missing may be further down the page.
    if (this.#errors.length && document.readyState === 'loading')
      return this.#after(new Promise<void>((parsed) => whenParsed(parsed)), () => this.invalidate());
    let found: Problem[];
    try {
      found = this.#errors.flatMap(([error, definition]) => describe(error, definition));
    } catch (loading) {
      return this.#after((loading as Loading).done, () => this.#publish());
    }
    const earlier = this.#messages;
    const messages = (this.#messages = new Map<Element, Set<string>>());
    this.problems = found.filter(({ element, message }) => {
      const known = messages.get(element) ?? new Set();
      messages.set(element, known);
      return !known.has(message) && known.add(message);
    });
    for (const problem of this.problems)
      if (!earlier.get(problem.element)?.has(problem.message)) this.announce(problem);
  }
}
