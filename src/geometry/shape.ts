import type { Track } from '../tracks/track.js';

export type Pair = [x: number, y: number];

/** The members of JSXGraph's elements that we use. Its own types leave several out. */
export interface Drawn {
  elType: string;
  visProp: Record<string, unknown>;
  rendNode?: SVGGeometryElement;
  label?: Drawn;
  borders?: Drawn[];
  vertices?: Drawn[];
  parents: string[];
  isConstrained?: boolean;
  isDraggable?: boolean;
  X?(): number;
  Y?(): number;
  Value?(): number;
  Radius?(): number;
  setValue?(value: number): void;
  setRadius?(radius: number): void;
  setAttribute(attributes: object): void;
  setPositionDirectly(method: number, coordinates: Pair): void;
  [part: string]: unknown;
}

/** One shape of a board, and what the timeline is doing to it. */
export interface Shape {
  element: Drawn;
  /** The free points that define it, and where they were drawn. */
  points: Drawn[];
  homes: Pair[];
  /** By property. One that is absent has its own value. */
  values: Map<string, string>;
  /** Its attributes as they were drawn, for those that an effect has touched. */
  originals: Map<string, unknown>;
  translation?: Track;
}
