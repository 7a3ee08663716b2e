/** The parts of Lottie's JSON that we look at, by their own short names. */

export interface LottieShape {
  ty?: string;
  /** The shapes in a group. */
  it?: LottieShape[];
  /** How many copies a repeater makes, points a star has, and ridges a zigzag has. */
  c?: unknown;
  pt?: unknown;
  r?: unknown;
}

export interface Layer {
  ty?: number;
  refId?: string;
  shapes?: LottieShape[];
  /** Its effects. */
  ef?: { ty?: number; en?: number }[];
  /** Its text. */
  t?: unknown;
  masksProperties?: unknown[];
}

export interface Asset {
  id?: string;
  layers?: Layer[];
  /** A picture's folder and name, and whether the name is the whole address. */
  u?: string;
  p?: string;
  e?: number;
}

export interface LottieData {
  /** Frames a second, and the first frame and the end. */
  fr: number;
  ip: number;
  op: number;
  w: number;
  h: number;
  layers: Layer[];
  assets?: Asset[];
  fonts?: { list?: { fPath?: string }[] };
  chars?: unknown[];
  markers?: { cm?: string; tm?: number; dr?: number }[];
  segments?: unknown;
}

/** A file may hold anything where a list belongs. */
export const listed = <Item>(list?: Item[]): Item[] =>
  Array.isArray(list) ? list.filter((item) => item && typeof item === 'object') : [];
