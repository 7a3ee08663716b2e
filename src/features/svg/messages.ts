import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  badDraw: (text: string) => `"${text}" is not a part of a stroke. Use 0 to 1, or a stretch like "0.2 0.8".`,
  noStroke: (target: Element) =>
    `this <${target.localName}> has no stroke for draw to show. Give it one, or bring a filled shape in with wipe-in.`,
  badPath: (text: string) =>
    `"${text}" is not valid path data. Copy it whole from a d attribute, or give a shape's selector.`,
});
