import type { ScriptClip } from './clips.js';

/** A run of jumps through a clip, as when a scrubber is dragged. */
export interface Journey {
  /** Shows the clip at a time. */
  station(milliseconds: number): void;
  /** Ends the journey at its last station. */
  destination(): void;
}

/** MotorCortex's way to seek. Every seek here is exact, so a journey has nothing to put right at its end. */
export class TimeCapsule {
  startJourney(clip: Pick<ScriptClip, 'seek'>): Journey {
    return { station: (milliseconds) => clip.seek(milliseconds), destination() {} };
  }
}
