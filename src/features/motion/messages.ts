import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  badPoint: (text: string) =>
    `"${text}" is not a point. Write it like "right center", "25% 10px" or "center + 10px bottom".`,
});
