export * from '../../../dist/script.js';
export { default } from '../../../dist/script.js';
