/** The area under a graph, and its Riemann sums. Both are worked out afresh whenever they are read, so they seek exactly. */
import type { Board } from 'jsxgraph';
import type { Point } from '../../core/scene/index.js';
import { isAmount } from './arguments.js';
import type { Attributes } from './attributes.js';
import { fault } from './messages.js';
import type { Drawn, Term } from './shape.js';

const MOST_BARS = 2000;

/** An integral is drawn and summed in this many strips, an even number. */
const STRIPS = 400;

const amountOf = (given: unknown): number => (typeof given === 'function' ? (given as Term)() : Number(given));

const steps = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, step) => from + ((to - from) * step) / count);

/** Each gives a bar's height at its left edge and at its right. */
const RULES: Record<string, (graph: Term, left: number, right: number) => number | Point> = {
  left: (graph, left) => graph(left),
  right: (graph, _left, right) => graph(right),
  middle: (graph, left, right) => graph((left + right) / 2),
  lower: (graph, left, right) => Math.min(...steps(left, right, 24).map((x) => graph(x))),
  upper: (graph, left, right) => Math.max(...steps(left, right, 24).map((x) => graph(x))),
  trapezoid: (graph, left, right) => [graph(left), graph(right)],
};

interface Region {
  outline: Point[];
  /** What lies below the axis counts against it. */
  area: number;
}

/** By Simpson's rule. Where the graph has no value, neither has the area, and nothing is drawn. */
function integral(graph: Term, from: number, to: number): Region {
  const tops = steps(from, to, STRIPS).map((x): Point => [x, graph(x)]);
  const weightOf = (step: number): number => (step % STRIPS ? 2 + 2 * (step % 2) : 1);
  const sum = tops.reduce((total, [, y], step) => total + y * weightOf(step), 0);
  return {
    outline: [[from, 0], ...tops.map(([x, y]): Point => [x, isFinite(y) ? y : 0]), [to, 0], [from, 0]],
    area: (sum * (to - from)) / STRIPS / 3,
  };
}

function riemannSum(graph: Term, from: number, to: number, count: number, rule: string): Region {
  const edges = steps(from, to, Math.min(Math.max(Math.floor(count + 1e-6), 0), MOST_BARS) || 0);
  const [low, high] = from <= to ? [0, 1] : [1, 0];
  const region: Region = { outline: [], area: 0 };
  for (let bar = 0; bar < edges.length - 1; bar++) {
    const left = edges[bar + low];
    const right = edges[bar + high];
    const [first, last = first] = [RULES[rule](graph, left, right)].flat();
    region.area += ((first + last) / 2) * (edges[bar + 1] - edges[bar]);
    if (isFinite(first + last)) region.outline.push([left, 0], [left, first], [right, last], [right, 0]);
  }
  return region;
}

/** @param args A graph, two ends, and for a sum the number of bars before those. The graph may stand anywhere. */
export function drawRegion(board: Board, type: string, args: unknown[], own: Attributes): Drawn {
  const all = args.flat();
  const amounts = all.filter(isAmount);
  const [graph, ...others] = all.filter((one) => !isAmount(one)) as Drawn[];
  const isSum = type === 'riemannsum';
  if (graph?.elType !== 'curve' || others.length || amounts.length !== (isSum ? 3 : 2))
    throw fault('badRegion', isSum ? 'f, 8, 0 2' : '0 1, f').in('args');
  if (isSum && typeof amounts[0] === 'number' && amounts[0] > MOST_BARS)
    throw fault('hugeArgument', type, MOST_BARS).in('args');
  const height: Term = (x) => graph.Y!(x);
  const regionNow = (): Region => {
    const [from, to] = amounts.slice(-2).map(amountOf);
    return isSum
      ? riemannSum(height, from, to, amountOf(amounts[0]), (own.rule as string) ?? 'left')
      : integral(height, from, to);
  };
  const curve = board.create('curve', [[0], [0]], own) as unknown as Drawn;
  curve.updateDataArray = (): void => {
    const { outline } = regionNow();
    Object.assign(curve, { dataX: outline.map(([x]) => x), dataY: outline.map(([, y]) => y) });
  };
  return Object.assign(curve, { Area: () => regionNow().area });
}
