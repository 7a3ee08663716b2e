import { faultsWith, meant } from '../../core/problems/index.js';

export const fault = faultsWith({
  unknownStep: (word: string, among: string[]) =>
    `there is no step "${word}". ${meant(word, among, 'Give that name to an <mc-step>.')}`,
  endlessWait: () => 'nothing would end this wait. Add event="click", or a timeout.',
  badPhasePosition: (position: string, phase: string, length: number) =>
    `"${position}" is not in the ${phase}, which lasts ${length} ms. Use a time within it, a percentage, "beginning" or "end".`,
  roadblockRejected: (reason: string) =>
    `a roadblock was rejected (${reason}), so playback went on. Catch the error in its promise.`,
});
