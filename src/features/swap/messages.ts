import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  notTwo: (count: number) => `swap needs two targets, and has ${count}. Name both, like "#a, #b".`,
  nestedSwap: () => 'one of these is part of the other, so they cannot change places.',
  badArc: (text: string) => `"${text}" is not an arc. Give its height, like 40 or 30%, or its angle, like 180deg.`,
});
