import { faultsWith, meant } from '../../core/problems/index.js';

export const fault = faultsWith({
  unknownPreset: (word: string, among: string[]) =>
    `unknown preset. ${meant(word, among, 'Use a name like fade-in, or add it with definePreset.')}`,
  unknownKeyframes: (word: string, among: string[]) =>
    `no @keyframes rule has this name. ${meant(word, among, 'Add its stylesheet to the page. One on another site must allow CORS.')}`,
  presetAndKeyframes: () => 'an effect has a preset or keyframes, not both. Use two effects.',
  immutable: (value: string) => `this is ignored, because the preset fixes it at ${value}. Remove it.`,
});
