import { cssProperty } from './css.js';
import { mixed, resolveText } from './mix-text.js';
import { answer } from './probe.js';
import type { Property } from './property.js';

/** Only a property with no registered type keeps a value that no type allows. */
function isRegistered(name: string): boolean {
  const keyframe = { [name]: 'untyped()' };
  return answer([{ target: document.documentElement, name, keyframes: [keyframe, keyframe] }])[0] !== 'untyped()';
}

/**
 * The browser blends a custom property only if the page registered it. Registering it for the
 * page would change every other use of it for good, so the others are blended here.
 */
export function customProperty(name: string): Property {
  if (isRegistered(name)) return cssProperty(name);
  return {
    ...mixed,
    name,
    key: name,
    output: 'samples',
    *own(target) {
      const text = (yield { target, name }).trim();
      return [{ ...(text ? yield* resolveText(target, text) : { text, rest: 'initial' }), own: true }];
    },
  };
}
