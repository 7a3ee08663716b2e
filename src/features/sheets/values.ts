/** The forms of value that sheets have and markup does not. */
import { unquoted } from '../validation/index.js';
import { fault } from './messages.js';

const MAX_LENGTH = 4000;

/** Replaces `@globals.name`, or plain `@name`, with its value. */
export function withGlobals(text: string, globals: Map<string, string>): string {
  const result = text
    .slice(0, MAX_LENGTH + 1)
    .replace(
      /(?<![\w(])\(@globals\.([\w-]+)\)|@globals\.([\w-]+)|@([\w-]+)(?![\w.(-])/gi,
      (whole, wrapped?: string, named?: string, bare?: string) => {
        const name = wrapped ?? named ?? bare!;
        const value = globals.get(name.toLowerCase());
        if (value === undefined && !bare) throw fault('unknownGlobal', name, [...globals.keys()].slice(0, 200));
        return value ?? whole;
      },
    );
  if (result.length > MAX_LENGTH || text.length > MAX_LENGTH) throw fault('longValue', MAX_LENGTH);
  return result;
}

/** Rewrites a value with the dynamic values of markup. Arithmetic, such as `@index*50`, becomes an expression. */
export function toDynamic(written: string): string {
  const text = written.replace(/@domel\.([\w-]+)/gi, '@attribute($1)');
  if (/@expression/i.test(text)) return text;
  const [, sign = '', body, unit = ''] = /^([+*/-] *= *)?(.*?)((?<=[\d)])[a-z%]+)?$/i.exec(text)!;
  const operands = body.replace(/@attribute\([^)]*\)|@(rand|params[\w.]*|index)/gi, '0');
  // Globals are in place by now, so `(@globals.gap * 2)px` has only its brackets to tell it from a plain value.
  const isArithmetic =
    /@|^\(/.test(body) &&
    /^[\d\s.,()*/+-]+$/.test(operands) &&
    (/@index/i.test(body) || /[*/]|[\d)] *[+-]/.test(operands));
  if (!isArithmetic) return text;
  return `${sign}@expression(${body.replace(/(@params[\w.]*)-/gi, '$1 -')})${unit}`;
}

const SPEEDS = new Map(Object.entries({ slow: '600', normal: '400', fast: '200' }));

/** Velocity goes to the nearest step, where CSS waits for the next. */
function nearestStep(steps: number): string {
  const percent = (step: number): string => `${(100 * Math.min(Math.max(step, 0), steps)) / steps}%`;
  const stops = Array.from(
    { length: steps + 1 },
    (_, step) => `${step / steps} ${percent(step - 0.5)} ${percent(step + 0.5)}`,
  );
  return `linear(${stops.join()})`;
}

/** A duration or an easing as markup spells it. */
export function timingValue(keyword: string, written: string): string {
  const text = unquoted(written);
  if (keyword === 'duration') return SPEEDS.get(text.toLowerCase()) ?? text;
  const [, first, second] = (keyword === 'easing' && /^\[ *([\d.]+) *(?:, *([\d.]+) *)?\]$/.exec(text)) || [];
  if (second) return `spring(${first}, ${second})`;
  if (!first) return text;
  if (!/^[1-9]\d{0,2}$/.test(first)) throw fault('badSteps');
  return nearestStep(Number(first));
}
