import { CLIP_LEVEL, Renderer, type Level, type OutputMaker } from '../renderer/index.js';
import type { Survey } from '../scene/index.js';
import type { Timeline } from '../tracks/index.js';
import { addUntil } from '../values/index.js';
import type { Conductor } from './conductor.js';
import { beginning, now, whenCaughtUp } from './document-time.js';
import { holdDrawing } from './draw-together.js';
import { wakeSoon } from './wake.js';

export type PlaybackEvent = 'play' | 'pause' | 'finish' | 'timeupdate';

/** Is told after each drawing. When playback's state has changed, `before` is the time just before that. */
export type Observer = (before: number | undefined, playback: Playback) => void;

/** What a playback shows. */
export interface Playable extends Pick<Timeline, 'tracks' | 'duration' | 'settled' | 'poster'> {
  survey?: Survey;
  /** Given when something else, such as scrolling, decides the time. */
  drivenTime?(): number;
  makeOutput?: OutputMaker;
  /** By default, that of a clip. */
  level?: Level;
}

const observersOfAll = new Set<Observer>();

export function watchAllPlaybacks(observer: Observer, signal?: AbortSignal): void {
  addUntil(observersOfAll, observer, signal);
}

/** Starts when a timeline is loaded, and lasts until `shown` aborts. */
type ShowingWatcher = (playback: Playback, shown: AbortSignal) => void;

const showingWatchers = new WeakMap<Survey, Set<ShowingWatcher>>();

/** Is told each time that the timeline of a compile is loaded into a playback. */
export function watchShowing(survey: Survey, watcher: ShowingWatcher, signal?: AbortSignal): void {
  if (!showingWatchers.has(survey)) showingWatchers.set(survey, new Set());
  addUntil(showingWatchers.get(survey)!, watcher, signal);
}

/** Whether script has work to do while a timeline is shown. */
export const isShowingWatched = (survey: Survey): boolean => !!showingWatchers.get(survey)?.size;

/** By playing, by a jump to the end, or by a jump to the poster in its place. */
type Arrival = 'played' | 'skipped' | 'rested';

interface Alarm {
  time: number;
  ring(): void;
}

/**
 * The one clock. Time is worked out from the document timeline when someone asks, so playing
 * takes no script but a few timers. Anything that asked for frames would restyle every animation.
 */
export class Playback {
  duration = 0;
  paused = true;
  renderer?: Renderer;
  #loading?: AbortController;
  #drivenTime?: () => number;
  #conductor?: Conductor;
  /** While nobody can see it, time goes on but the picture stands still. */
  dormant = false;

  readonly #observers = new Set<Observer>();
  #settled = 0;
  #time = 0;
  /** The document timeline's time at which `#time` was right, or will be. Absent while time stands still. */
  #since?: number;
  #rate = 1;
  #loop = false;
  #holds = 0;
  /** Stands for the latest `suspend`, until something else stops playback. */
  #suspension?: object;
  #poster?: () => number;
  /** Why the poster shows, whatever the time. */
  readonly #posterReasons = new Set<string>();
  /** The time that playback may not pass for now. */
  #limit?: number;
  /** False until there is a whole timeline, whose length can be trusted. */
  loaded = false;
  /** Asked for before there was a timeline to do it on. */
  #deferred?: () => void;
  /** How the end was reached, while playback stays there. */
  #ended?: Arrival;
  #finish!: () => void;
  #finished = this.#promiseFinish();
  #cancelWake?: () => void;
  readonly #alarms = new Set<Alarm>();

  constructor(private readonly emit: (type: PlaybackEvent) => void) {}

