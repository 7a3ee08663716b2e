import { difference, memoize, mixQuantities, parseQuantity, tokens, weightedSum } from '../values/index.js';
import { isKeyword, keyframeKey } from './declarations.js';
import { measureKeyword } from './layout.js';
import { canReadUnresolved, type Probe } from './probe.js';
import type { Property } from './property.js';

/** Properties whose keywords only layout can turn into lengths. */
const LAID_OUT = /^(width|height|(inline|block)-size|top|right|bottom|left|inset|margin)/;

/** Values that look the same as `none`. */
const IDENTITY =
  /^(matrix\(1, 0, 0, 1, 0, 0\)|((blur|grayscale|invert|sepia|hue-rotate)\(0[a-z]*\) ?|(brightness|contrast|saturate|opacity)\(1\) ?)+)$/;

/** What `none` comes to, for arithmetic. */
const NONE: Record<string, string> = { rotate: '0deg', scale: '1' };

/** Applies `+=` or `-=` to each part of a CSS value. */
function offsetCss(start: string, amount: string, sign: number, inRange: (text: string) => string): string {
  const starts = isKeyword(start) ? ['0'] : tokens(start);
  const amounts = tokens(amount);
  const sums = (starts.length > amounts.length ? starts : amounts).map((_, index) =>
    weightedSum(starts[index] ?? starts[0], 1, amounts[index] ?? amounts[0], sign),
  );
  return parseQuantity(sums.join(' ')) ? inRange(sums[0]) : sums.join(' ');
}

/** The value that adds nothing when it is layered on `name`. */
export function neutralValue(name: string): string {
  return NONE[name] ?? ['transparent', '0px', '0', 'none'].find((text) => CSS.supports(name, text)) ?? '0';
}

/** A CSS longhand, blended by the browser. */
export const cssProperty = memoize((name): Property => {
  const key = keyframeKey(name);
  const laidOut = LAID_OUT.test(name);
  const unresolved = laidOut || name === 'line-height' || name.startsWith('padding');

  function between(target: Element, from: Keyframe, to = from, progress = 0): Probe {
    return { target, name, keyframes: [from, to], progress };
  }

  /** `calc()` has the browser clamp and round a number that the property would refuse. */
  const inRange = (text: string): string => (CSS.supports(name, text) ? text : `calc(${text})`);

  return {
    name,
    key,

    *own(target) {
      const text = yield { target, name, unresolved };
      if (laidOut && isKeyword(text)) return [{ ...(yield* measureKeyword(target, name, text)), own: true }];
      if (laidOut && !canReadUnresolved()) return [{ text, own: true, measured: true }];
      return [{ text: (text === 'none' && NONE[name]) || text, own: true, live: true }];
    },

    *value(target, text, alongside) {
      if (laidOut && isKeyword(text)) return yield* measureKeyword(target, name, text, alongside());
      return { text: (text === 'none' && NONE[name]) || text };
    },

    *blend(target, from, to, progress) {
      if (difference(from, to) !== undefined) return inRange(mixQuantities(from, to, progress));
      return yield { ...between(target, { [key]: from }, { [key]: to }, progress), unresolved };
    },

    *equals(target, text, own) {
      const gap = own.rest ? undefined : difference(text, own.text);
      if (gap !== undefined) return !gap;
      const computed = yield { ...between(target, { [key]: text }), unresolved };
      return computed === (own.rest ?? own.text) || (own.text === 'none' && IDENTITY.test(computed));
    },

    offset: (start, amount, sign) => offsetCss(start, amount, sign, inRange),
  };
});
