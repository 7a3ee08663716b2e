import type { Showing } from '../messages.js';

/** What the frame needs of a clip. The library itself comes from a script of its own. */
export interface Clip extends HTMLElement {
  currentTime: number;
  readonly duration: number;
  readonly paused: boolean;
  play(): void;
  pause(): void;
  finish(): void;
}

/** Where each clip was. That outlasts markup that is broken for a moment. */
export class Playheads {
  #states: { time: number; paused: boolean }[] = [];

  remember(clips: Clip[]): void {
    clips.forEach(({ currentTime, duration, paused }, index) => {
      const isAtEnd = currentTime === duration;
      // A clip that is shorter for a moment has not really moved.
      const isCutShort = isAtEnd && this.#states[index]?.time > duration;
      if (duration && !isCutShort) this.#states[index] = { time: isAtEnd ? Infinity : currentTime, paused };
    });
  }

  forget(): void {
    this.#states = [];
  }

  /** Puts the clips that stood still where they were, before they have drawn a frame. */
  place(clips: Clip[]): void {
    clips.forEach((clip, index) => {
      const state = this.#states[index];
      if (!state?.paused) return;
      clip.currentTime = state.time;
      clip.pause();
    });
  }

  restore(clips: Clip[], replays: Showing['replays']): void {
    clips.forEach((clip, index) => {
      const state = this.#states[index];
      // A reaction's own clip plays only while it is selected.
      const isAgain =
        !clip.closest('playground-reactions') && (replays === 'all' || (replays && state?.time === Infinity));
      const { time, paused } = isAgain ? { time: 0, paused: false } : (state ?? {});
      if (time === undefined) return;
      if (paused) clip.pause();
      else clip.play();
      clip.currentTime = time;
    });
  }
}
