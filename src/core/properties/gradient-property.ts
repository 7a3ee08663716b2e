import { cssProperty } from './css.js';
import { mixed } from './mix-text.js';
import type { Property } from './property.js';

/** Browsers flip from one gradient to another. Those that differ only in their numbers are blended here, as the browser spells them. */
export function gradientProperty(name: string): Property {
  const plain = cssProperty(name);
  return {
    ...plain,
    blend: mixed.blend,
    output: 'samples',
    *value(target, written) {
      const keyframe = { [plain.key!]: written };
      return { text: yield { target, name, keyframes: [keyframe, keyframe] }, rest: written };
    },
  };
}
