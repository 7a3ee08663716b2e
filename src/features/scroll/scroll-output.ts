import { AnimationOutput, type Moment } from '../../core/renderer/index.js';
import { isOwnAt, type Track } from '../../core/tracks/index.js';

/** With any of these, or an animation of one, an element becomes the containing block of all that it holds. */
const TRAPS = /^(translate|rotate|scale|transform|perspective|(backdrop-)?filter|offset)/;

/** Draws whole tracks with one animation that the browser ties to scrolling. */
export class ScrollOutput extends AnimationOutput {
  #scrolled?: Animation;

  /** @param rested Is told when it has let go, and so must be shown again when scrolling comes back to its range. */
  constructor(
    tracks: Track[],
    private readonly options: KeyframeAnimationOptions,
    private readonly length: number,
    private readonly rested: () => void,
  ) {
    super(tracks, 1);
  }

  /** Beyond either end, a target that is as the page has it gets no animation, which would trap what is fixed inside it. */
  #restsAt(time: number): boolean {
    const isOutside = time <= 0 || time >= this.length;
    return (
      isOutside &&
      this.tracks.some(({ property }) => TRAPS.test(property.name)) &&
      this.tracks.every((track) => isOwnAt(track, time))
    );
  }

  override draw(tracks: Track[]): void {
    this.release();
    super.draw(tracks);
  }

  override show(moment: Moment): number {
    if (moment.isPoster) {
      this.release();
      return super.show(moment);
    }
    if (this.#restsAt(moment.time)) {
      this.release();
      this.rested();
      return Infinity;
    }
    if (this.#scrolled) return Infinity;
    super.release();
    const { keyframes, easing } = this.framesOf({
      id: '',
      start: 0,
      length: this.length,
      periodic: false,
      whole: true,
      lasts: Infinity,
    });
    this.#scrolled = this.track.target.animate(keyframes, {
      ...this.options,
      easing,
      fill: 'both',
      composite: this.track.composite,
      pseudoElement: this.track.property.pseudo,
    });
    this.#scrolled.persist();
    return Infinity;
  }

  override release(): void {
    super.release();
    this.#scrolled?.cancel();
    this.#scrolled = undefined;
  }

  override lift(): () => void {
    const effect = this.#scrolled?.effect as KeyframeEffect | undefined;
    if (!effect) return super.lift();
    effect.target = null;
    return () => (effect.target = this.track.target);
  }
}
