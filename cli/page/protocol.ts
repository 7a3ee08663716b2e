/** What the command and its script in the page say to each other. */

export interface Finding {
  file?: string;
  line?: number;
  message: string;
  /** An address that could not be loaded, which may help to find the line. */
  address?: string;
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
  hasStage: boolean;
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
