/** What attributes and unregistered custom properties share: to the browser they are text, so it cannot blend them. */
import { mixQuantities, parseQuantity, tidy, weightedSum } from '../values/index.js';
import { substitute } from './declarations.js';
import { known, type Probe, type Reading } from './probe.js';
import { arithmetic, type Property, type Value } from './property.js';

const NUMBER = /[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?/gi;

export const isColour = (text: string): boolean =>
  !/var\(|^(inherit|initial|unset|revert)/i.test(text) && CSS.supports('color', text);
const isAmount = (text: string): boolean => !!parseQuantity(text) || /^(calc|min|max|clamp)\(/.test(text);
export const numbersIn = (text: string): number[] => (text.match(NUMBER) ?? []).map(Number);
const shapeOf = (text: string): string => text.replace(NUMBER, '#').replace(/[\s,]/g, '');

/** Blends computed colours as a CSS animation does: sRGB ones with premultiplied alpha, the rest in Oklab. */
function mixColours(from: string, to: string, progress: number): string {
  if (![from, to].every((colour) => /^rgba?\([\d., ]+\)$/.test(colour))) {
    return `color-mix(in oklab, ${from}, ${to} ${tidy(Math.min(Math.max(progress, 0), 1) * 100)}%)`;
  }
  const a = numbersIn(from);
  const b = numbersIn(to);
  const weightA = (a[3] ?? 1) * (1 - progress);
  const weightB = (b[3] ?? 1) * progress;
  const alpha = tidy(weightA + weightB);
  const channels = [0, 1, 2]
    .map((index) => Math.max(0, Math.round((a[index] * weightA + b[index] * weightB) / alpha || 0)))
    .join(', ');
  return alpha >= 1 ? `rgb(${channels})` : `rgba(${channels}, ${Math.max(alpha, 0)})`;
}

/** Blends numbers, colours, and texts that differ only in their numbers, such as paths. Anything else flips halfway. */
export function mixText(start: string, end: string, progress: number): string {
  if (progress === 0 || progress === 1) return progress ? end : start;
  // What is not set counts as nothing.
  const [from, to] = [start, end].map((text) => text || (isColour(start || end) ? 'rgba(0, 0, 0, 0)' : '0'));
  if (isAmount(from) && isAmount(to)) return mixQuantities(from, to, progress);
  if (isColour(from) && isColour(to)) return mixColours(from, to, progress);
  if (shapeOf(from) !== shapeOf(to) || /url\(|["'#]/.test(to)) return progress < 0.5 ? start : end;
  const starts = numbersIn(from);
  // Paths may run their numbers together, as in `1-2` and `.5.5`.
  return to.replace(NUMBER, (number, at: number) => {
    const gap = /[\d.]/.test(to[at - 1] ?? '') ? ' ' : '';
    return gap + tidy(starts.shift()! * (1 - progress) + +number * progress);
  });
}

/** Asks what a colour comes to. Pages do not force this property with `!important`, and nor does high-contrast mode. */
export const colourProbe = (target: Element, floodColor: string): Probe => ({
  target,
  name: 'flood-color',
  keyframes: [{ floodColor }, { floodColor }],
  // Without this, WebKit goes on showing the old value wherever the variable is used.
  isolated: true,
});

/** Has the browser resolve variables and colours, so that they can be blended. At rest they stay as written. */
export function* resolveText(target: Element, written: string): Reading<Value> {
  let text = substitute(written, target);
  if (isColour(text)) text = yield colourProbe(target, text);
  return text === written ? { text } : { text, rest: written };
}

export const mixed: Pick<Property, 'value' | 'blend' | 'equals' | 'offset'> = {
  ...arithmetic,
  value: resolveText,
  blend: (_target, from, to, progress) => known(mixText(from, to, progress)),
  *equals(target, text, own) {
    return yield* arithmetic.equals(target, (yield* resolveText(target, text)).text, own);
  },
  offset: (start, amount, sign) => weightedSum(start || '0', 1, amount, sign),
};
