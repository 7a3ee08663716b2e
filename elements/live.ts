import { Task } from '../src/playback/task.js';
import type { Report } from '../src/problems/fault.js';
import type { Problem } from '../src/problems/problem.js';
import { changed, MotionElement } from './base.js';
import { announce } from './events.js';
import { enclosingClip, members, type McClip, type Member } from './mc-clip.js';

export const task = Symbol();
export const enclosing = Symbol();
export const start = Symbol();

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

  /** Works until `running` aborts. */
  abstract [start](report: Report, running: AbortController): void;

  #restart(report: Report): void {
    this.#running?.abort();
    if (this.isConnected) this[start](report, (this.#running = new AbortController()));
  }
}
