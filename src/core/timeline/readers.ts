import type { EffectDefinition } from '../definition/index.js';
import { ExtensionPoint, type ByName } from '../extension/index.js';
import type { Report } from '../problems/index.js';
import type { Survey } from '../scene/index.js';
import type { PerTarget, Subject } from '../values/index.js';
import { readChanges, type Changes } from './changes.js';
import { readPace, type Pace } from './pace.js';

/** What a tag's text comes to for each of its targets. */
export interface Reader {
  pace: PerTarget<Pace>;
  changes?: PerTarget<Changes>;
  /** Turns what the selector picked into what is animated. */
  subjects?(picked: Subject[]): Subject[];
}

export interface ReadContext {
  survey: Survey;
  /** It may also be called after compiling. */
  report: Report;
  /** The effect's selector, or else that of the group around it. */
  selector: string;
  /** Where that looks. */
  roots: ParentNode[];
}

/**
 * Reads effects that say more than `from` and `to`. `next` gives what the earlier rows of the table make of the effect,
 * or of one in its place. It is for an effect that this reader leaves to them, or only adds to.
 */
type EffectReader = (
  effect: EffectDefinition,
  context: ReadContext,
  next: (instead?: EffectDefinition) => Reader,
) => Reader;

/** Each is named for its feature. The last row of the table is asked first. */
export const effectReaders = new ExtensionPoint<ByName<EffectReader>>();

export function readEffect(effect: EffectDefinition, context: ReadContext, readers = effectReaders.all): Reader {
  const read = readers.at(-1);
  if (!read) return { pace: readPace(effect), changes: readChanges(effect) };
  return read(effect, context, (instead = effect) => readEffect(instead, context, readers.slice(0, -1)));
}
