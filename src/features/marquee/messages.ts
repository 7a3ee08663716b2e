import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  tooManyItems: (most: number) =>
    `a marquee moves each child by itself, and this has more than ${most}. Put them in one element, which then moves as a whole.`,
});
