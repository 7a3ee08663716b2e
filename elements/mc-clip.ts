import type { PropertyDeclarations } from '@lit/reactive-element';
import type { ClipDefinition, List, StoredClip } from '../src/core/definition/index.js';
import { Clip, whenDrawn, type Task } from '../src/core/playback/index.js';
import type { Problem, Report } from '../src/core/problems/index.js';
import { ancestors, ancestorsInReach, announce, emit, sceneHosts } from '../src/core/scene/index.js';
import type { InnerClock } from '../src/core/timeline/index.js';
import { clean, liveParams, parseQuantity, parseTime } from '../src/core/values/index.js';
import {
  box,
  changed,
  content,
  define,
  flag,
  holdsTags,
  isPart,
  kind,
  mediaChanged,
  shown,
  waitsAtGate,
  written,
  type MotionElement,
} from './base.js';
import { ClipScene } from './clip-scene.js';
import { isAbsent } from './media.js';
import { store } from './store.js';
import { checkOwnTiming } from './own-timing.js';
import { read, readChildren, TimedElement } from './timed.js';

/** What a trigger needs of its clip. */
export const runningClip = Symbol();
export const sceneRoots = Symbol();
export const drawing = Symbol();
export const members = Symbol();
export const enter = Symbol();

/** A trigger or clip inside a clip, which is ready only once they are. */
export interface Member {
  settle(): Promise<void>;
  /** The work whose problems are the clip's too. */
  readonly task?: Task;
}

