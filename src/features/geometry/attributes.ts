/** What may reach JSXGraph as an attribute. It runs strings as code or HTML in many places, so all is checked against lists. */
import type { Rule } from '../../core/definition/index.js';
import { Fault, spelled } from '../../core/problems/index.js';
import { channelsOf } from '../../core/properties/index.js';
import { clean, split } from '../../core/values/index.js';
import { validate } from '../validation/index.js';
import { fault } from './messages.js';
import type { Finder } from './shape.js';
import { termsIn, workedOut } from './terms.js';

export type Attributes = Record<string, unknown>;

export const COLOURS = ['color', 'fillColor', 'strokeColor', 'highlightFillColor', 'highlightStrokeColor'];

export const NUMBERS =
  `opacity fillOpacity strokeOpacity strokeWidth size radius fontSize dash layer digits snapWidth rotate
  highlightFillOpacity highlightStrokeOpacity highlightStrokeWidth orthoSensitivity ticksDistance minorTicks majorHeight`.split(
    /\s+/,
  );

const FLAGS =
  `visible fixed withLabel withTicks withLines highlight straightFirst straightLast firstArrow lastArrow hasInnerPoints snapToGrid
  showInfobox drawLabels drawZero insertTicks autoPosition axis grid keepAspectRatio showCopyright showNavigation inverse`.split(
    /\s+/,
  );

const WORDS: Record<string, string[]> = {
  face: [
    'o',
    'x',
    '+',
    '[]',
    '<>',
    '^',
    'v',
    'circle',
    'cross',
    'plus',
    'square',
    'diamond',
    'triangleup',
    'triangledown',
  ],
  lineCap: ['butt', 'round', 'square'],
  anchorX: ['left', 'middle', 'right', 'auto'],
  anchorY: ['top', 'middle', 'bottom', 'auto'],
  position: ['lft', 'rt', 'top', 'bot', 'ulft', 'urt', 'llft', 'lrt', 'first', 'last'],
  type: ['sector', 'square', 'sectordot', 'none'],
  orthoType: ['sector', 'square', 'sectordot', 'none'],
  selection: ['auto', 'minor', 'major'],
  rule: ['left', 'right', 'middle', 'lower', 'upper', 'trapezoid'],
};

const PARTS = ['borders', 'vertices', 'label', 'point1', 'point2', 'center', 'baseline', 'highline', 'ticks', 'dot'];

const NAMES = [...COLOURS, ...NUMBERS, ...FLAGS, ...Object.keys(WORDS), ...PARTS, 'name', 'offset'];

/** A colour as an author wrote it, as its channels. */
export const readColour = (colour: string, host: Element): number[] =>
  channelsOf(/^none$/i.test(colour) ? 'transparent' : (validate(colour, 'color', 'the colour') as string), host);

/** JSXGraph reads only names and hexadecimal colours well. */
export function hexOf([red, green, blue, alpha = 1]: number[]): string {
  const channels = alpha < 1 ? [red, green, blue, alpha * 255] : [red, green, blue];
  return `#${channels
    .map((channel) =>
      Math.min(Math.max(Math.round(channel), 0), 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

const RANGES: Record<string, [min: number, max: number]> = {
  layer: [0, 19],
  dash: [0, 7],
  digits: [0, 20],
  minorTicks: [0, 100],
};

export function numberRule(name: string): Rule {
  const [min, max] = RANGES[name] ?? [name === 'ticksDistance' ? 1e-3 : -1e6, 1e6];
  return { type: 'number', min, max, integer: name in RANGES };
}

function checked(name: string, value: unknown, host: Element, depth: number, finder?: Finder): unknown {
  if (PARTS.includes(name) && depth < 3)
    return readAttributes(
      Object.entries(validate(value, 'object', name) as object),
      host,
      finder,
      undefined,
      depth + 1,
    );
  if (COLOURS.includes(name)) return /^none$/i.test(clean(value)) ? 'none' : hexOf(readColour(clean(value), host));
  if (name === 'name') return validate(value, 'string', name);
  if (name === 'offset') return validate(value, { type: 'array', items: 'number', length: 2 }, name);
  if (name in WORDS) return validate(value, { type: 'enum', values: WORDS[name] }, name);
  return FLAGS.includes(name)
    ? validate(value, 'boolean', name)
    : validate(workedOut(value, finder), numberRule(name), name);
}

/** Checks attributes. `borders.strokeWidth` is short for a nested object. With `complain`, a faulty one is only left out. */
export function readAttributes(
  entries: [string, unknown][],
  host: Element,
  finder?: Finder,
  complain?: (error: Fault) => void,
  depth = 0,
): Attributes {
  const attributes: Attributes = {};
  for (const [path, given] of entries) {
    const [written, ...inner] = path.split('.');
    // Text is always drawn as SVG, which is what this asks for.
    if (/^useHTML$/i.test(written)) continue;
    try {
      const name = spelled(written, NAMES);
      if (!name) throw /^trace$/i.test(written) ? fault('noTrace') : fault('unknownOption', written, NAMES);
      const value = checked(name, inner.length ? { [inner.join('.')]: given } : given, host, depth, finder);
      attributes[name] = PARTS.includes(name) ? { ...(attributes[name] as object), ...(value as object) } : value;
    } catch (error) {
      if (!complain || !(error instanceof Fault)) throw error;
      complain(error);
    }
  }
  return attributes;
}

export function readView(given: unknown): number[] {
  const edges =
    typeof given === 'string' && /[^\d\s.,[\]+-]/.test(clean(given))
      ? split(clean(given).replace(/^\[|\]$/g, ''), ',').flatMap(termsIn)
      : [];
  const view = validate(
    edges.length === 4 ? edges.map((edge) => workedOut(edge)) : (given ?? [-5, 5, 5, -5]),
    { type: 'array', items: { type: 'number', min: -1e9, max: 1e9 }, length: 4 },
    'the bounding box',
  ) as number[];
  if (!(view[2] - view[0] > 1e-6 && view[1] - view[3] > 1e-6)) throw fault('badBoundingBox');
  return view;
}
