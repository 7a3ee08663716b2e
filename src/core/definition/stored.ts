/** One tag of a stored clip. Its other keys are the tag's properties. */
export interface Stored {
  /** The tag's name without `mc-`. */
  kind: string;
  /** Its content as HTML. Each `<mc-child></mc-child>` stands for the next of `children`; the rest follow at the end. */
  scene?: string;
  children?: Stored[];
  /** Ordinary HTML attributes, such as `id` and `class`. */
  attributes?: Record<string, string>;
  [property: string]: unknown;
}

/** What `toJSON()` gives and `src` loads. */
export interface StoredClip extends Stored {
  version: 1;
}
