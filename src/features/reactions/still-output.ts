import type { Output } from '../../core/renderer/output.js';
import { trace } from '../../core/tracks/trace.js';
import type { Track } from '../../core/tracks/track.js';

/** Shows values with an animation that has already ended, which is far less work than drawing whole tracks. */
function stillOutput({ target, composite }: Track, keyframe: Keyframe): Output {
  const effect = new KeyframeEffect(target, [keyframe, keyframe], { fill: 'both', composite });
  const animation = new Animation(effect);
  animation.persist();
  return {
    show: () => (animation.finish(), Infinity),
    release: () => animation.cancel(),
    lift() {
      effect.target = null;
      return () => (effect.target = target);
    },
  };
}

/**
 * Tracks that will only ever show the first frame of these. The browser looks at every animation on every frame,
 * so one track stands for all that it can of a target's, and they can only be dropped together.
 */
export function stilled(tracks: Track[]): Track[] {
  const shared = new Map<Element, Keyframe>();
  return tracks.flatMap((track) => {
    const { target, property, composite } = track;
    if (property.output) return track;
    const [{ from, first }] = trace(track, 0, 0);
    if (first) return track;
    const keyframe: Keyframe = { [property.key!]: from.text };
    if (composite === 'replace') {
      const earlier = shared.get(target);
      if (earlier) {
        Object.assign(earlier, keyframe);
        return [];
      }
      shared.set(target, keyframe);
    }
    return { ...track, property: { ...property, output: () => stillOutput(track, keyframe) } };
  });
}
