import { spelled } from '../../../core/problems/index.js';
import { clean, parseQuantity } from '../../../core/values/index.js';
import { isTrue, type Scope } from '../formula.js';
import { libraryParts } from '../library.js';
import { fault } from '../messages.js';
import { everyday } from './everyday.js';

export type Callable = (args: unknown[], scope: Scope) => unknown;

/** Functions whose work grows with their arguments, and the largest that they take. */
const BOUNDS: Record<string, number> = {
  bellNumbers: 100,
  bernoulli: 100,
  stirlingS2: 100,
  catalan: 1000,
  combinations: 1000,
  combinationsWithRep: 1000,
  composition: 1000,
  multinomial: 1000,
  permutations: 1000,
  zeta: 1000,
  isPrime: 1e9,
};

/** mathjs's build for numbers takes only two arguments for these. */
const TWO_AT_A_TIME = new Set(['add', 'multiply', 'gcd', 'lcm']);

/** Text that spells a number counts as that number, since attributes and lists hold only text. */
function numeric(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => (Array.isArray(item) ? NaN : numeric(item)));
  const [amount, unit] = (typeof value === 'string' && parseQuantity(clean(value))) || [];
  return unit === '' ? amount : typeof value === 'boolean' ? +value : value;
}

function numbers(name: string, args: unknown[]): number[] {
  const values = args.map(numeric);
  for (const value of values.flat()) {
    if (typeof value !== 'number') throw fault('notArithmetic', name, value);
    if (name in BOUNDS && !(Math.abs(value) <= BOUNDS[name])) throw fault('hugeArgument', name, BOUNDS[name]);
  }
  return values as number[];
}

function order([a, b]: unknown[]): number {
  const first = numeric(a);
  const second = numeric(b);
  if (first === second) return 0;
  if (typeof first !== 'number' || typeof second !== 'number')
    return typeof a === 'string' && typeof b === 'string' ? a.localeCompare(b) : NaN;
  const noise = Math.max(1e-12 * Math.min(Math.abs(first), Math.abs(second)), 1e-15);
  return Math.abs(first - second) <= noise ? 0 : first - second;
}

function random(args: unknown[], scope: Scope): number {
  const [first = 1, second] = numbers('random', args);
  if (args.some(Array.isArray) || args.length > 2) throw fault('notArithmetic', 'random', args[0]);
  return second === undefined ? first * scope.random() : first + (second - first) * scope.random();
}

function pickRandom(args: unknown[], scope: Scope): unknown {
  if (args.length > 1 && args.some(Array.isArray))
    throw fault('badCall', 'pickRandom', 'Give it one list, with no weights');
  const choices = args.flat();
  return choices[Math.floor(scope.random() * choices.length)];
}

/** mathjs's own bring a big-number library with them. Like them, these forgive floating-point noise. */
const rounding =
  (name: string, round: (value: number) => number): Callable =>
  (args) => {
    const [value, digits = 0] = numbers(name, args);
    const scaled = value * 10 ** digits;
    const half = Math.round(scaled * 2) / 2;
    return round(order([scaled, half]) ? scaled : half) / 10 ** digits;
  };

/** What differs from mathjs: comparisons also take text, and random numbers follow the clip's seed. */
const own: Record<string, Callable> = {
  equal: (args) => order(args) === 0,
  unequal: (args) => order(args) !== 0,
  smaller: (args) => order(args) < 0,
  smallerEq: (args) => order(args) <= 0,
  larger: (args) => order(args) > 0,
  largerEq: (args) => order(args) >= 0,
  not: ([value]) => !isTrue(value),
  random,
  randomInt: (args, scope) => Math.floor(random(args.length ? args : [2], scope)),
  pickRandom,
  round: rounding('round', (value) => Math.sign(value) * Math.round(Math.abs(value))),
  floor: rounding('floor', Math.floor),
  ceil: rounding('ceil', Math.ceil),
  fix: rounding('fix', Math.trunc),
  concat: (args) => (args.every(Array.isArray) ? args.flat() : args.flat().join('')),
  count: ([list]) => (Array.isArray(list) || typeof list === 'string' ? list.length : 0),
};

/** Looks a function up, and loads it if it is not an everyday one. */
export function functionNamed(written: string): Callable {
  const names = [...Object.keys(own), ...Object.keys(everyday)];
  const name = spelled(written, names) ?? spelled(written, Object.keys(libraryParts.get('rareFunctions')));
  if (!name) throw fault('unknownFunction', written, [...names, ...Object.keys(libraryParts.get('rareFunctions'))]);
  if (name in own) return own[name];
  const call = everyday[name] ?? libraryParts.get('rareFunctions')[name];
  return (args) => {
    const values = numbers(name, args);
    // Its second argument can ask for a list of any length.
    if (name === 'quantileSeq' && [values[1]].flat().some((part) => part > 1)) throw fault('hugeArgument', name, 1);
    try {
      return TWO_AT_A_TIME.has(name) && values.length > 2
        ? values.reduce((a, b) => call(a, b) as number)
        : call(...values);
    } catch (error) {
      throw fault('badCall', name, (error as Error).message.replace(/ in function \S+/, ''));
    }
  };
}
