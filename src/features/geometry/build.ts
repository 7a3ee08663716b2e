import type { Board } from 'jsxgraph';
import { MAX_NESTING } from '../../core/definition/index.js';
import { blame, Fault, oneOf } from '../../core/problems/index.js';
import { Account, type Point } from '../../core/scene/index.js';
import { clean, parseList } from '../../core/values/index.js';
import { captionOf, readArguments, type Arguments } from './arguments.js';
import { readAttributes, type Attributes } from './attributes.js';
import { fault } from './messages.js';
import { drawRegion } from './regions.js';
import { COORDS_BY_USER, LINE_TYPES, POINT_TYPES, type Drawn, type Finder, type Shape, type Term } from './shape.js';
import { BASE, PLAIN_TEXT } from './surface.js';
import { MAX_ORDER } from './shape-expressions.js';

/** A shape as plain data. */
export interface ShapeData {
  name?: string;
  classes?: string[];
  type?: string;
  args?: string | unknown[];
  options?: string | Record<string, unknown>;
  vertex?: string;
  from?: string;
  to?: string;
}

/** Elements that hold HTML, images or code of their own are not among these. */
const TYPES =
  `point glider line segment arrow circle arc semicircle sector minorarc majorarc minorsector majorsector ellipse hyperbola parabola conic polygon
  polygonalchain regularpolygon midpoint intersection otherintersection perpendicular perpendicularpoint perpendicularsegment orthogonalprojection parallel
  parallelpoint arrowparallel tangent normal bisector circumcircle circumcenter circumcirclearc incircle incenter reflection mirrorpoint mirrorelement
  slider text formula functiongraph curve derivative integral riemannsum inequality tracecurve angle angleMarker reflexangle nonreflexangle`.split(
    /\s+/,
  );

const PART = { ...BASE, fixed: true, withLabel: false };

const POINT_PARTS = ['vertices', 'point1', 'point2', 'center'];

const DEFAULTS: Record<string, Attributes> = {
  angle: { radius: 0.6, orthoType: 'sector' },
  angleMarker: {
    radius: 0.4,
    type: 'square',
    orthoType: 'square',
    fillColor: '#3498db',
    strokeColor: '#2980b9',
  },
  slider: { fixed: false, withTicks: false, tabindex: -1 },
  glider: { fixed: false },
  integral: { fillColor: '#4361ee', fillOpacity: 0.3, strokeWidth: 0 },
  riemannsum: { fillColor: '#f72585', fillOpacity: 0.3, strokeColor: '#c4125f', strokeWidth: 1 },
  tracecurve: { numberPoints: 200 },
  text: { fontSize: 18, ...PLAIN_TEXT },
  formula: { fontSize: 22, ...PLAIN_TEXT },
};

/** How many derivatives lie behind each shape. */
const orders = new WeakMap<object, number>();

const isPointOrText = ({ elType }: Drawn): boolean => elType === 'point' || elType === 'text';

const isFree = (point: Drawn): boolean => isPointOrText(point) && !point.isConstrained;

function definingPoints(element: Drawn, parents: Drawn[]): unknown[] {
  if (isPointOrText(element)) return [element];
  if (element.vertices) return element.vertices;
  if (LINE_TYPES.has(element.elType)) return [element.point1, element.point2];
  return element.elType === 'circle' ? [element.center, element.point2] : parents;
}

/** @param made All that JSXGraph made along with it. */
function pointsOf(element: Drawn, made: Drawn[], board: Board): Drawn[] {
  const named = element.parents.map((id) => (board.objects as Record<string, unknown>)[id] as Drawn);
  const parents = [...named, ...made.filter(isFree).filter(({ elType }) => elType === 'point')];
  const points = [...new Set(definingPoints(element, parents) as Drawn[])].filter(Boolean);
  return points.every(isFree) ? points : [];
}

