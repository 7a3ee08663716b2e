/** `{{ expression }}` in text, attributes and CSS. Whatever an expression gives stays text. */
import { asText } from '../../../core/values/params.js';
import { compileFormula, type Scope } from '../../expressions/index.js';
import { fault } from '../messages.js';

/** Takes what is wrong with a part of a template. The rest is still shown. */
export type Complain = (error: unknown) => void;

/** Checks or escapes a value for its place. `before` is all the text up to there. */
type Guard = (value: string, before: string) => string;

/** Elements whose attributes load or run things. */
const ACTIVE = /^(script|iframe|frame|object|embed|base|meta|link|set|animate\w*)$/i;

const ADDRESSES = /^(xlink:)?(href|src|action|formaction|poster|data|ping|cite|background)$/;

/** Attributes that hold declarations. */
const DECLARATIONS = /^(data-)?(style|from|to|options|params)$/;

function interpolate(text: string, scope: Scope, complain: Complain, guard?: Guard): string {
  let result = '';
  let position = 0;
  for (let start; (start = text.indexOf('{{', position)) >= 0;) {
    // In CSS a block may open just before an expression.
    while (text[start + 2] === '{') start++;
    const end = text.indexOf('}}', start);
    if (end < 0) break;
    result += text.slice(position, start);
    position = end + 2;
    const source = text.slice(start + 2, end);
    try {
      const value = compileFormula(source)(scope);
      if (value == null) throw fault('noResult', source.trim());
      result += guard ? guard(asText(value), result) : asText(value);
    } catch (error) {
      complain(error);
      // A reader still sees that something belongs here. In CSS or an attribute, braces would only do harm.
      if (!guard) result += text.slice(start, position);
    }
  }
  return result + text.slice(position);
}

/** Strings, comments and escapes, as CSS reads them. */
const CSS_TEXT = /\\[^]|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\/\*[^]*?\*\//g;

function isBalanced(text: string): boolean {
  let depth = 0;
  for (const mark of text) if ((depth += Number('(['.includes(mark)) - Number(')]'.includes(mark))) < 0) return false;
  return !depth;
}

/** A value may fill in part of a declaration. It may not end one, or open or close anything around it. */
const guardCss: Guard = (value, before) => {
  const open = /["']|\/\*/.exec(before.replace(CSS_TEXT, ''))?.[0];
  if (open === '/*') return '';
  // More than quotes is escaped, in case the browser does not see a string here.
  if (open) return value.replace(/["'\\\n\r\f;{}()*]/g, (mark) => `\\${mark.charCodeAt(0).toString(16)} `);
  if (
    /[;{}\\]|\/\*|\*\/|^\*|\/$|@/.test(value) ||
    /["']/.test(value.replace(CSS_TEXT, '')) ||
    !isBalanced(value.replace(CSS_TEXT, ''))
  )
    throw fault('unsafeCss', value);
  return value;
};

export const fillText = (text: string, scope: Scope, complain: Complain): string => interpolate(text, scope, complain);

export const fillCss = (css: string, scope: Scope, complain: Complain): string =>
  interpolate(css, scope, complain, guardCss);

/** The value for an attribute, or nothing if it must be left out. */
export function fillAttribute(
  { localName }: Element,
  { name, value }: Pick<Attr, 'name' | 'value'>,
  scope: Scope,
  complain: Complain,
): string | undefined {
  if (!value.includes('{{')) return value;
  if (ACTIVE.test(localName) || /^(on|srcdoc$|is$)/.test(name))
    return void complain(fault('unsafePlace', name, localName));
  if (name === 'style') return fillCss(value, scope, complain);
  if (localName.startsWith('mc-') && DECLARATIONS.test(name)) return interpolate(value, scope, complain, guardList);
  const text = interpolate(value, scope, complain, (part) => part);
  // Browsers skip spaces and control characters in a scheme.
  const address = text.replace(/[^!-~]/g, '');
  if (
    ADDRESSES.test(name) &&
    /^(javascript|vbscript|data):/i.test(address) &&
    !(/^data:(image|video|audio)\//i.test(address) && /^(img|image|source|video|audio)$/.test(localName))
  ) {
    return void complain(fault('unsafeAddress', name));
  }
  return text;
}

/** In an effect's list, a value may not start another entry. */
const guardList: Guard = (value, before) => {
  if (/["']/.test(before.replace(CSS_TEXT, ''))) return value.replace(/["'\\]/g, '\\$&');
  if (value.includes(';') && !/^[[{]/.test(value)) throw fault('unsafeCss', value);
  return value;
};
