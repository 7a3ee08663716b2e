import { faultsWith } from '../../../core/problems/index.js';

export const fault = faultsWith({
  badTeX: (place: number, reason: string) => `the TeX cannot be read at character ${place} of the formula. ${reason}.`,
});
