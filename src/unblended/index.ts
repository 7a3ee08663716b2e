/** What the browser cannot blend: attributes, classes and unregistered custom properties. */
export { assignAttribute } from './attribute.js';
export { classProperty } from './class.js';
export { customProperty } from './custom.js';
export { assignScroll } from './scroll.js';
