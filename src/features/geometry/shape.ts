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
  X?(): number;
  Y?(): number;
  Value?(): number;
  Radius?(): number;
  setValue?(value: number): void;
  setRadius?(radius: unknown): void;
  setAttribute(attributes: object): void;
  setPositionDirectly(method: number, coordinates: Pair): void;
  [part: string]: unknown;
}

/** Free points that move together. */
export interface Figure {
  points: Drawn[];
  /** Where they were drawn. */
  homes: Pair[];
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
}
