import type { ClipDefinition, Definition } from '../definition/index.js';
import { attempt, blame, oneOf, type Problem, type Report, type Waits } from '../problems/index.js';
import { undisturbed } from '../renderer/index.js';
import { prefersReducedMotion, spendSeen, timelineElements, wasSeen, whenParsed } from '../scene/index.js';
import { parseRate } from '../timeline/index.js';
import { compile, enteringIn, type Timeline } from '../tracks/index.js';
import { field, isOn, parseParams } from '../values/index.js';
import { followScene } from './follow-width.js';
import { requestFeatures } from './needs.js';
import { playbackParts } from './parts.js';
import { Playback, type Playable, type PlaybackEvent } from './playback.js';
import { posterOf } from './poster.js';
import { sleepOffScreen } from './sleep-off-screen.js';
import { Task } from './task.js';

/** Past this many runs, it pays to follow a small edit without a full compile. */
const MANY_RUNS = 100;

/** Whatever a clip lives in. */
export interface ClipHost {
  /** The clip as it is now, or nothing while it has no timeline of its own. */
  read(report: Report): ClipDefinition | undefined;
  /** One of its tags as it is now, without its children. */
  readTag?(tag: Element, report: Report): Definition;
  emit(type: PlaybackEvent): void;
  announce(problem: Problem): void;
  /** Takes what a compile reports, in place of the clip. */
  report?: Report;
}

/**
 * Decides a clip's time in place of the clock, as scrolling does. It is called each time that a timeline is shown,
 * and may change how its tracks are drawn. `signal` aborts when that timeline is taken away.
 */
export type Driver = (timeline: Timeline, signal: AbortSignal) => Partial<Playable>;

/** A definition, kept compiled against the page, with its playback. */
export class Clip {
  readonly playback: Playback;
  readonly task: Task;
  timeline?: Timeline;
  definition?: ClipDefinition;

  /** The rate that the author chose. `reverse()` plays at its opposite. */
  rate = 1;
  #driver?: Driver;
  #showing?: AbortController;
  #ignoresReducedMotion = false;
  /** Whether the reader asked for the playback that is under way. */
  #isChosen = false;
  #autoplayed = false;

  constructor(private readonly host: ClipHost) {
    this.playback = new Playback(host.emit);
    this.task = new Task((report, waits) => this.#update(host.report ?? report, waits), host.announce);
  }

  /** Recompiles if the page changed in a way that matters. */
  notice(records: MutationRecord[]): void {
    // A timeline's own tags tell of their changes themselves.
    const others = records.filter(({ target, type }) => type !== 'attributes' || !timelineElements.has(target));
    if (others[0] && this.timeline?.survey.isOutdatedBy(others)) this.task.invalidate();
  }

  /** Recompiles if any value came from layout. */
  remeasure(): void {
    if (this.timeline?.survey.measured) this.task.invalidate();
  }

  /** Takes the picture off the page, until the next compile. */
  hide(): void {
    this.#showing?.abort();
    this.playback.unload();
  }

  /** Gives the time to a driver, until `signal` aborts. */
  driveBy(driver: Driver, signal: AbortSignal): void {
    const change = (next?: Driver): void => {
      this.#driver = next;
      if (!this.playback.renderer) return;
      const { loaded } = this.playback;
      this.hide();
      this.#show(loaded);
    };
    change(driver);
    signal.addEventListener('abort', () => change());
  }

  setRate(rate: number): void {
    this.playback.setRate((this.rate = rate));
  }

  /** Plays on, or from the start when at the end. After a run in reverse has ended, it goes the usual way again. */
  play(): void {
    if (this.playback.atEnd) this.#faceOnwards();
    this.#start();
  }

  /** Plays in the author's direction, whichever way it was going. */
  playOnwards(): void {
    this.#faceOnwards();
    this.#start();
  }

  restart(): void {
    this.#faceOnwards();
    this.playback.seek(this.rate < 0 ? Infinity : 0);
    this.#start();
  }

  reverse(): void {
    this.playback.setRate(-this.playback.rate);
    this.#start();
  }

  stop(): void {
    this.playback.pause();
    this.playback.setRate(this.rate);
    this.playback.seek(0);
  }

  /** Moves by steps, once they are known. */
  step(move: 'next' | 'previous' | 'goTo', name?: string | number): void {
    const go = (): unknown => this.playback.conductor?.[move](this, name);
    this.task.flush();
    if (this.playback.conductor) go();
    else void this.task.settle().then(go);
  }

  complain(error: unknown): void {
    this.task.add(error, this.definition!);
  }

  /** Whether what plays by itself should skip to its end. */
  get reducesMotion(): boolean {
    return !this.#ignoresReducedMotion && prefersReducedMotion();
  }

  /** Cuts short playback that the reader did not ask for, if they prefer reduced motion. */
  respectReducedMotion(isChosen = this.#isChosen): void {
    this.#isChosen = isChosen;
    // Where to skip to is known only once the timeline is whole.
    if (
      this.playback.loaded &&
      !this.playback.paused &&
      !isChosen &&
      this.reducesMotion &&
      !this.playback.conductor?.skip()
    )
      this.rest();
  }

  /** Whether it would hide what the reader has seen, because the script came after the cloak had given up. */
  get isTooLate(): boolean {
    return this.#entering().some(wasSeen);
  }

  skipIfTooLate(): void {
    if (spendSeen(this.#entering())) this.rest();
  }

  #entering(): Element[] {
    const { timeline, playback } = this;
    return timeline && !this.#neverEnds(timeline) && !playback.conductor ? enteringIn(timeline.tracks) : [];
  }

  /** Jumps to the poster, or on the way back, to the start. */
  rest(): void {
    if (this.playback.rate * this.rate < 0) this.playback.finish();
    else this.playback.rest();
  }

  /** Follows an edit of one tag without a full compile, if that pays and can be done. */
  #patch(): boolean {
    const { task, timeline, playback } = this;
    const { readTag } = this.host;
    const isLarge = !!timeline && timeline.placements.length > MANY_RUNS;
    if (!isLarge || !readTag || !task.edited || task.problems.length) return false;
    return !!playbackParts.ask('patch')?.(timeline, playback, task.edited, readTag);
  }

  #neverEnds({ duration }: Timeline): boolean {
    return this.playback.loop || duration === Infinity;
  }