  get time(): number {
    const time = this.#drivenTime?.() ?? this.#unbounded();
    if (!this.loaded) return time;
    if (this.#limit !== undefined && (time - this.#limit) * this.#rate > 0) return this.#limit;
    if (this.#since !== undefined && this.#loops()) return ((time % this.duration) + this.duration) % this.duration;
    return Math.min(Math.max(time, 0), this.duration);
  }

  get rate(): number {
    return this.#rate;
  }

  /** The rate at which time really passes: 0 while it is paused or held. */
  get speed(): number {
    return this.#since === undefined ? 0 : this.#rate;
  }

  /** Resolves when playback next reaches its end, or at once if it is there. */
  get finished(): Promise<void> {
    return this.#finished;
  }

  /** Whether playing would start afresh. */
  get atEnd(): boolean {
    return this.#rate < 0 ? this.time <= 0 : this.time >= this.duration;
  }

  get isDriven(): boolean {
    return !!this.#drivenTime;
  }

  get conductor(): Conductor | undefined {
    return this.#conductor;
  }

  /** A playback has one conductor for life, which outlasts recompiles. */
  conductWith(conductor: Conductor): void {
    this.#conductor = conductor;
  }

  /** Tells `observer` of each drawing, until `signal` aborts. */
  watch(observer: Observer, signal?: AbortSignal): void {
    addUntil(this.#observers, observer, signal);
  }

  setRate(rate: number): void {
    if (rate !== this.#rate) this.#change(() => (this.#rate = rate));
  }

  setLoop(loop: boolean): void {
    if (loop !== this.#loop) this.#change(() => (this.#loop = loop));
  }

  /** Takes the picture off the page, and stops time until the next `load`. */
  unload(): void {
    this.#loading?.abort();
    this.#change(() => {
      this.renderer?.dispose();
      this.renderer = undefined;
      this.loaded = false;
    });
  }

  /** Shows a timeline at the time that playback has reached. Time stands still on one that is not `whole`. */
  load(
    { tracks, duration, settled, survey, poster, drivenTime, makeOutput, level = CLIP_LEVEL }: Playable,
    whole: boolean,
  ): void {
    this.#drivenTime = drivenTime;
    const { signal } = (this.#loading = new AbortController());
    this.#change(() => {
      this.renderer = new Renderer(tracks, level, makeOutput);
      if (survey) showingWatchers.get(survey)?.forEach((watcher) => watcher(this, signal));
      this.duration = duration;
      this.#settled = settled;
      this.#poster = poster;
      this.loaded = whole;
      if (whole && this.#ended && this.#ended !== 'played') this.#time = this.#end(this.#ended);
    });
    if (!whole) return;
    const deferred = this.#deferred;
    this.#deferred = undefined;
    deferred?.();
    // What was added after the end would otherwise never be shown.
    if (this.#ended === 'played' && !this.atEnd && this.#rate > 0) this.play();
  }

  play(): void {
    const wasPaused = this.paused;
    const rewind = (): void => {
      if (this.atEnd) this.#time = this.#rate < 0 ? this.#last() : 0;
    };
    this.#change(() => {
      this.#leaveEnd();
      this.paused = false;
      if (this.loaded) rewind();
      else this.#deferred ??= (): void => this.#change(rewind);
    }, wasPaused && 'play');
  }

  pause(): void {
    this.#suspension = undefined;
    if (!this.paused) this.#change(() => (this.paused = true), 'pause');
  }

  /** Pauses what is playing. The returned function plays on, unless something else has stopped playback since. */
  suspend(): (() => void) | undefined {
    if (this.paused) return;
    const own = (this.#suspension = {});
    this.#change(() => (this.paused = true), 'pause');
    return () => this.#suspension === own && this.play();
  }

  seek(time: number): void {
    this.#change(() => {
      this.#leaveEnd();
      this.#deferred = undefined;
      this.#time = Math.max(time, 0);
      if (this.loaded) this.#time = Math.min(this.#time, time === Infinity ? this.#last() : this.duration);
    }, 'timeupdate');
  }

  /** Jumps to the end in the direction of travel. An endless timeline ends where its last finite part does. */
  finish(): void {
    if (this.loaded) this.#arrive('skipped');
    else this.#deferred = (): void => this.finish();
  }

  /** Ends on the poster, for a reader who is not to see the way there. */
  rest(): void {
    if (this.loaded) this.#arrive('rested');
    else this.#deferred = (): void => this.rest();
  }

  /** Shows the poster for as long as any reason holds, such as printing. Time itself does not change. */
  showPoster(reason: string, holds: boolean): void {
    if (holds === this.#posterReasons.has(reason)) return;
    this.#change(() => (holds ? this.#posterReasons.add(reason) : this.#posterReasons.delete(reason)));
  }

  get showsPoster(): boolean {
    return this.#posterReasons.size > 0;
  }

  /** The time of the picture. */
  get shownTime(): number {
    if (this.showsPoster && this.renderer) return this.#poster?.() ?? this.#last();
    return Math.min(this.time, this.duration);
  }

  /** Stops time without pausing, until the returned function is called. */
  hold(): () => void {
    this.#change(() => this.#holds++);
    return () => this.#change(() => this.#holds--);
  }

  /** Calls `ring` once, when time has flowed on to `time` in the direction of travel. Returns a way to call that off. */
  setAlarm(time: number, ring: () => void): () => void {
    const alarm = { time, ring };
    this.#alarms.add(alarm);
    this.#draw(false);
    return () => this.#alarms.delete(alarm);
  }

  get loop(): boolean {
    return this.#loop;
  }

  /** Asks the conductor for its limit again. */
  refresh(): void {
    this.#change(() => {});
  }

  #last(): number {
    return isFinite(this.duration) ? this.duration : this.#settled;
  }

  #end(how: Arrival): number {
    if (how === 'rested' && this.#poster) return this.#poster();
    return this.#rate < 0 ? 0 : this.#last();
  }

  #loops(): boolean {
    return this.#loop && this.#limit === undefined && this.duration > 0 && isFinite(this.duration);
  }

