import type { Definition } from '../src/core/definition/index.js';
import { requestFeatures, Task } from '../src/core/playback/index.js';
import { attempt, type Problem, type Report, type Waits } from '../src/core/problems/index.js';
import { announce } from '../src/core/scene/index.js';
import type { LiveTag } from '../src/core/triggers/index.js';
import { changed, define, MotionElement, shown, waitsAtGate } from './base.js';
import { enclosingClip, members, runningClip, sceneRoots, type McClip, type Member } from './mc-clip.js';
import { isAbsent } from './media.js';

export const task = Symbol();
export const enclosing = Symbol();
export const start = Symbol();
export const readAll = Symbol();
export const absent = Symbol();

/** A tag that works by itself while it is on the page, and starts afresh when it changes. */
export abstract class LiveElement extends MotionElement {
  readonly [task] = new Task(
    (report, waits) => this.#restart(report, waits),
    (problem) => announce(this[enclosing] ?? this, problem),
  );
  [enclosing]?: McClip;

  readonly #member: Member = { task: this[task], settle: () => this.ready };
  #running?: AbortController;

  /** Resolves once the latest changes are in force. It never rejects. */
  get ready(): Promise<void> {
    return this[task].settle();
  }

  override get [shown](): Promise<void> {
    return this.ready;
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

  /** Its definition, with those of any tags in it. */
  [readAll](report: Report): Definition {
    return define(this, report);
  }

  /** It is not to work for now, because of `media`. */
  [absent](): void {}

  /** Sets the tag to work. It starts afresh when a feature that it lacked arrives. `stop` ends that work early. */
  abstract [start](tag: LiveTag, stop: () => void): void;

  #restart(report: Report, waits: Waits): void {
    this.#running?.abort();
    if (!this.isConnected || this[waitsAtGate]()) return;
    const definition = this[readAll](report);
    requestFeatures(definition, report);

    const clip = this[enclosing];
    if (isAbsent(this) || (clip && isAbsent(clip))) return this[absent]();

    const running = (this.#running = new AbortController());
    const tag: LiveTag = {
      element: this,
      definition,
      around: clip && { element: clip, scene: () => clip[sceneRoots](), clip: () => clip[runningClip] },
      report,
      waits,
      reportLate: (error, where) => this[task].add(error, where),
      changed: () => this[changed](),
      signal: running.signal,
    };
    attempt(report, definition, () => this[start](tag, () => running.abort()));
  }
}
