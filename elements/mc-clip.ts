import { css, type CSSResultGroup } from '@lit/reactive-element';
import { property } from '@lit/reactive-element/decorators/property.js';
import { bindings, type ClipDefinition } from '../src/definition/definition.js';
import { Clip } from '../src/playback/clip.js';
import { innerClock, type InnerClock } from '../src/playback/inner-clock.js';
import type { Task } from '../src/playback/task.js';
import type { Problem } from '../src/problems/problem.js';
import { sceneHosts } from '../src/scene/select.js';
import type { Placement } from '../src/timeline/schedule.js';
import { parseQuantity, parseTime } from '../src/values/quantity.js';
import { clean } from '../src/values/text.js';
import { ancestors, changed, flag, MotionElement, read } from './base.js';
import { ClipScene } from './clip-scene.js';
import { announce, emit } from './events.js';
import { McEffect } from './mc-effect.js';
import { stageStyles } from './stage.js';
import { readChildren, TimedElement } from './timed.js';

/** What a trigger needs of its clip. */
export const player = Symbol();
export const sceneRoots = Symbol();
export const members = Symbol();

/** A trigger or clip inside a clip, which is ready only once they are. */
export interface Member {
  settle(): Promise<void>;
  /** The work whose problems are the clip's too. */
  readonly task?: Task;
}

export function enclosingClip(node: Node): McClip | undefined {
  for (const ancestor of ancestors(node)) if (ancestor instanceof McClip) return ancestor;
}

/**
 * A scene and its timeline.
 *
 * @tag mc-clip
 * @slot - The scene, and the effects and triggers that animate it. A `<template>` makes the scene isolated.
 * @fires {CustomEvent} mc-play - Playback has started.
 * @fires {CustomEvent} mc-pause - Playback was paused before its end.
 * @fires {CustomEvent} mc-finish - Playback has reached its end.
 * @fires {CustomEvent} mc-timeupdate - The time has changed: after a seek, and about four times a second during playback.
 * @fires {CustomEvent<Problem>} mc-error - Something in the markup is wrong.
 */
export class McClip extends TimedElement {
  static override styles: CSSResultGroup = [
    MotionElement.styles,
    stageStyles,
    css`
      :host {
        display: block;
      }
    `,
  ];

  readonly [members] = new Set<Member>();

