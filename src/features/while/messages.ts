import { faultsWith } from '../../core/problems/fault.js';

export const fault = faultsWith({
  noElement: () => 'only an element can match a selector. Name one with source, like source="dialog".',
  namesSource: (selector: string) =>
    `this is the state that the source must be in, and no element is called "${selector}". Write it like [${selector}], :${selector} or .${selector}.`,
});
