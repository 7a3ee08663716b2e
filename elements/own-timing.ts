/** A clip with a timeline of its own has nothing to be timed within. */
import { originOf, writtenOn, type ClipDefinition } from '../src/core/definition/index.js';
import { fault, type Report } from '../src/core/problems/index.js';
import { clean } from '../src/core/values/index.js';

/** What it ignores, each with the values that would change nothing anyway. */
const IGNORED = { delay: /^0*(m?s)?$/, hiatus: /^0*(m?s)?$/, repeats: /^1?$/, alternate: /^$/, easing: /^(linear)?$/ };

export function checkOwnTiming(definition: ClipDefinition, report: Report): void {
  for (const [key, harmless] of Object.entries(IGNORED)) {
    const text = clean(definition[key as keyof typeof IGNORED] ?? '');
    if (!harmless.test(text)) report(fault('ignoredTiming', key, text).in(key), definition);
  }
  const loop = clean(writtenOn(originOf(definition).element, 'loop') ?? '');
  if (Number(loop) > 1) report(fault('countedLoop', loop).in('loop'), definition);
}
