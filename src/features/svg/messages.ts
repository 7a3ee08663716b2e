import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  badDraw: (text: string) => `"${text}" is not a part of a stroke. Use 0 to 1, or a stretch like "0.2 0.8".`,
  badPath: (text: string) =>
    `"${text}" is not valid path data. Copy it whole from a d attribute, or give a shape's selector.`,
});
