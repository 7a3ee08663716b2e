import { known } from './probe.js';
import { arithmetic, type Property } from './property.js';
import { ScriptOutput, type Writer } from '../renderer/script-output.js';

/** A number or a word that script reads from a target and writes to it. */
export function scripted(
  name: string,
  read: (target: Element) => string,
  writerOf: (target: Element) => Writer,
): Property {
  return {
    ...arithmetic,
    name,
    own: (target) => known([{ text: read(target), own: true }]),
    output: (track) => new ScriptOutput(track, writerOf(track.target)),
  };
}
