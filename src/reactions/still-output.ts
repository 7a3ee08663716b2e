import type { Output } from '../renderer/output.js';
import { trace } from '../tracks/trace.js';
import type { Track } from '../tracks/track.js';

/** Shows one value with an animation that has already ended, which is far less work than drawing the whole track. */
function stillOutput({ target, property, composite }: Track, text: string): Output {
  const keyframe = { [property.key!]: text };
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

/** A track that will only ever show its first frame. */
export function stilled(track: Track): Track {
  if (track.property.output) return track;
  const [{ from, first }] = trace(track, 0, 0);
  return !first ? { ...track, property: { ...track.property, output: () => stillOutput(track, from.text) } } : track;
}
