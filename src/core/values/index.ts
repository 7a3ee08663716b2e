/** Reads text: times, lists, easings and dynamic values. */
export { draw, entryOf, follow, lotOf, outermostOf, paramsOf, randomSequence } from './context.js';
export {
  dynamicText,
  dynamicValues,
  endOfDynamicValue,
  field,
  NAMED_DYNAMIC,
  type PerTarget,
  type Subject,
} from './dynamic.js';
export { formulas } from './easing-formulas.js';
export { LINEAR, parseEasing } from './easing.js';
export { addTo } from './grouping.js';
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
export { gridStagger } from './stagger.js';
export { clean, closingBracket, isOn, memoize, scan, split, tokens, words } from './text.js';
