import { faultsWith, tagOf } from '../../../core/problems/index.js';

export const fault = faultsWith({
  nothingToCount: (target: Element) =>
    `${tagOf(target)} holds no number to count to. Write one in it, or add options="to: 100".`,
  badRate: (rate: string) => `"${rate}" is not a rate. Write it like 500wpm or 30cps.`,
  nothingToType: () => 'there is nothing to type there. Add text to the options.',
  noSuchText: (match: string, text: string) =>
    `"${match}" is not in the text when this starts, which is "${text}". A match is plain text, and its case counts without ignore-case.`,
});