export function enclosingClip(node: Node): McClip | undefined {
  for (const ancestor of ancestorsInReach(node)) if (ancestor instanceof McClip) return ancestor;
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
 * @fires {CustomEvent<StepDetail>} mc-step - Another step has become the current one.
 * @fires {CustomEvent<CueDetail>} mc-cue - Playback has passed a cue.
 * @fires {CustomEvent} mc-edit - A bar or a waypoint of the inspector was moved, and has set `at`, `duration` or `times` on its tag.
 * @fires {CustomEvent<Problem>} mc-error - Something in the markup is wrong.
 */
export class McClip extends TimedElement {
  static override properties: PropertyDeclarations = {
    autoplay: { converter: flag },
    loop: { converter: flag },
    scope: {},
    motion: {},
    poster: {},
    duration: { noAccessor: true },
    playbackRate: { attribute: 'playback-rate', noAccessor: true },
    currentTime: { attribute: false, noAccessor: true },
    params: { noAccessor: true },
    seed: {},
    src: {},
    width: {},
    height: {},
    fonts: {},
    debug: { converter: flag },
    controls: { converter: flag },
    labels: {},
    type: {},
    options: {},
  };

  override readonly [box] = 'display:block';
  override readonly [kind]: 'clip' | 'geom-board' = 'clip';
  readonly [members] = new Set<Member>();

  readonly #clip = new Clip({
    read: (report) => this.#readOwn(report),
    readTag: (tag, report) => define(tag as MotionElement, report),
    emit: (type) => emit(this, type),
    announce: (problem) => announce(this, problem),
  });
  readonly #scene = new ClipScene(
    this,
    () => this[runningClip],
    (tag) => enclosingClip(tag) === this,
  );
  readonly #member: Member = { settle: () => this.ready };
  #enclosing?: McClip;
  #duration?: string | number;
  #rate?: string | number;
  #params?: List;
  #media?: string;
  #isUpdating = false;

  /** Plays as soon as it is ready. */
  autoplay = false;

  /** Starts again at its end. */
  loop = false;

  /** Takes content that is already on the page as the scene, by a CSS selector. */
  scope?: string;

  /** `always` plays even for a reader who prefers reduced motion. */
  motion?: string;

  /** The frame for print and reduced motion, as a time or a percentage. By default the end, or in a loop the first moment at which most shows. */
  poster?: string | number;

  /** Makes random values the same on every visit. Any text or number will do. */
  seed?: string | number;

  /** The address of a clip file: an HTML fragment, or a JSON definition. */
  src?: string;

  /** The width of a stage that scales to fit, in pixels. */
  width?: string | number;

  /** The height of that stage. */
  height?: string | number;

  /** Addresses of stylesheets whose font faces the scene uses. */
  fonts?: string | string[];

  /** Shows the clip's timeline and problems on the page. With the value `edit`, its bars can be dragged, or moved with the arrow keys. */
  debug = false;

  /** Shows a player under the scene. */
  controls = false;

  /** Translations of the player's labels, like `play: Lecture; pause: Pause`. */
  labels?: string | Record<string, unknown>;

  /** A plugin's clip, which draws the scene. */
  type?: string;

  /** The attributes for that clip. */
  options?: string | Record<string, unknown>;

  constructor() {
    super();
    sceneHosts.add(this);
  }

  /** The length of the timeline in milliseconds. Setting it stretches the timeline to that length. */
  get duration(): number {
    if (!this.#isUpdating) this[runningClip].task.flush();
    return this.#inner()?.duration ?? this.#clip.playback.duration;
  }
  set duration(value: string | number | undefined) {
    // Vue writes 0 to clear a property that holds a number.
    this.#duration = value || undefined;
    this[changed]();
  }

  /** How fast it plays. A negative rate plays backwards. */
  get playbackRate(): number {
    return this.#clip.playback.rate;
  }
  set playbackRate(value: string | number | undefined) {
    const [rate, unit] = parseQuantity(clean(value ?? 1)) ?? [];
    this.#rate = value;
    if (unit === '') this.#clip.setRate(rate!);
    if (unit !== '' || this.#isInner()) this[changed]();
  }

  /** The values that `@params` and `{{ params }}` read. Setting it, or anything in it, updates the clip. */
  get params(): Record<string, unknown> {
    return liveParams(this.#scene.own?.params ?? this.#params, (params) => (this.params = params));
  }
  set params(value: List | undefined) {
    this.#params = value;
    this.#scene.own?.forgetParams?.();
    this[changed]();
  }

  /** The time in milliseconds. Setting it takes effect at once. */
  get currentTime(): number {
    const { time } = this[runningClip].playback;
    return this.#inner()?.fromOuter(time) ?? time;
  }
  set currentTime(value: string | number) {
    const time = typeof value === 'number' ? value : parseTime(clean(value));
    if (Number.isNaN(time)) throw new TypeError('currentTime must be a time in milliseconds.');
    this[runningClip].task.flush();
    this[runningClip].playback.seek(this.#inner()?.toOuter(time) ?? time);
  }

  /** False while it plays, and also while a wait holds it. */
  get paused(): boolean {
    return this[runningClip].playback.paused;
  }

  /** Resolves when playback next reaches its end. */
  get finished(): Promise<void> {
    return this[runningClip].playback.finished;
  }

  /** Resolves once the latest changes are compiled and shown. It never rejects. */
  get ready(): Promise<void> {
    return this[shown].then(() => this.#scene.views.settle());
  }

  override get [shown](): Promise<void> {
    return this.#settle();
  }

  /** The node that selectors run on. */
  get scene(): ParentNode {
    this[runningClip].task.flush();
    return this[sceneRoots]()[0] ?? this;
  }

  /** What is wrong in this clip's markup. */
  get problems(): Problem[] {
    const isHere = ({ element }: Problem): boolean => element === this || [...ancestors(element)].includes(this);
    const triggers = [...this[members]].flatMap((member) => member.task?.problems ?? []);
    return [...this[runningClip].task.problems.filter(isHere), ...this.#scene.views.problems, ...triggers];
  }

  /** Plays on from the current time, or from the start if it is at the end. */
  play(): void {
    this[runningClip].play();
  }

  /** Stops time where it is. */
  pause(): void {
    this[runningClip].task.flush();
    this[runningClip].playback.pause();
  }

  /** Goes to a time, and resolves when that frame is whole: with its fonts, its pictures and the exact frame of each video. */
  async seek(time: string | number): Promise<void> {
    await this.ready;
    this.currentTime = time;
    await whenDrawn([this, ...this[sceneRoots]()], this.ownerDocument);
    // A late font or picture may have changed what was measured.
    await this.ready;
  }

  /** Plays in the opposite direction. */
  reverse(): void {
    this[runningClip].task.flush();
    this[runningClip].reverse();
  }

  /** Jumps to the end. */
  finish(): void {
    this[runningClip].task.flush();
    this[runningClip].playback.finish();
  }

  /** Pauses at time 0. */
  stop(): void {
    this[runningClip].task.flush();
    this[runningClip].stop();
  }

  /** Plays to the end of the next step. */
  next(): void {
    this[runningClip].step('next');
  }

  /** Rewinds, visibly, to the end of the step before. */
  previous(): void {
    this[runningClip].step('previous');
  }

  /** Jumps to the start of a step, by name or by number from 1, and plays it. */
  goTo(name: string | number): void {
    this[runningClip].step('goTo', name);
  }

  /** The clip as plain data, which `src` can load. */
  toJSON(): StoredClip {
    const own = { version: 1, ...store(this) } as StoredClip;
    return this.#scene.own?.exported?.(own) ?? own;
  }

  override connectedCallback(): void {
    this[enter]();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#enclosing?.[members].delete(this.#member);
    this.#enclosing = undefined;
    this.#clip.hide();
  }

  /** Takes its place in the enclosing clip. */
  [enter](): void {
    this.#enclosing?.[members].delete(this.#member);
    this.#enclosing = enclosingClip(this);
    this.#enclosing?.[members].add(this.#member);
    this.#clip.task.mayWait(() => this[sceneRoots]());
    super.connectedCallback();
  }

  /** Lit reads every property here, which is no reason to compile. */
  protected override performUpdate(): void {
    this.#isUpdating = true;
    try {
      super.performUpdate();
    } finally {
      this.#isUpdating = false;
    }
  }

  /** The clip that plays this one's timeline: itself, unless it is part of an outer one. */
  get [runningClip](): Clip {
    return this.#isInner() ? this.#enclosing![runningClip] : this.#clip;
  }

  get [drawing](): unknown {
    this[runningClip].task.flush();
    return this.#scene.own?.drawing;
  }

  [sceneRoots](): ParentNode[] {
    try {
      return this[content]();
    } catch {
      // The compiler reports a bad `scope`.
      return [];
    }
  }

  override [changed](edited?: Element): void {
    this.#clip.task.invalidate(edited);
    // The outer clip also needs to know when this one has just left its timeline.
    if (this.#isInner() || this.#inner()) super[changed]();
    if (edited === this && this.#media !== this.media) {
      this.#media = this.media;
      this[mediaChanged]();
    }
  }

  override [mediaChanged](): void {
    super[mediaChanged]();
    for (const member of this[members]) member.task?.invalidate();
  }

  override [content](): ParentNode[] {
    return this.#scene.roots();
  }

  override [written](): Record<string, unknown> {
    return super[written]({ duration: this.#duration, playbackRate: this.#rate, params: this.#params });
  }

  override [read](depth: number, report: Report): ClipDefinition | undefined {
    const definition = this.#isInner() ? this.#define(depth, report) : undefined;
    return isAbsent(this) ? undefined : definition;
  }

  #readOwn(report: Report): ClipDefinition | undefined {
    if (!this.isConnected) this.#scene.leave();
    return this.isConnected && !this.#isInner() && !this[waitsAtGate]() ? this.#define(0, report) : undefined;
  }

  #define(depth: number, report: Report): ClipDefinition {
    const definition = define<ClipDefinition>(this, report);
    definition.kind = 'clip';
    definition.tag = this[kind];
    if (!this.#isInner()) checkOwnTiming(definition, report);
    this.#scene.refresh(definition, report);
    definition.children = readChildren([this.#scene.own?.isolated ?? [], this].flat(), depth, report);
    // Its scene is content, and stays.
    return isAbsent(this)
      ? Object.assign(definition, { children: [], autoplay: false, duration: undefined })
      : definition;
  }

  #isInner(): boolean {
    const container = this.#enclosing && [...ancestorsInReach(this)].filter(isPart).find((part) => part[holdsTags]);
    return container instanceof McClip ? !!clean(this.at ?? '') : container instanceof TimedElement;
  }

  #inner(): InnerClock | undefined {
    return this.#enclosing?.[runningClip].timeline?.innerClocks?.get(this);
  }

  async #settle(): Promise<void> {
    await this[runningClip].task.settle();
    await Promise.all([...this[members]].map((member) => member.settle()));
    await this[runningClip].task.settle();
  }
}
