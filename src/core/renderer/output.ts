/** Where playback is, and how it moves. */
export interface Moment {
  time: number;
  /** 0 when time stands still. */
  rate: number;
  /** The document timeline's time. It may lie ahead, when playback is about to begin. */
  now: number;
  duration: number;
  loop: boolean;
  /** Playback will stop here. Animations must too, even if the main thread is busy then. */
  limit?: number;
  /** The poster shows, as in print, whatever else would decide the time. */
  isPoster?: boolean;
}

/** Draws one track. */
export interface Output {
  /** Shows the track at `moment`. Returns how much clip time may pass before it needs another call. */
  show(moment: Moment): number;
  /** Gives the target back to the page, until the next `show`. */
  release(): void;
  /** Steps aside so that the target's own value can be read. Returns the way back. */
  lift(): () => void;
}

export const documentTime = (): number => (document.timeline.currentTime as number | null) ?? 0;

/** How much clip time is left until the end of the clip, in the direction of travel. */
export function timeLeft({ time, rate, duration }: Moment): number {
  return rate < 0 ? time : duration - time;
}

/** The clip's time at some time of the document's, if playback goes on as it is. */
export function timeAt({ time, rate, now, duration, loop, limit }: Moment, when: number): number {
  const flowed = time + Math.max(when - now, 0) * rate;
  if (loop && rate) return ((flowed % duration) + duration) % duration;
  if (limit !== undefined && (flowed - limit) * rate > 0) return limit;
  return Math.min(Math.max(flowed, 0), duration);
}
