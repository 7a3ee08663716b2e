import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  noElement: () => 'only an element can match a selector. Name one with source, like source="dialog".',
  openPopover: () => 'a popover never has the open attribute. Write :popover-open.',
  badState: () => 'this is not a selector. Write a state like [open], :popover-open, :checked or .active.',
  namesSource: (selector: string) =>
    `this is the state that the source must be in, and no element is called "${selector}". Write it like [${selector}], :${selector} or .${selector}.`,
});
