import { faultsWith, meant } from '../../core/problems/index.js';

export const fault = faultsWith({
  missingValue: (path: string) => `${path} is missing. Give it a value.`,
  unknownChoice: (path: string, word: string, among: string[]) =>
    `${path} cannot be "${word}". ${meant(word, among, `Use one of: ${among.join(', ')}.`)}`,
});
