/** Reads text: times, lists, easings and dynamic values. */
export { entryAt, entryOf, lotOf, nextRandom, outermostOf, paramsOf, randomSequence } from './context.js';
export { asTyped, defused, dynamicText, dynamicValues, endOfDynamicValue, field, NAMED_DYNAMIC } from './dynamic.js';
export { curves } from './easing-curves.js';
export { LINEAR, parseEasing } from './easing.js';
export { addTo, addUntil } from './grouping.js';
export { parseList, splitEntry } from './list.js';
export { asText, liveParams, parseParams, typed, type Params } from './params.js';
export type { Easing } from './polyline.js';
export {
  decimalPoint,
  difference,
  mixQuantities,
  parseNumber,
  parseQuantity,
  parseTime,
  splitRelative,
  tidy,
  weightedSum,
} from './quantity.js';
export { staggerModes } from './stagger.js';
export type { Lineage, PerTarget, Subject } from './subject.js';
export { clean, closingBracket, isOn, memoize, scan, split, tokens, words } from './text.js';
