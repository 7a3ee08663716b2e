import { faultsWith } from '../../core/problems/fault.js';
import { meant } from '../../core/problems/wording.js';

export const fault = faultsWith({
  missingValue: (path: string) => `${path} is missing. Give it a value.`,
  unknownChoice: (path: string, word: string, among: string[]) =>
    `${path} cannot be "${word}". ${meant(word, among, `Use one of: ${among.join(', ')}.`)}`,
});