/** Reads a shape, building those that it needs. Then it draws it. */
function shapeFrom(
  data: ShapeData,
  board: Board,
  host: Element,
  outer: Finder,
  account: Account,
  complain: (error: unknown) => void,
): Shape {
  const needs = new Set<Shape>();
  const finder: Finder = {
    ...outer,
    find(name) {
      const shape = outer.find(name);
      needs.add(shape);
      return shape;
    },
  };
  const type = blame('type', () => oneOf(clean(data.type ?? ''), TYPES, 'type of shape'));
  // A faulty option is left out, and the shape is still drawn.
  const given = blame('options', () =>
    readAttributes(parseList(data.options), host, finder, (error) => complain(error.in('options'))),
  );
  const byCorner = /^angle/.test(type) && data.vertex;
  const { args, caption, graph }: Arguments = byCorner
    ? {
        args: (['from', 'vertex', 'to'] as const).map((key) =>
          blame(key, () => finder.find(clean(data[key] ?? '')).element),
        ),
      }
    : blame('args', () => readArguments(type, data.args ?? [], finder));
  if (type === 'regularpolygon' && Number(args[2]) > 500) throw fault('hugeArgument', type, 500).in('args');
  const order =
    Math.max(0, ...args.map((argument) => orders.get(argument as object) ?? 0)) + Number(type === 'derivative');
  if (order > MAX_ORDER) throw fault('tooManyDerivatives', MAX_ORDER).in('args');
  // Each corner of a polygon is a point and a side. The shape itself is paid for already.
  if (/^(polygon|polygonalchain|regularpolygon)$/.test(type))
    account.spend({ shapes: 2 * Math.max(args.length, Number(args[2]) || 0) });
  const label = 'name' in given ? captionOf(given.name as string, 'options') : undefined;
  const own: Attributes = {
    ...BASE,
    fixed: true,
    name: data.name ?? '',
    withLabel: POINT_TYPES.has(type) || 'name' in given,
    ...DEFAULTS[type],
    ...given,
    ...(label && { name: label.isLive ? (data.name ?? ' ') : label.words }),
  };
  if (type !== 'slider') {
    const borders = { strokeColor: given.strokeColor ?? '#0072b2', strokeWidth: given.strokeWidth ?? 2 };
    own.borders = { ...PART, ...borders, ...(given.borders as object) };
    for (const part of POINT_PARTS) own[part] = { ...PART, visible: false, ...(given[part] as object) };
  }
  own.label = { ...(given.label as object), ...PLAIN_TEXT };
  // An angle is the interior one, whichever way round its rays are named.
  const kind = !/^angle/.test(type) ? type : given.selection ? 'angle' : 'nonreflexangle';
  const count = board.objectsList.length;
  const element = draw(board, kind, args, own);
  element.isRegion = /^(integral|riemannsum|inequality)$/.test(type);
  orders.set(element, order);
  const made = (board.objectsList.slice(count) as Drawn[]).filter((part) => part !== element);
  // Many types make points from coordinates, each under names of its own, and would show and label them.
  if (!POINT_PARTS.some((part) => (given[part] as Attributes | undefined)?.visible)) {
    for (const part of made)
      if (part.elType === 'point' && part.visProp.visible === true) part.setAttribute({ visible: false });
  }
  const points = element.isRegion || type === 'tracecurve' ? [] : pointsOf(element, made, board);
  return {
    element,
    parts: made.filter(({ visProp, elType }) => visProp.visible !== false || elType !== 'point'),
    points,
    homes: points.map((point): Point => [point.X!(), point.Y!()]),
    courses: new Map(),
    values: new Map(),
    originals: new Map(),
    needs,
    captions: [caption ?? [], label ?? []].flat().filter(({ isLive, isTeX }) => isLive || isTeX),
    digits: given.digits as number | undefined,
    graph,
  };
}

/** A glider keeps its x while its graph changes. At a gap, JSXGraph would move it to wherever the graph goes on. */
function keepOnGraph(glider: Drawn, graph: Drawn): void {
  glider.updateGliderFromParent = (): void => {
    const x = glider.position as number;
    glider.coords!.setCoordinates(COORDS_BY_USER, [x, graph.Y!(x)]);
  };
}

