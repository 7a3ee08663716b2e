/** What the command and its script in the page say to each other. */

export interface Finding {
  /** It is told, and stops nothing. */
  advice?: true;
  file?: string;
  line?: number;
  message: string;
  /** The file that it is about. With no message, that did not load. */
  address?: string;
  /** Some text that may help to find the line. */
  clue?: string;
  /** Set when something came but cannot be shown. */
  kind?: 'file' | 'video' | 'font' | 'glyph';
}

export interface Wish {
  /** An id or a selector. */
  clip?: string;
  params: (string | Record<string, unknown>)[];
  transparent: boolean;
}

/** JSON has no `Infinity`, so an endless clip has no `duration`. */
export interface Facts {
  duration?: number;
  poster: number;
  rate: number;
  loops: boolean;
  /** The times at which playback would wait for the reader. */
  stops: number[];
  /** Its width and height. */
  stage?: [number, number];
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** One frame: the clip's time, and the page's, which also runs while the clip is held. */
export type FrameTimes = [time: number, elapsed: number];

/** A stretch of the clip's time in which a file plays on at one speed. Positions are in seconds. */
export interface SoundStretch {
  start: number;
  end: number;
  position: number;
  pace: number;
}

/** A level that goes straight from each of these to the next. */
export type Levels = [time: number, level: number][];

export interface SoundSource {
  src: string;
  /** False if the browser has found no sound in it. */
  hasSound: boolean;
  stretches: SoundStretch[];
  volume: Levels;
  pan?: Levels;
}

/** The attribute in which the server notes where a tag was written. */
export const SOURCE_LINE = 'data-mc-line';

export interface SourceLine {
  file: string;
  line: number;
  /** For a tag that spans lines. */
  attributes?: Record<string, number>;
}

/** Tells the library's own files from a page's that have the same names. */
export const LIBRARY_CODE = /Symbol\.for\(["']motion-clip|mc-enter-waiting/;

export interface Packed {
  html: string;
  /** What the packed file still fetches. */
  outside: string[];
}

export interface PackedValues {
  /** The place of a clip among the page's, and all its parameters. */
  place?: number;
  params?: Record<string, unknown>;
  /** The addresses that the page loads. A parameter that is one of them is replaced by its file. */
  loaded: string[];
}

export interface Previewing {
  /** That of the files when the page was sent. */
  version: number;
  /** The address that tells of each new version. */
  changes: string;
  clip?: string;
  params?: string;
}

/** Times are in milliseconds. */
export interface CssAnimation {
  /** What goes inside `@keyframes`. */
  keyframes: string;
  duration: number;
  easing: string;
  delay: number;
  repeats: boolean;
  fill: string;
  composition: string;
}

/** One track, as CSS plays it. */
export interface Play {
  target: Element;
  pseudo: string;
  animations: CssAnimation[];
  isBackwards: boolean;
  isPaused: boolean;
  /** How long after the start the poster shows. */
  poster: number;
  ignoresReducedMotion: boolean;
}

export interface AsCss {
  plays: Play[];
  /** What a picture is to show. */
  shown?: Element;
  warnings: string[];
}

export interface Framing {
  box: Box;
  scale: number;
  transparent: boolean;
}

export interface Exported {
  text: string;
  /** The files that could not be put in it. */
  outside: string[];
  warnings: string[];
}
