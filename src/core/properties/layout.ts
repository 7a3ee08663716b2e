import { isKeyword, keyframeKey } from './declarations.js';
import { whileShown } from './force.js';
import { answer, type Probe, type Reading } from './probe.js';
import type { Value } from './property.js';

/** The length that a keyword such as `auto` comes to. `alongside` is the other CSS that applies with it. */
export function* measureKeyword(target: Element, name: string, keyword: string, alongside?: Keyframe): Reading<Value> {
  const showing = (extra: Keyframe = {}): Probe => {
    const keyframe = { ...alongside, [keyframeKey(name)]: keyword, ...extra };
    return { target, name, keyframes: [keyframe, keyframe] };
  };
  let text = yield alongside ? showing() : { target, name };
  // A hidden target has no size until it is shown.
  if (isKeyword(text)) text = yield showing({ display: 'block' });
  // Some browsers cannot show it with an animation, and none can against `!important`.
  if (isKeyword(text)) [text] = whileShown(target, () => answer([showing()]));
  return {
    text: text === 'auto' && !/width|height|size/.test(name) ? '0px' : text || keyword,
    rest: keyword,
    measured: true,
  };
}