  #now(): number {
    return Math.max(now(), this.#since ?? 0);
  }

  #unbounded(): number {
    return this.#time + (this.#since === undefined ? 0 : (this.#now() - this.#since) * this.#rate);
  }

  /** Sets time going. Only from 0 may that lie ahead: anywhere else, animations would show an earlier picture meanwhile. */
  #flow(): void {
    const since = (this.#since = this.#time === 0 && this.#rate > 0 ? beginning() : now());
    if (since <= now()) return;
    whenCaughtUp(() => {
      // Developer tools can slow the document timeline down, and then it never catches up.
      if (this.#since !== since || since <= now()) return;
      this.#since = now();
      this.#draw(true);
    });
  }

  #promiseFinish(): Promise<void> {
    return new Promise((resolve) => (this.#finish = resolve));
  }

  #leaveEnd(): void {
    if (this.#ended) this.#finished = this.#promiseFinish();
    this.#ended = undefined;
  }

  #arrive(how: Arrival): void {
    this.#suspension = undefined;
    if (this.#ended && this.time === this.#end(how)) return;
    const finish = this.#finish;
    this.#change(() => {
      this.paused = true;
      this.#ended = how;
      this.#time = this.#end(how);
    }, 'timeupdate');
    finish();
    this.emit('finish');
  }

  /** Every change of state goes through here: it fixes the time, applies the change, and redraws. */
  #change(apply: () => void, event?: PlaybackEvent | false): void {
    const before = (this.#time = this.time);
    const wasLoaded = this.loaded;
    this.#since = this.#limit = undefined;
    apply();
    if (this.loaded) this.#limit = this.#conductor?.limit(before);
    if (!this.paused && !this.#holds && !this.#drivenTime && this.loaded && this.#rate) this.#flow();
    // A driver's time comes from layout, which is dear to read twice.
    this.#draw(true, wasLoaded && this.#drivenTime ? before : undefined);
    this.#tell(before);
    if (event) this.emit(event);
    if (!this.#deferred) this.#checkEnd();
  }

  #tell(before?: number): void {
    for (const observer of [...this.#observers, ...observersOfAll]) observer(before, this);
  }

  #checkEnd(): void {
    if (this.#since !== undefined && !this.#loops() && this.#limit === undefined && this.atEnd) this.#arrive('played');
  }

  #draw(jumped: boolean, time = this.time): void {
    this.#cancelWake?.();
    const { duration } = this;
    const isPoster = this.showsPoster;
    const rate = isPoster ? 0 : this.speed;
    const moment = {
      time: isPoster ? this.shownTime : Math.min(time, duration),
      isPoster,
      rate,
      now: this.#now(),
      duration,
      loop: this.#loops(),
      limit: this.#limit,
    };
    if (this.#drivenTime && holdDrawing(this, () => this.renderer?.show(moment, true))) return;
    const due = (this.renderer?.show(this.dormant ? { ...moment, rate: 0 } : moment, jumped) ?? Infinity) - moment.now;
    if (!rate) return;

    const left = moment.loop || this.#limit !== undefined ? Infinity : ((rate < 0 ? 0 : duration) - time) / rate;
    const untilAlarm = Math.min(...[...this.#alarms].map((alarm) => (alarm.time - time) / rate));
    this.#cancelWake = wakeSoon(this.#wake, due, Math.min(left, untilAlarm));
  }

  readonly #wake = (isTick: boolean): void => {
    this.#checkEnd();
    if (this.#since === undefined) return;
    const ringing = [...this.#alarms].filter(({ time }) => (time - this.time) * this.#rate <= 0);
    for (const alarm of ringing) this.#alarms.delete(alarm);
    this.#draw(false);
    this.#tell();
    if (isTick) this.emit('timeupdate');
    for (const { ring } of ringing) ring();
  };
}
