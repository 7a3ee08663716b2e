import { Fault } from '../../core/problems/index.js';

/** Marks a tag that a plugin's clip comes with. It is an attribute so that it is exported. */
export const QUIET = 'data-mc-quiet';

/** These only suspect a slip, and whoever uses the plugin could not mend it. */
const SUSPICIONS = ['noMatch', 'setsNothing', 'meantSeconds', 'ignoredTiming', 'inlineTransform', 'scaledToNothing'];

export const isHushed = (error: unknown, element: Element): boolean =>
  error instanceof Fault && SUSPICIONS.includes(error.code) && element.hasAttribute(QUIET);
