/** What the playground and its sandboxed frame say to each other. */

/** Holds a tag's number among the `<mc-…>` tags of the text. Unlike its offset, that outlasts an edit by a bar. */
export const TAG_INDEX = 'data-tag-index';

export interface Problem {
  tagIndex: number;
  attribute?: string;
  message: string;
}

export interface BarEdit {
  tagIndex: number;
  attribute: string;
  value: string;
}

export interface ToFrame {
  markup: string;
  /** Counts changes to the text, so that an answer about older text is known. */
  version: number;
  /** How many of the frame's edits had arrived. */
  editCount: number;
  /** Counts pieces of work. Another one starts from the beginning, not where the last one's clips were. */
  work: number;
}

export type FromFrame =
  | { type: 'started' }
  | { type: 'problems'; version: number; problems: Problem[] }
  | { type: 'edit'; version: number; edit: BarEdit };
