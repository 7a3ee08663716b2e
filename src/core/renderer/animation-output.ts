import { isOwnAt, isStillLane, trace, type Track } from '../tracks/index.js';
import { memoize } from '../values/index.js';
import { easingThrough, toFrames, type Frames } from './keyframes.js';
import { timeLeft, type Moment, type Output } from './output.js';
import { keepPainted } from './repaint.js';
import { endsOf, leadingLane } from './shared-animations.js';
import { windowAt, type TimeWindow } from './window.js';

/** An animation that repeats backwards counts down from about this time. */
const RUNWAY = 1e9;

/** The browser copies an effect in half the time that it takes to parse its keyframes. */
const modelOf = memoize((): { uses: number; effect?: KeyframeEffect } => ({ uses: 0 }));

/** Copies of a track bring the very same list, which then needs no writing out. */
const modelsByList = new WeakMap<Keyframe[], ReturnType<typeof modelOf>>();

/** Keyframes that come a second time get a model to be copied from. */
function effectOf(keyframes: Keyframe[]): KeyframeEffect {
  // Those that hold their own timing are seldom the same for two targets.
  if (keyframes.length > 2) return new KeyframeEffect(null, keyframes);
  let model = modelsByList.get(keyframes);
  if (!model) modelsByList.set(keyframes, (model = modelOf(JSON.stringify(keyframes))));
  if (!model.uses++) return new KeyframeEffect(null, keyframes);
  return new KeyframeEffect((model.effect ??= new KeyframeEffect(null, keyframes)));
}

/** Draws a set of tracks with one Web Animation. A second one on the same property would keep both off the compositor. */
export class AnimationOutput implements Output {
  /** Made at once, since the browser stacks animations in the order of their making. */
  readonly #animation = new Animation();
  #effect?: KeyframeEffect;
  #drawn?: string;
  #iterations = 1;
  #direction: PlaybackDirection = 'normal';
  /** The start time of the animation while it runs. */
  #origin?: number;
  /** The moment that it shows, while it shows any. */
  #shown?: Moment;

  /** @param patience How long letting go may wait during playback, so that many tracks do it at once. */
  constructor(
    protected tracks: Track[],
    private readonly patience: number,
  ) {
    this.#animation.persist();
  }

  /** The first track. The others are busy when it is. */
  protected get track(): Track {
    return this.tracks[0];
  }

  /** Goes on with other tracks of its set. */
  draw(tracks: Track[]): void {
    this.tracks = tracks;
    this.#drawn = undefined;
    if (this.#shown) this.show(this.#shown);
  }

  show(moment: Moment): number {
    const { time, rate, loop } = moment;
    const { busyFrom, busyUntil } = this.track;
    const window = this.windowAt(moment);
    const loops = loop && window.whole && !!rate;
    const lasts = loops ? Infinity : Math.min(window.lasts, timeLeft(moment));
    const isAhead =
      rate > 0
        ? time < busyUntil && busyFrom <= window.start + window.length
        : time >= busyFrom && busyUntil >= window.start;
    const willMove = loops || window.periodic || isAhead;
    const isNeeded = rate ? willMove : this.tracks.some((track) => !isOwnAt(track, time));
    if (!isNeeded) {
      this.release();
      return lasts;
    }
    this.#place(this.#draw(window, loops, moment), moment);
    this.#shown = moment;
    const done =
      rate > 0
        ? Math.ceil(busyUntil / this.patience) * this.patience - time
        : time - Math.floor(busyFrom / this.patience) * this.patience;
    return loops || !(done >= 0) ? lasts : Math.min(lasts, done);
  }

  release(): void {
    if (this.#shown) this.#animation.cancel();
    this.#shown = undefined;
    this.#origin = undefined;
  }

  lift(): () => void {
    const effect = this.#effect;
    if (!effect) return () => {};
    effect.target = null;
    return () => (effect.target = this.track.target);
  }

  protected windowAt(moment: Moment): TimeWindow {
    return windowAt(this.track, moment);
  }

  protected framesOf({ start, length, periodic }: TimeWindow): Frames {
    const lane = leadingLane(this.track);
    if (lane) return { keyframes: endsOf(this.tracks), easing: easingThrough(lane, start, length) };
    const spans = trace(this.track, start, start + length);
    return toFrames(this.track.property.key!, periodic ? spans.slice(0, -1) : spans, start, length);
  }

  /** Gives the animation a window, unless it holds it already. Returns the animation's time. */
  #draw(window: TimeWindow, loops: boolean, { time, rate }: Moment): number {
    const iterations = loops || window.periodic ? Infinity : 1;
    // With a negative rate and a start time, Chromium's compositor shows the wrong frame, and WebKit's at the very end.
    const direction = rate < 0 ? 'reverse' : 'normal';
    if (window.id !== this.#drawn) {
      const { keyframes, easing } = this.framesOf(window);
      const effect = effectOf(keyframes);
      effect.target = this.track.target;
      if (this.track.property.pseudo) effect.pseudoElement = this.track.property.pseudo;
      if (this.track.composite !== 'replace') effect.composite = this.track.composite;
      effect.updateTiming({ fill: 'both', duration: window.length, easing, iterations, direction });
      this.#animation.effect = this.#effect = effect;
      this.#drawn = window.id;
    } else if (iterations !== this.#iterations || direction !== this.#direction)
      this.#effect!.updateTiming({ iterations, direction });
    this.#direction = direction;
    this.#iterations = iterations;
    const { start, length, periodic } = window;
    // Past its end, an animation costs the browser less on each frame.
    if (!rate && this.track.lanes.every(isStillLane)) return length;
    const ahead = time + (periodic ? length - (start % length) : loops ? 0 : -start);
    return rate < 0 ? (iterations > 1 ? Math.ceil(RUNWAY / length) : 1) * length - ahead : ahead;
  }

  #isRunning(rate: number, origin: number): boolean {
    return (
      rate === this.#animation.playbackRate && this.#origin !== undefined && Math.abs(origin - this.#origin) < 0.01
    );
  }

  #place(time: number, { rate: signed, now }: Moment): void {
    const rate = Math.abs(signed);
    const animation = this.#animation;
    const origin = rate ? now - time / rate : undefined;
    if (!rate) {
      if (this.#origin !== undefined) animation.pause();
      animation.currentTime = time;
    } else if (!this.#isRunning(rate, origin!)) {
      animation.playbackRate = rate;
      animation.startTime = origin!;
    } else return;
    this.#origin = origin;
    keepPainted(animation, this.track.property.name, !!rate);
  }
}
