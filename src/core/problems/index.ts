/** What an author got wrong, and work that must wait for something to arrive. */
export { callEach } from './call-each.js';
export type { Codes } from './codes.js';
export {
  attempt,
  blame,
  fault,
  Fault,
  faultsWith,
  oneOf,
  spelled,
  squash,
  type Complain,
  type Report,
} from './fault.js';
export { once } from './once.js';
export { camelCase, kebabCase, problemOf, type Problem } from './problem.js';
export { suggest } from './suggest.js';
export { gatherWaits, unlessWaiting, waitFor, Waits, withoutStops } from './waits.js';
export { meant, quote, shorten, tagOf } from './wording.js';
