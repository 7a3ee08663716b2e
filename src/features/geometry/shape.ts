import type { Point } from '../../core/scene/index.js';

export type Term = (at?: number) => number;

export const COORDS_BY_USER = 1;

/** The `elType`s that run from `point1` to `point2`. */
export const LINE_TYPES = new Set(['line', 'segment', 'arrow']);

/** The `elType`s that are drawn as a dot. */
export const POINT_TYPES = new Set(['point', 'glider', 'slider']);

export const centreOf = (places: Point[]): Point =>
  [0, 1].map((axis) => places.reduce((sum, place) => sum + place[axis], 0) / places.length) as Point;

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
  /** It is a region, which is drawn in from left to right. */
  isRegion?: boolean;
  name?: string;
  needsUpdate?: boolean;
  visPropCalc: { visible: boolean };
  coords?: { usrCoords: number[]; scrCoords: number[]; setCoordinates(method: number, coordinates: Point): void };
  minX?: Term;
  maxX?: Term;
  X?(): number;
  Y?(at?: number): number;
  Value?(unit?: string): number;
  Area?(): number;
  Perimeter?(): number;
  L?(): number;
  Slope?(): number;
  getAngle?(): number;
  setText?(words: () => string): void;
  update?(): Drawn;
  updateRenderer?(): void;
  Radius?(): number;
  setValue?(value: number): void;
  setRadius?(radius: unknown): void;
  setAttribute(attributes: object): void;
  setPositionDirectly(method: number, coordinates: Point): void;
  [part: string]: unknown;
}

/** Free points that move together. */
export interface Figure {
  points: Drawn[];
  /** Where they were drawn. */
  homes: Point[];
  /** What it shows now, by property. One that is absent has its own value. */
  values: Map<string, string>;
  /** What it shows at any time, for the properties that move it. */
  courses: Map<string, (time: number) => string>;
}

/** One shape of a board, and what the timeline is doing to it. */
export interface Shape extends Figure {
  element: Drawn;
  /** What JSXGraph made along with it and shows, such as its label, its borders or a slider's track. */
  parts: Drawn[];
  /** Its attributes as they were drawn, for those that an effect has touched. */
  originals: Map<string, unknown>;
  /** The shapes that it is made from. */
  needs: Set<Shape>;
  captions: Caption[];
  /** The most decimals of its live values, if it says. */
  digits?: number;
  graph?: Graph;
}

/** Words of a shape that are more than fixed text. */
export interface Caption {
  words: string;
  /** The attribute that they are in: `options` for a label. */
  key: 'args' | 'options';
  isLive: boolean;
  isTeX?: boolean;
}

/** What a function graph or a curve is drawn from. JSXGraph reads whichever terms it has now. */
export interface Graph {
  parameters: string[];
  terms: Term[];
}

/** Finds a shape by name, building it first if need be. */
export interface Finder {
  names: string[];
  find(name: string): Shape;
  /** Whether a term may call it like a function. */
  isGraph(name: string): boolean;
  isSlider(name: string): boolean;
}

/** Those of its points that a reader may drag. */
export const movablesOf = ({ element, parts }: Shape): Drawn[] =>
  [element, ...parts].filter(
    ({ elType, visProp, isConstrained }) => POINT_TYPES.has(elType) && visProp.fixed === false && !isConstrained,
  );
