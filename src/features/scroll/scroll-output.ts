import { AnimationOutput, type Moment } from '../../core/renderer/index.js';
import type { Track } from '../../core/tracks/index.js';

/** Draws whole tracks with one animation that the browser ties to scrolling. */
export class ScrollOutput extends AnimationOutput {
  #scrolled?: Animation;

  constructor(
    tracks: Track[],
    private readonly options: KeyframeAnimationOptions,
    private readonly length: number,
  ) {
    super(tracks, 1);
  }

  override show(moment: Moment): number {
    if (moment.isPoster) {
      this.release();
      return super.show(moment);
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