  readonly #clip = new Clip({
    read: () => this.#readOwn(),
    emit: (type) => emit(this, type),
    announce: (problem) => announce(this, problem),
  });
  readonly #scene = new ClipScene(this, () => this[player]);
  readonly #member: Member = { settle: () => this.ready };
  #enclosing?: McClip;
  #duration?: string | number;
  #rate?: string | number;

  /** Plays as soon as it is ready. */
  @property({ converter: flag }) autoplay = false;

  /** Starts again at its end. */
  @property({ converter: flag }) loop = false;

  /** Takes content that is already on the page as the scene, by a CSS selector. */
  @property() scope?: string;

  /** `always` plays even for a reader who prefers reduced motion. */
  @property() motion?: string;

  constructor() {
    super();
    sceneHosts.add(this);
  }

  /** The length of the timeline in milliseconds. Setting it stretches the timeline to that length. */
  @property({ noAccessor: true })
  get duration(): number {
    this[player].task.flush();
    return this.#inner()?.duration ?? this.#clip.playback.duration;
  }
  set duration(value: string | number | undefined) {
    this.#duration = value;
    this[changed]();
  }

  /** How fast it plays. A negative rate plays backwards. */
  @property({ attribute: 'playback-rate', noAccessor: true })
  get playbackRate(): number {
    return this.#clip.playback.rate;
  }
  set playbackRate(value: string | number | undefined) {
    const [rate, unit] = parseQuantity(clean(value ?? 1)) ?? [];
    this.#rate = value;
    if (unit === '') this.#clip.setRate(rate!);
    if (unit !== '' || this.#isInner()) this[changed]();
  }

  /** The time in milliseconds. Setting it takes effect at once. */
  @property({ attribute: false, noAccessor: true })
  get currentTime(): number {
    const { time } = this[player].playback;
    return this.#inner()?.fromOuter(time) ?? time;
  }
  set currentTime(value: string | number) {
    const time = typeof value === 'number' ? value : parseTime(clean(value));
    if (Number.isNaN(time)) throw new TypeError('currentTime must be a time in milliseconds.');
    this[player].task.flush();
    this[player].playback.seek(this.#inner()?.toOuter(time) ?? time);
  }

  get paused(): boolean {
    return this[player].playback.paused;
  }

  /** Resolves when playback next reaches its end. */
  get finished(): Promise<void> {
    return this[player].playback.finished;
  }

  /** Resolves once the latest changes are compiled and shown. It never rejects. */
  get ready(): Promise<void> {
    return this.#settle();
  }

  /** The node that selectors run on. */
  get scene(): ParentNode {
    this[player].task.flush();
    return this[sceneRoots]()[0] ?? this;
  }

  /** What is wrong in this clip's markup. */
  get problems(): Problem[] {
    const isHere = ({ element }: Problem): boolean => element === this || [...ancestors(element)].includes(this);
    const triggers = [...this[members]].flatMap((member) => member.task?.problems ?? []);
    return [...this[player].task.problems.filter(isHere), ...triggers];
  }

  /** Plays on from the current time, or from the start if it is at the end. */
  play(): void {
    this[player].play();
  }

  pause(): void {
    this[player].task.flush();
    this[player].playback.pause();
  }

  /** Plays in the opposite direction. */
  reverse(): void {
    this[player].task.flush();
    this[player].reverse();
  }

  /** Jumps to the end. */
  finish(): void {
    this[player].task.flush();
    this[player].playback.finish();
  }

  /** Pauses at time 0. */
  stop(): void {
    this[player].task.flush();
    this[player].stop();
  }

  override connectedCallback(): void {
    this.#enclosing = enclosingClip(this);
    this.#enclosing?.[members].add(this.#member);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#enclosing?.[members].delete(this.#member);
    this.#enclosing = undefined;
    this.#clip.playback.unload();
  }

  /** The clip that plays this one's timeline: itself, unless it is part of an outer one. */
  get [player](): Clip {
    return this.#isInner() ? this.#enclosing![player] : this.#clip;
  }

  [sceneRoots](): ParentNode[] {
    try {
      return this.#scene.roots();
    } catch {
      // The compiler reports a bad `scope`.
      return [];
    }
  }

  override [changed](): void {
    this.#clip.task.invalidate();
    // The outer clip also needs to know when this one has just left its timeline.
    if (this.#isInner() || this.#placement()) super[changed]();
  }

  [read](depth: number): ClipDefinition | undefined {
    return this.#isInner() ? this.#define(depth) : undefined;
  }

  #readOwn(): ClipDefinition | undefined {
    if (!this.isConnected) this.#scene.refresh();
    return this.isConnected && !this.#isInner() ? this.#define(0) : undefined;
  }

  #define(depth: number): ClipDefinition {
    this.#scene.refresh();
    const children = readChildren([this.#scene.isolated ?? [], this].flat(), depth);
    return this.define<ClipDefinition>(
      { kind: 'clip', duration: this.#duration, playbackRate: this.#rate, children },
      this.#scene.roots,
    );
  }

  #isInner(): boolean {
    for (const ancestor of this.#enclosing ? ancestors(this) : []) {
      if (ancestor instanceof McClip) return !!clean(this.at ?? '');
      if (ancestor instanceof MotionElement && !(ancestor instanceof McEffect)) return ancestor instanceof TimedElement;
    }
    return false;
  }

  #placement(): Placement | undefined {
    return this.#enclosing?.[player].timeline?.innerClips.find(
      ({ run }) => bindings.get(run.item.definition)!.element === this,
    );
  }

  #inner(): InnerClock | undefined {
    const placement = this.#placement();
    return placement && innerClock(placement);
  }

  async #settle(): Promise<void> {
    await this[player].task.settle();
    await Promise.all([...this[members]].map((member) => member.settle()));
    await this[player].task.settle();
  }
}
