import { fault, spelled, squash } from '../problems/index.js';
import { cssEasing } from './css-easing.js';
import { curves, tunedCurve } from './easing-curves.js';
import { polyline, type Easing } from './polyline.js';
import { parseSpring } from './spring.js';
import { memoize } from './text.js';

const CSS_KEYWORDS = ['ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end'];

export const LINEAR = polyline(curves.linear);

const POWERS = ['quad', 'cubic', 'quart', 'quint'];

/** Other libraries put the family first, as in `bounce-out` or `power2.inOut`, and some spell it out. */
const familyLast = (text: string): string =>
  text
    .replace(/^(power[1-4]|back|elastic|bounce|circ|expo|sine)$/, '$1.out')
    .replace(/^power([1-4])/, (_, power: number) => POWERS[power - 1])
    .replace(
      /^(cubic|elastic|\w+?)(?:ratic|ic|nential|ular)?[-.](?:ease)?(in|out|in-?out)$/,
      (_, family: string, way: string) => `ease${way}${family}`,
    );

/** `back` takes an overshoot, which may be 0. `elastic` takes an amplitude and a period, which may not. */
function parseTuning(family: string, args: string): number[] {
  const numbers = args.split(',').filter(Boolean).map(Number);
  const isBack = family === 'back';
  const fits = (number: number): boolean => number <= 100 && (isBack ? number >= 0 : number > 0);
  if (numbers.length > (isBack ? 1 : 2) || !numbers.every(fits)) throw fault('badTuning');
  return numbers;
}

export const parseEasing = memoize((written): Easing => {
  const text = written.toLowerCase().replace(/( +|\.config)\(/, '(');
  const springArgs = /^spring(?:\((.*)\))?$/.exec(text);
  if (springArgs) return polyline(parseSpring(springArgs[1] ?? ''));
  if (/^[[\d.]/.test(text)) return cssEasing(`cubic-bezier(${text.replace(/^\[|\]$/g, '')})`);
  const [, family, way = 'out', args] = /^(back|elastic)(?:\.(?:ease)?(in|out|inout))?\((.*)\)$/.exec(text) ?? [];
  if (family) return polyline(tunedCurve(family, way, parseTuning(family, args)));
  if (text.includes('(')) return cssEasing(text.replace(/^cubicbezier/, 'cubic-bezier'));
  if (/^(linear|none|power0(in|out|inout)?)$/.test(squash(text).replace('.', ''))) return LINEAR;
  const names = [...Object.keys(curves), ...CSS_KEYWORDS];
  const name = spelled(text, names) ?? spelled(familyLast(text), names);
  if (!name) throw fault('unknownEasing', written, [...names, 'spring']);
  return name in curves ? polyline(curves[name]) : cssEasing(name);
});
