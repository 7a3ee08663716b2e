/** What `hover` and `while` share: each source is on or off, and what it started turns back when it goes off. */
import type { Playback } from '../playback/index.js';
import { squash } from '../problems/index.js';
import { head } from './actions.js';
import type { Arming } from './arming.js';

/** Tells a trigger of its sources. A source that goes off is forgotten, and `off` resolves when its reaction is back. */
export interface Switch {
  /** @param from The time that it plays on from at least. With `Infinity` it jumps to its end, if it has one. */
  on(source: EventTarget, from?: number): void;
  off(source: EventTarget): Promise<void> | undefined;
}

export function skipTo(playback: Playback, time = 0): void {
  if (time < Infinity) {
    if (playback.rate > 0 && playback.time < time) playback.seek(time);
  } else if (!playback.loop && playback.duration < Infinity) playback.finish();
}

export function thereAndBack({ definition, act, target, reactor, limit, upTo }: Arming): Switch {
  const action = squash(definition.action || 'play');
  const active = new Set<EventTarget>();
  let resume: (() => void) | undefined;

  /** A clip is on while any source is. */
  function turn(isOn: boolean, source: EventTarget, from?: number): void {
    const clip = target();
    if (!clip) return;
    const { playback } = clip;
    if (action === 'pause') {
      clip.task.flush();
      if (!isOn && !clip.reducesMotion) resume?.();
      resume = isOn ? (playback.suspend() ?? resume) : undefined;
    } else if (/^(play|playback|toggle|reverse)$/.test(action)) {
      head(clip, isOn !== (action === 'playback'));
      skipTo(playback, from);
    } else if (isOn) act!(clip, source);
  }

  return {
    on: (source, from) =>
      upTo(limit, () => {
        active.add(source);
        turn(true, source, from);
        void reactor?.hover(source, true, from);
      })([source]),
    off(source) {
      if (!active.delete(source)) return;
      if (!active.size) turn(false, source);
      return reactor?.hover(source, false);
    },
  };
}