  /** A way back does not loop, so the way on from there must take that up again. */
  #faceOnwards(): void {
    if (this.playback.rate * this.rate < 0 && isOn(this.definition?.loop)) this.playback.setLoop(true);
    this.playback.setRate(this.rate);
  }

  #start(): void {
    if (this.playback.paused) this.remeasure();
    this.task.flush();
    this.#isChosen = true;
    this.playback.play();
  }

  #update(report: Report, waits: Waits): void {
    if (this.#patch()) return;
    const earlier = this.timeline;
    const isAtEnd = !!earlier && this.playback.paused && this.playback.time >= earlier.duration;
    this.hide();
    this.timeline = undefined;
    const definition = (this.definition = this.host.read(report));
    if (!definition) return;
    requestFeatures(definition, report);
    this.#configure(definition, report);
    if (!waits.blocking) this.timeline = this.#compile(definition, report, isAtEnd);
    // The old picture stays until the new one can be made, unless its scene has gone.
    else if (earlier?.tracks.every(({ target }) => target.isConnected)) this.timeline = earlier;
    this.#show(!waits.any);
    if (!isOn(definition.autoplay)) this.#autoplayed = false;
    else if (!this.#autoplayed) this.#autoplay();
    if (this.#autoplayed && !this.playback.paused) this.skipIfTooLate();
    this.respectReducedMotion();
  }

  #compile(definition: ClipDefinition, report: Report, isAtEnd: boolean): Timeline {
    const timeline = compile(definition, report, { undisturbed, isAtEnd });
    const { survey } = timeline;
    if (survey.measured) followScene(definition, survey);
    timeline.poster = posterOf(timeline, report);
    return timeline;
  }

  #show(isWhole: boolean): void {
    const { timeline } = this;
    if (!timeline) return;
    const { signal } = (this.#showing = new AbortController());
    const playable: Playable = { ...timeline, ...this.#driver?.(timeline, signal) };
    if (!playable.drivenTime && this.#neverEnds(timeline)) sleepOffScreen(this.playback, timeline, signal);
    this.playback.load(playable, isWhole);
  }

  #configure(definition: ClipDefinition, report: Report): void {
    const subject = { index: 0, total: 1, item: { definition } };
    const read = <Value>(key: 'playbackRate' | 'motion', parse: (text: string) => Value): Value | undefined =>
      attempt(report, definition, () => field(key, definition[key], parse)(subject));
    attempt(report, definition, () => blame('params', () => parseParams(definition.params)));
    const rate = read('playbackRate', parseRate) ?? 1;
    if (rate !== this.rate) this.setRate(rate);
    // A way back that does not loop stays so through a compile.
    if (this.playback.rate * rate >= 0 || !isOn(definition.loop) || !this.playback.duration)
      this.playback.setLoop(isOn(definition.loop));
    this.#ignoresReducedMotion =
      read('motion', (text) => oneOf(text, ['always', 'auto'], 'motion setting')) === 'always';
  }

  /** Time starts with the first frame that the reader can see, however long the page takes to get there. */
  #autoplay(): void {
    const release = this.playback.hold();
    this.#autoplayed = true;
    this.playback.play();
    this.#isChosen = false;
    whenParsed(() => requestAnimationFrame(release));
  }
}
