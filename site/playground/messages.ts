/** What the playground and its sandboxed frame say to each other. */

/** Holds a tag's number among the tags of the text. Unlike its offset, that outlasts an edit by a bar. */
export const TAG_INDEX = 'data-tag-index';

export const indexOf = (element: Element): number => Number(element.getAttribute(TAG_INDEX) ?? -1);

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

/** One value that a handle has changed, and what it is at the two ends of the effect. */
export interface Handled {
  before: number;
  after: number;
  start: number;
  end: number;
}

export const HANDLED = ['x', 'y', 'rotate', 'scale'] as const;

export interface Gesture {
  /** The element that was moved. */
  tagIndex: number;
  /** The effect that is to say so, if one fits, and how far through it the playhead is. */
  effectIndex?: number;
  part: number;
  time: number;
  /** Whether nothing suggests that the author means to animate. */
  mayPlace: boolean;
  /** Whether it is a shape that must be told to turn about its own centre. */
  needsCentre: boolean;
  values: Partial<Record<(typeof HANDLED)[number], Handled>>;
  /** What the effect's lists of waypoints show at the playhead. */
  seen: Record<string, string>;
}

export interface Showing {
  type: 'show';
  markup: string;
  /** Counts changes to the text, so that an answer about older text is known. */
  version: number;
  /** How many of the frame's edits had arrived. */
  editCount: number;
  /** Counts pieces of work. Another one starts from the beginning, not where the last one's clips were. */
  work: number;
  /** Whether clips play again: all of them, or those that had finished. */
  replays?: 'all' | 'finished';
  selectedIndex?: number;
}

export type ToFrame =
  | Showing
  | { type: 'select'; version: number; selectedIndex?: number }
  | { type: 'words'; tagIndex: number; spacing: Spacing; text: string }
  | { type: 'play' }
  | { type: 'handles'; areOn: boolean };

export type KeyCommand = 'undo' | 'redo' | 'delete';

/** What an element shows of the white space in its text: single spaces, those and line breaks, or all. */
export type Spacing = 'collapsed' | 'lines' | 'kept';

/** What the author has done in the frame. */
export type Deed =
  | { type: 'edit'; edit: BarEdit }
  | { type: 'select'; tagIndex: number }
  | { type: 'gesture'; gesture: Gesture }
  | { type: 'typing'; tagIndex: number; spacing: Spacing }
  | { type: 'text'; tagIndex: number; spacing: Spacing; text?: string }
  | { type: 'waypoint'; tagIndex: number; place: number }
  | { type: 'key'; command: KeyCommand }
  | { type: 'refusal' };

export type FromFrame =
  { type: 'started' } | { type: 'problems'; version: number; problems: Problem[] } | (Deed & { version: number });
