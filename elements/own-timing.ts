/** A clip with a timeline of its own has nothing to be timed within. */
import { originOf, writtenOn, type ClipDefinition } from '../src/core/definition/index.js';
import { fault, type Report } from '../src/core/problems/index.js';
import { clean } from '../src/core/values/index.js';

const NO_TIME = /^0*(m?s)?$/;

/** What it ignores, each with the values that would change nothing anyway. */
export const IGNORED_TIMING = {
  at: NO_TIME,
  delay: NO_TIME,
  hiatus: NO_TIME,
  repeats: /^1?$/,
  alternate: /^$/,
  easing: /^(linear)?$/,
  keep: /^(true)?$/,
};

export function checkOwnTiming(definition: ClipDefinition, report: Report): void {
  for (const [key, harmless] of Object.entries(IGNORED_TIMING)) {
    const text = clean(definition[key as keyof typeof IGNORED_TIMING] ?? '');
    if (!harmless.test(text)) report(fault('ignoredTiming', key, text).in(key), definition);
  }
  const loop = clean(writtenOn(originOf(definition).element, 'loop') ?? '');
  if (Number(loop) > 1) report(fault('countedLoop', loop).in('loop'), definition);
}
