import { mixAt, stillFor } from '../tracks/index.js';
import { AnimationOutput } from './animation-output.js';
import type { Frames } from './keyframes.js';
import type { Moment } from './output.js';
import type { TimeWindow } from './window.js';

/** Keyframes per second of playing, and the seconds that one window holds. */
const SAMPLE_RATE = 120;
const SECONDS = 2;

/**
 * Draws a CSS property that the browser can set but not blend. Playing shows samples, from
 * the very time that it starts at; standing still shows the exact value.
 */
export class SampledOutput extends AnimationOutput {
  #samples = 1;

  protected override windowAt(moment: Moment): TimeWindow {
    const { time, rate } = moment;
    const reach = Math.abs(rate) * SECONDS * 1000;
    const still = stillFor(this.track, moment);
    const moves = still < reach / 2;
    const length = moves ? reach : 1;
    const start = moves && rate < 0 ? time - reach : time;
    this.#samples = moves ? SAMPLE_RATE * SECONDS : 0;
    return {
      id: `${start} ${length}`,
      start,
      length,
      periodic: false,
      whole: false,
      lasts: moves ? reach / 2 : still - reach / 4,
    };
  }

  protected override framesOf({ start, length }: TimeWindow): Frames {
    const key = this.track.property.key!;
    const samples = this.#samples;
    const texts = Array.from({ length: samples + 1 }, (_, sample) =>
      mixAt(this.track, start + (length * sample) / (samples || 1)),
    );
    if (!samples) texts.push(texts[0]);
    // The browser flips between keyframes halfway, so a value needs one only where it starts and ends.
    const keyframes = texts.flatMap((text, sample) =>
      text === texts[sample - 1] && text === texts[sample + 1]
        ? []
        : { offset: sample / (texts.length - 1), [key]: text },
    );
    return { keyframes, easing: 'linear' };
  }
}
