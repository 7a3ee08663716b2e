import type { EffectDefinition } from '../definition/index.js';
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
  /** The scene, if the effect's selector or its group's starts with `!`. Otherwise it is empty. */
  entityRoots: ParentNode[];
}

/** Reads effects that say more than `from` and `to`. */
export interface EffectReader {
  /** The highest is asked first. */
  rank: number;
  /** `next` gives what the lower readers make of the effect, or of one in its place. It is for an effect that this reader leaves to them, or only adds to. */
  read(effect: EffectDefinition, context: ReadContext, next: (instead?: EffectDefinition) => Reader): Reader;
}

const effectReaders: EffectReader[] = [];

export function addEffectReader(reader: EffectReader): void {
  effectReaders.push(reader);
  effectReaders.sort((a, b) => b.rank - a.rank);
}

export function readEffect(effect: EffectDefinition, context: ReadContext, index = 0): Reader {
  if (index === effectReaders.length) return { pace: readPace(effect), changes: readChanges(effect) };
  return effectReaders[index].read(effect, context, (instead = effect) => readEffect(instead, context, index + 1));
}
