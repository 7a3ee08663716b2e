import type { Playback } from '../../src/core/playback/index.js';
import { documentTime, keepPainted } from '../../src/core/renderer/index.js';
import { html } from '../../src/core/scene/index.js';
import { StepConductor } from '../../src/features/steps/index.js';

/** How far the keys move, as a part of the whole. */
const KEYS: Record<string, number> = {
  ArrowLeft: -0.02,
  ArrowDown: -0.02,
  ArrowRight: 0.02,
  ArrowUp: 0.02,
  PageDown: -0.1,
  PageUp: 0.1,
};

/** The timeline of the player. Its bar is a compositor animation, so it moves with no script. */
export class Scrubber {
  readonly input = html('input', { type: 'range', min: 0, step: 'any' });
  readonly #fill = html('div', { class: 'fill' });
  readonly #head = html('div', { class: 'head' });
  readonly #span = html('div', { class: 'span' });
  readonly #ticks = html('div', { class: 'ticks' });
  readonly element = html(
    'div',
    { class: 'scrubber', part: 'scrubber' },
    this.#span,
    html('div', { class: 'rail' }, this.#fill),
    this.#ticks,
    html('div', { class: 'lane' }, this.#head),
    this.input,
  );
  readonly #animations = [
    new Animation(new KeyframeEffect(this.#fill, { scale: ['0 1', '1 1'] }, { fill: 'both' })),
    new Animation(new KeyframeEffect(this.#head, { translate: ['0', '100%'] }, { fill: 'both' })),
  ];
  #stops = '';

  constructor(
    private readonly playback: () => Playback,
    signal: AbortSignal,
  ) {
    const { input } = this;
    let release: (() => void) | undefined;
    const letGo = (): void => {
      release?.();
      release = undefined;
    };
    input.addEventListener('input', () => playback().seek(input.valueAsNumber));
    input.addEventListener('pointerdown', () => (release ??= playback().hold()));
    input.addEventListener('keydown', (event) => {
      if (!(event.key in KEYS)) return;
      event.preventDefault();
      playback().seek(playback().time + KEYS[event.key] * Number(input.max));
    });
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, letGo, { signal });
    signal.addEventListener('abort', () => {
      letGo();
      for (const animation of this.#animations) animation.cancel();
    });
  }

  /** Sets the bar going as playback goes. */
  follow(length: number, [start, end]: number[]): void {
    const { time, speed, loop } = this.playback();
    const place = (at: number): string => `${(100 * at) / length || 0}%`;
    const stops = (StepConductor.find(this.playback())?.steps ?? [])
      .filter((step) => step.stops && step.end < length)
      .map((step) => place(step.end));
    if (`${stops}` !== this.#stops)
      this.#ticks.replaceChildren(...stops.map((left) => Object.assign(html('i'), { style: `left: ${left}` })));
    this.#stops = `${stops}`;
    this.#span.style.cssText =
      start === undefined
        ? 'display: none'
        : `left: ${place(start)}; width: max(3px, ${place((end ?? start) - start)})`;
    this.input.max = `${length}`;
    for (const animation of this.#animations) {
      const wraps = loop && !!speed;
      animation.effect!.updateTiming({ duration: length || 1, iterations: wraps ? Infinity : 1 });
      // One that loops backwards cannot go below 0, so it starts far in.
      const own = time + (wraps ? length * 1e5 : 0);
      if (speed) {
        animation.playbackRate = speed;
        animation.startTime = documentTime() - own / speed;
      } else {
        animation.pause();
        animation.currentTime = own;
      }
      keepPainted(animation, 'transform', !!speed);
    }
  }
}
