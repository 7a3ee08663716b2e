import { faultsWith } from '../../core/problems/fault.js';
import { meant } from '../../core/problems/wording.js';

export const fault = faultsWith({
  unknownType: (word: string, among: string[]) =>
    `no plugin has given this type yet. ${meant(word, among, 'Load its plugin with loadPlugin.')}`,
  entityNeedsType: () => "this picks entities, which CSS cannot animate. Name one of the plugin's effects with type.",
  noRelative: () => "a plugin's effect cannot take += or -=. Give the whole value.",
});
