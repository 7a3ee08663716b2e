import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  tooManyArguments: (preset: string, names: string[]) =>
    `${preset} takes ${names.length ? `only ${names.join(', ')}` : 'no values'}, and then an object of options. Shorten the list.`,
});
