import type { Definition } from './definition.js';

/** Ties a definition to the page, which plain data cannot do. */
export interface Origin {
  /** The tag that it was written on. Problems point here. */
  element: Element;
  /** For a clip, the roots of its scene. For an effect, the content that it wraps. */
  content(): ParentNode[];
  /** For a reaction, the elements that set it off. */
  triggering?: Element[];
  /** For a reaction whose trigger names its sources, all of those. */
  sources?(): Element[];
  /** Asks for the definition to be read and compiled again. */
  changed?(): void;
}

/** Under a symbol, a copy of the definition has it too, and JSON does not. */
const ORIGIN = Symbol();

type Placed = Definition & { [ORIGIN]?: Origin };

export function withOrigin<Kind extends Definition>(definition: Kind, origin: Origin): Kind {
  (definition as Placed)[ORIGIN] = origin;
  return definition;
}

/** For a definition that may have been made only to read a value. */
export const findOrigin = (definition: Definition): Origin | undefined => (definition as Placed)[ORIGIN];

/** For a definition that is compiled or reported on. All of those have one. */
export const originOf = (definition: Definition): Origin => findOrigin(definition)!;
