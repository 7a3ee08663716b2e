/** What the browser cannot blend: attributes, classes and unregistered custom properties. */
export { assignAttribute } from './attribute-property.js';
export { classChange } from './class-property.js';
export { customProperty } from './custom-property.js';
export { scrollAssigner } from './scroll-property.js';
export { displayProperty } from './display-property.js';
