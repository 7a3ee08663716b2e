import { isKeyword, keyframeKey } from '../properties/css.js';
import type { Probe, Reading } from '../properties/probe.js';
import type { Value } from '../properties/property.js';

/** The length that a keyword such as `auto` comes to. `alongside` is the other CSS that applies with it. */
export function* measure(target: Element, name: string, keyword: string, alongside?: Keyframe): Reading<Value> {
  const showing = (extra: Keyframe = {}): Probe => {
    const keyframe = { ...alongside, [keyframeKey(name)]: keyword, ...extra };
    return { target, name, keyframes: [keyframe, keyframe] };
  };
  let text = yield alongside ? showing() : { target, name };
  // A hidden target has no size until it is shown.
  if (isKeyword(text)) text = yield showing({ display: 'block' });
  return {
    text: text === 'auto' && !/width|height|size/.test(name) ? '0px' : text || keyword,
    rest: keyword,
    measured: true,
  };
}
