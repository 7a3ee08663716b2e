/** What can be animated, and how its values are read and blended. */
export { accept } from './accept.js';
export { assigner, ownProperties } from './assign.js';
export { attributeWriter } from './attribute-property.js';
export { classProperty } from './class-property.js';
export { channelsOf } from './colour-channels.js';
export { cssProperty, neutralValue } from './css.js';
export { decompose } from './decompose.js';
export { canBeForced, force, forced, isPinned, whileShown } from './force.js';
export { mixText, numbersIn } from './mix-text.js';
export { answer, known, runReadings, type Reading } from './probe.js';
export {
  arithmetic,
  COMPOSITED,
  scripted,
  type Assigner,
  type Assignment,
  type CustomOutput,
  type Property,
  type Scripting,
  type Value,
  type Writer,
} from './property.js';
export { transform, TRANSFORM_PARTS } from './transform.js';
export { splitTranslate, translate, TRANSLATE_PARTS } from './translate.js';
