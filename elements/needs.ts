/** What the table of features looks for in a tag. Each test reads only the attributes that could hold what it asks about. */
import { writtenOn, type List } from '../src/core/definition/index.js';
import type { NamesIn, Tag } from '../src/core/extension/index.js';
import { picksEntities } from '../src/core/scene/index.js';
import { clean, parseList, words } from '../src/core/values/index.js';

/** The attributes in which a dynamic value can stand. */
const DYNAMIC =
  `at duration delay hiatus repeats alternate easing playbackRate keep from to preset keyframes options composite
  limit threshold timeout poster motion args`.split(/\s+/);

/** Anything but a plain path, in a template's braces, loops or conditions. */
const TEMPLATE_ARITHMETIC = /(\{\{|mc-(of|if)=")(?!\s*(\{\{)?\s*[a-z_][\w.]*\s*(\}\}|"))/i;

/** A sheet needs no `@expression` around its sums. */
const SHEET_ARITHMETIC = /[^:\s]\s*@index|:\s*@index\s*[*/+-]|@[\w.]+\)?\s*[*/]\s*[\d@(]|[\d)]\s*[*/]\s*@/i;

/** The name of a declaration in a sheet, and not a class or an id before an event. */
const SHEET_PROPERTY = /(?<![.#\w-])[\w-]+(?=\s*:)/g;

function textOf(value: unknown): string {
  try {
    return clean(typeof value === 'object' ? JSON.stringify(value) : (value ?? ''));
  } catch {
    // An object that holds itself has no spelling, and whoever reads it will say so.
    return '';
  }
}

/** What a tag says in some of its attributes. */
export const writtenIn = ({ values }: Tag, ...keys: string[]): string =>
  keys.flatMap((key) => (values[key] ? textOf(values[key]) : [])).join('; ');

/** All of a tag in which a dynamic value could stand. A clip's parameters are only ever text. */
export function dynamicTextOf(tag: Tag): string {
  if (tag.kind === 'sheet') return clean(tag.element.textContent);
  return writtenIn(tag, ...DYNAMIC, ...(tag.kind === 'trigger' ? ['params', 'value'] : []));
}

function propertiesIn({ kind, values, element }: Tag): string[] {
  if (kind === 'sheet') return clean(element.textContent).match(SHEET_PROPERTY) ?? [];
  // An entity's attributes are its own, whatever they are called.
  if (kind !== 'effect' || picksEntities(values.selector)) return [];
  try {
    return [values.from, values.to].flatMap((list) => parseList(list as List).map(([name]) => name));
  } catch {
    // The compiler reports a list that cannot be read.
    return [];
  }
}

export const namesIn: NamesIn = (tag) => ({
  tags: [tag.kind],
  // Webimator writes a preset's name with `~` in front.
  presets: tag.values.preset ? [writtenIn(tag, 'preset').replace(/^~/, '')] : [],
  // A custom property is the page's own, whatever it is called.
  properties: propertiesIn(tag).filter((name) => !name.startsWith('--')),
  dynamicValues: dynamicTextOf(tag).match(/@\w+/g) ?? [],
  actions: tag.kind === 'trigger' ? words(tag.values.action) : [],
  events: tag.kind === 'trigger' ? words(tag.values.event) : [],
  triggerAttributes: tag.kind === 'trigger' ? Object.keys(tag.values).filter((key) => tag.values[key]) : [],
});

/** Whether a value in some lists is itself a list. */
export const hasList = (...lists: unknown[]): boolean => lists.some((list) => /[: ]\[/.test(textOf(list)));

export const isClip = ({ kind }: Tag): boolean => kind === 'clip' || kind === 'geom-board';

export const effectWith =
  (...keys: string[]) =>
  ({ kind, values }: Tag): boolean =>
    kind === 'effect' && keys.some((key) => values[key]);

/** A preset that only Webimator has, or options in its spelling. */
export const speaksWebimator = (tag: Tag): boolean =>
  !!tag.values.preset &&
  (/^~?(trace|wipe|pinwheel|translate|scroll-self|from|to|(insert|delete)-text)$|^~(move-to|replace-text|highlight)$/i.test(
    writtenIn(tag, 'preset'),
  ) ||
    /\b(from|to)-(top|bottom|left|right)/i.test(writtenIn(tag, 'options')));

/** A view trigger whose sources each lead to a place of their own. */
export const tellsStory = (tag: Tag): boolean =>
  tag.kind === 'trigger' &&
  /\bview\b/i.test(writtenIn(tag, 'event')) &&
  /turn-?to|@/i.test(writtenIn(tag, 'action', 'value'));

type ShapeText = Record<'type' | 'args' | 'options', string>;

/** Whether a tag is a board, and one of its shapes passes a test. */
export const hasShape =
  (test: (shape: ShapeText) => boolean) =>
  ({ kind, element, template }: Tag): boolean =>
    kind === 'geom-board' &&
    [...(template ?? element).querySelectorAll('mc-shape')].some((shape) => {
      const [type, args, options] = ['type', 'args', 'options'].map((name) => writtenOn(shape, name) ?? '');
      return test({ type: type.trim().toLowerCase(), args, options });
    });

/** A graph, a coordinate that is worked out, or a live value that is more than one measure. */
const hasArithmetic = ({ type, args, options }: ShapeText): boolean =>
  /^(functiongraph|curve)$/.test(type) ||
  (!/^(text|formula)$/.test(type) && /[*/^π√²³°|]|[a-z][(.]/i.test(args)) ||
  /@expression\((?![\w.]+\))/i.test(args + options);

export function needsMathjs(tag: Tag): boolean {
  const { kind, element, template } = tag;
  if (/@expression/i.test(dynamicTextOf(tag))) return true;
  if (kind === 'sheet') return SHEET_ARITHMETIC.test(element.textContent);
  const isTemplateArithmetic = !!template && TEMPLATE_ARITHMETIC.test(new XMLSerializer().serializeToString(template));
  return isTemplateArithmetic || hasShape(hasArithmetic)(tag);
}
