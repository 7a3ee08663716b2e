import { Task } from '../src/core/playback/task.js';
import { attempt, type Report } from '../src/core/problems/fault.js';
import type { Problem } from '../src/core/problems/problem.js';
import { changed, define, MotionElement } from './base.js';
import { announce } from './events.js';
import { enclosingClip, members, type McClip, type Member } from './mc-clip.js';

export const task = Symbol();
export const enclosing = Symbol();
export const start = Symbol();

/** Sets a tag to work, until `running` aborts. */
export type Starter = (element: never, definition: never, report: Report, running: AbortController) => void;

/** A tag that works by itself while it is on the page, and starts afresh when it changes. */
export abstract class LiveElement extends MotionElement {
  readonly [task] = new Task(
    (report) => this.#restart(report),
    (problem) => announce(this[enclosing] ?? this, problem),
  );
  [enclosing]?: McClip;

  readonly #member: Member = { task: this[task], settle: () => this.ready };
  #running?: AbortController;

  /** Resolves once the latest changes are in force. It never rejects. */
  get ready(): Promise<void> {
    return this[task].settle();
  }

  /** What is wrong in this tag's markup. */
  get problems(): Problem[] {
    return this[task].problems;
  }

  override connectedCallback(): void {
    this[enclosing] = enclosingClip(this);
    this[enclosing]?.[members].add(this.#member);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#running?.abort();
    this[enclosing]?.[members].delete(this.#member);
    this[enclosing] = undefined;
  }

  override [changed](): void {
    this[task].invalidate();
  }

  /** Gives the tag's work. It may throw `Loading`. */
  abstract [start](): Starter;

  #restart(report: Report): void {
    this.#running?.abort();
    if (!this.isConnected) return;
    const definition = define(this, report);
    attempt(report, definition, () =>
      this[start]()(this as never, definition as never, report, (this.#running = new AbortController())),
    );
  }
}
