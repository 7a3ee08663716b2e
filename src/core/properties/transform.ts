import { difference, parseQuantity, split, tokens } from '../values/index.js';
import { decompose } from './decompose.js';
import { canReadUnresolved, type Probe, type Reading } from './probe.js';
import { arithmetic, type Property } from './property.js';

/** The parts of `transform`, in the order in which they apply. */
export const TRANSFORM_PARTS = [
  'translateX',
  'translateY',
  'translateZ',
  'rotateX',
  'rotateY',
  'rotateZ',
  'scaleX',
  'scaleY',
  'scaleZ',
  'skewX',
  'skewY',
];

/** After the named parts comes what none of them can express, such as perspective. It applies first. */
const REMAINDER = TRANSFORM_PARTS.length;
const unitOf = (part: string): string => (part.startsWith('translate') ? 'px' : part.startsWith('scale') ? '' : 'deg');
const neutral = [...TRANSFORM_PARTS.map((part) => (part.startsWith('scale') ? '1' : `0${unitOf(part)}`)), ''];

/** The parts that one function sets, by index. A function that is no part gives -1. */
function partsOf(call: string): [part: number, text: string][] {
  const [, family, axis, list = ''] = /^(\w+?)(X|Y|Z|3d)?\((.*)\)$/.exec(call) ?? [];
  const args = split(list, ',');
  if (family === 'scale' && !axis) args[1] ??= args[0];
  const axes = axis && axis !== '3d' ? axis : family === 'rotate' && !axis ? 'Z' : 'XYZ';
  const isPart =
    args.length <= axes.length &&
    call !== 'skew' &&
    !(family === 'skew' && args.every((arg) => parseFloat(arg)) && args[1]);
  return args.map((text, index) => [isPart ? TRANSFORM_PARTS.indexOf(family + axes[index]) : -1, text]);
}

/** Whether two parts give the same result in either order. */
function commute(a: number, b: number, texts: string[]): boolean {
  const [first, second] = [a, b].map((part) => TRANSFORM_PARTS[part].slice(0, -1)).sort();
  if (first === second) return a !== b && /translate|scale/.test(first);
  return first === 'rotate' && second === 'scale' && Math.min(a, b) === 5 && texts[6] === texts[7];
}

/** Reads parts straight from a list of functions, which keeps what a matrix loses: percentages, whole turns, scale(0). */
function readFunctions(text: string): string[] | undefined {
  const texts = [...neutral];
  const calls = text === 'none' ? [] : tokens(text);
  if (calls[0]?.startsWith('perspective(')) texts[REMAINDER] = calls.shift()!;
  const given = calls.flatMap(partsOf).filter(([part, amount]) => part < 0 || difference(amount, neutral[part]) !== 0);
  for (const [part, amount] of given) texts[part] = amount;
  const inOrder = given.every(
    ([part], index) =>
      part >= 0 && given.slice(0, index).every(([earlier]) => earlier < part || commute(earlier, part, texts)),
  );
  return inOrder ? texts : undefined;
}

function join(texts: string[], used: boolean[]): string {
  const calls = TRANSFORM_PARTS.flatMap((part, index) => (used[index] ? `${part}(${texts[index]})` : []));
  return `${texts[REMAINDER]} ${calls.join(' ')}`.trim() || 'none';
}

function readMatrix(text: string): string[] {
  const matrix = new DOMMatrix(text);
  const texts = [...decompose(matrix).map((amount, part) => +amount.toFixed(5) + unitOf(TRANSFORM_PARTS[part])), ''];
  const left = matrix.multiply(
    new DOMMatrix(
      join(
        texts,
        neutral.map(() => true),
      ),
    ).inverse(),
  );
  const entries = [...left.toFloat64Array()];
  const isNeeded = entries.some(
    (entry, index) => Math.abs(entry - Number(index % 5 === 0)) > (index % 4 === 3 ? 1e-7 : 1e-3),
  );
  if (isNeeded) texts[REMAINDER] = `matrix3d(${entries.join()})`;
  return texts;
}

function* readParts(probe: Probe): Reading<string[]> {
  return readFunctions(yield { ...probe, unresolved: true }) ?? readMatrix(yield probe);
}

/** The `transform` property, as its parts. */
export const transform: Property = {
  ...arithmetic,
  name: 'transform',
  key: 'transform',
  *own(target) {
    const texts = yield* readParts({ target, name: 'transform' });
    return texts.map((text) => ({ text, own: true, measured: !canReadUnresolved() }));
  },
  *blend(target, from, to, progress) {
    const isRemainder = [from, to].some((text) => !parseQuantity(text) && /^(perspective|matrix|$)/.test(text));
    return isRemainder ? (progress < 0.5 ? from : to) : yield* arithmetic.blend(target, from, to, progress);
  },
  parts: {
    neutral,
    *split(target, text) {
      const keyframe = { transform: text };
      return (
        (!/var\(/i.test(text) && readFunctions(text)) ||
        (yield* readParts({ target, name: 'transform', keyframes: [keyframe, keyframe] }))
      );
    },
    join,
  },
};
