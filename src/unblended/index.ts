/** What the browser cannot blend: attributes, classes and unregistered custom properties. */
export { assignAttribute } from './attribute.js';
export { classChange } from './class.js';
export { customProperty } from './custom.js';
export { scrollAssigner } from './scroll.js';
export { displayProperty } from './display.js';
