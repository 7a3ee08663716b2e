/** `{{ expression }}` in text, attributes, CSS and sheets. Whatever an expression gives stays text. */
import type { Complain } from '../../../core/problems/index.js';
import { defused } from '../../../core/values/index.js';
import { fault } from '../messages.js';
import { fillCssGaps } from './fill-css.js';
import { fillList, refuseDynamic, type ListKind } from './fill-list.js';
import { fillGaps, findHoles, GAP, type TemplateScope } from './holes.js';

/** Elements whose attributes load or run things. */
const ACTIVE = /^(script|iframe|frame|object|embed|base|meta|link|set|animate\w*)$/i;

const ADDRESSES = /^(xlink:)?(href|src|action|formaction|poster|data|ping|cite|background)$/;

/** The attributes of our tags in which `@` means nothing. */
const PROSE = /^(aria-.*|title|description|label|class|id|name|src|fonts)$/;

const SELECTORS = new Set(['selector', 'source', 'scope']);

const MEDIA_TAGS = new Set(['img', 'image', 'source', 'video', 'audio']);

/** In CSS or an attribute, a faulty expression leaves nothing: its braces would only do harm. */
function valuesIn(text: string, scope: TemplateScope, complain: Complain): [skeleton: string, values: string[]] {
  const { skeleton, holes } = findHoles(text, scope, complain);
  return [skeleton, holes.map(({ value = '' }) => value)];
}

/** A faulty expression stays as it was written, so that a reader sees that something belongs there. */
export function fillText(text: string, scope: TemplateScope, complain: Complain): string {
  if (!text.includes('{{')) return text;
  const { skeleton, holes } = findHoles(text, scope, complain);
  return fillGaps(skeleton, (index) => holes[index].value ?? holes[index].written);
}

export const fillCss = (css: string, scope: TemplateScope, complain: Complain): string =>
  fillCssGaps(...valuesIn(css, scope, complain), complain);

/** A sheet also takes a new line, or a name and a colon, for the start of a declaration, and `//` for a comment. */
export const fillSheet = (sheet: string, scope: TemplateScope, complain: Complain): string =>
  fillCssGaps(...valuesIn(sheet, scope, complain), complain, {
    check(value) {
      if (/[\n\r:;{}]|\/\/|^\/|\/$|[,([]\s*$/.test(value)) throw fault('unsafeCss', value);
      refuseDynamic(value);
    },
  });

/** A list that is the whole value of a parameter stays a list. */
function paramsIn(text: string, scope: TemplateScope, complain: Complain): [skeleton: string, values: string[]] {
  const { skeleton, holes } = findHoles(text, scope, complain);
  const around = skeleton.split(GAP);
  const isAlone = (index: number): boolean =>
    /:\s*$/.test(around[index]) && /^\s*([;}]|,\s*"|$)/.test(around[index + 1]);
  return [skeleton, holes.map(({ value = '', list }, index) => (list && isAlone(index) ? list : value))];
}

function listKindOf(tag: string, name: string): ListKind | undefined {
  if (name === 'params') return tag === 'mc-trigger' ? 'dynamic params' : 'params';
  if (name === 'options' || name === 'labels') return 'options';
  // A shape and a connector have a `from` and a `to` that are names.
  if ((name === 'from' || name === 'to') && tag === 'mc-effect') return 'declarations';
}

/** The value for an attribute, or nothing if it must be left out. */
export function fillAttribute(
  { localName }: Element,
  { name, value }: Pick<Attr, 'name' | 'value'>,
  scope: TemplateScope,
  complain: Complain,
): string | undefined {
  if (!value.includes('{{')) return value;
  try {
    if (ACTIVE.test(localName) || /^(on|srcdoc$|is$)/.test(name)) throw fault('unsafePlace', name, localName);
    if (name === 'style') return fillCss(value, scope, complain);
    const key = name.replace(/^data-/, '');
    const isOurs = localName.startsWith('mc-');
    const [skeleton, values] = (isOurs && key === 'params' ? paramsIn : valuesIn)(value, scope, complain);
    if (isOurs) {
      if (SELECTORS.has(key))
        return fillCssGaps(skeleton, values, complain, { check: refuseDynamic, isSelector: true });
      const kind = listKindOf(localName, key);
      if (kind) return fillList(skeleton, values, kind, complain);
      // A shape's words may hold live values of the author's own.
      if (key === 'args') return fillGaps(skeleton, (index) => defused(values[index]));
      if (!PROSE.test(key)) for (const part of values) refuseDynamic(part);
    }
    const text = fillGaps(skeleton, (index) => values[index]);
    if (ADDRESSES.test(name) && canRunScript(text, localName)) throw fault('unsafeAddress', name);
    return text;
  } catch (error) {
    complain(error);
  }
}

function canRunScript(written: string, tag: string): boolean {
  // Browsers skip spaces and control characters in a scheme.
  const address = written.replace(/[^!-~]/g, '');
  const isMedia = /^data:(image|video|audio)\//i.test(address) && MEDIA_TAGS.has(tag);
  return /^(javascript|vbscript|data):/i.test(address) && !isMedia;
}