/** JSXGraph takes only numbers for the range. Its ends go on following their terms. */
function drawSlider(board: Board, [start, end, range]: unknown[], own: Attributes): Drawn {
  const terms = (range as (number | Term)[]).map((amount) => (typeof amount === 'number' ? () => amount : amount));
  const slider = board.create('slider', [start, end, terms.map((term) => term())], own) as unknown as Drawn;
  for (const [key, place] of [
    ['_smin', 0],
    ['_smax', 2],
  ] as const)
    if (typeof (range as unknown[])[place] === 'function')
      Object.defineProperty(slider, key, { get: () => terms[place](), set() {} });
  return slider;
}

function draw(board: Board, type: string, args: unknown[], own: Attributes): Drawn {
  if (type === 'integral' || type === 'riemannsum') return drawRegion(board, type, args, own);
  try {
    if (type === 'slider') return drawSlider(board, args, own);
    // JSXGraph's own function graph compiles the text "x" with `eval`.
    if (type === 'functiongraph') {
      const graph = board.create('curve', [(x: number) => x, ...args], own) as unknown as Drawn;
      graph.visProp.curvetype = type;
      return graph;
    }
    const element = board.create(type === 'formula' ? 'text' : type, args, own) as unknown as Drawn;
    // Its range would stay as it is now, when the view moves or its graph morphs.
    if (type === 'derivative')
      for (const end of ['minX', 'maxX'] as const) element[end] = () => (args[0] as Drawn)[end]!();
    if (type === 'glider' && (args.at(-1) as Drawn).visProp?.curvetype === 'functiongraph')
      keepOnGraph(element, args.at(-1) as Drawn);
    return element;
  } catch (error) {
    throw fault('badShape', type, /Possible parent types: (.*)/.exec(String(error))?.[1] ?? '').in('args');
  }
}

/** Builds shapes in whatever order they depend on one another. A faulty one is left out, and so is all that needs it. */
export function buildShapes(
  list: ShapeData[],
  board: Board,
  host: Element,
  account: Account,
  complain: (error: unknown, index: number) => void,
): { built: (Shape | undefined)[]; finder: Finder } {
  const shapes: (Shape | undefined)[] = [];
  const failed = new Set<number>();
  const underway = new Set<number>();
  const names = list.map(({ name }) => name ?? '');

  function build(index: number): Shape | undefined {
    if (shapes[index] || failed.has(index)) return shapes[index];
    underway.add(index);
    try {
      if (names[index] && names.indexOf(names[index]) < index) throw fault('twinShapes').in('name');
      if (underway.size > MAX_NESTING * 4) throw fault('tooDeep');
      shapes[index] = shapeFrom(list[index], board, host, finder, account, (error) => complain(error, index));
    } catch (error) {
      failed.add(index);
      // One that only lacks a faulty shape has nothing of its own to fix.
      if (!(error instanceof Fault && error.code === 'needsFaultyShape')) complain(error, index);
    }
    underway.delete(index);
    return shapes[index];
  }

  const finder: Finder = {
    names: names.filter(Boolean),
    // A graph that is named after a function still calls that function.
    isGraph: (name) =>
      /^(function-?graph|derivative)$/i.test(clean(list[names.indexOf(name)]?.type)) &&
      !underway.has(names.indexOf(name)),
    isSlider: (name) => /^slider$/i.test(clean(list[names.indexOf(name)]?.type)),
    find(name) {
      const index = name ? names.indexOf(name) : -1;
      if (index < 0) throw fault('unknownShape', name, finder.names);
      if (underway.has(index)) throw fault('circularShapes', name);
      const shape = build(index);
      if (!shape) throw fault('needsFaultyShape');
      return shape;
    },
  };

  board.suspendUpdate();
  list.forEach((_, index) => build(index));
  board.unsuspendUpdate();
  return { built: shapes, finder };
}
