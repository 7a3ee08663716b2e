export { listenToHover } from './hover.js';
export { listenToKeys } from './keys.js';
