import { faultsWith, meant } from '../../core/problems/index.js';

export const fault = faultsWith({
  notLottie: () => 'this is no Lottie file. Export it as Lottie JSON, or as .lottie.',
  brokenLottie: (reason: string) => `this Lottie file cannot be drawn (${reason}). Export it again.`,
  lottieInItself: () => 'a composition in this Lottie file holds itself. Export it again.',
  notDrawn: (what: string) =>
    `this Lottie file plays without its ${what}. Convert them to keyframes or shapes before you export it.`,
  foreignPicture: (address: string) =>
    `${address} is left out, since it is on another site than its Lottie file. Embed it, or put it beside the file.`,
  missingPicture: (address: string) =>
    `the picture ${address} of this Lottie file did not load. Embed it, or put it beside the file.`,
  unknownMarker: (word: string, names: string[]) =>
    `this file has no marker "${word}". ${meant(word, names, names.length ? `It has ${names.join(', ')}.` : 'It has none.')}`,
  noSuchFrame: (first: number, last: number) => `this file has the frames from ${first} to ${last}.`,
  twoFiles: () => 'this target has another Lottie file already. Give each file an element of its own.',
});
