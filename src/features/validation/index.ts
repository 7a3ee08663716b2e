/** Checking options against their rules. It adds nothing to the markup by itself. */
export { readOptions, type Options } from './options.js';
export { validate, unquoted, validateEntries } from './validate.js';
