/** Values in the attributes of our own tags. A list is cut into entries first, and a value stays in its own. */
import type { Complain } from '../../../core/problems/index.js';
import { clean, NAMED_DYNAMIC, split, splitEntry } from '../../../core/values/index.js';
import { unquoted } from '../../validation/index.js';
import { fault } from '../messages.js';
import { fillCssGaps } from './fill-css.js';
import { fillGaps, GAP } from './holes.js';

const DYNAMIC = /(^|[^\w/])@([a-z]|$)/i;

/** Throws a fault for a value that would be worked out instead of being taken as it is. */
export function refuseDynamic(value: string, pattern = DYNAMIC): void {
  if (pattern.test(clean(value))) throw fault('dynamicParameter', value);
}

const isOneEntry = (text: string): boolean => split(`${text};`, ';').join(GAP) === `${text.trim()}${GAP}`;

/** JSON that reads the same after `clean`, which mends quotes, dashes and spaces. */
const inAscii = (json: string): string =>
  json.replace(/[^ -~]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** How a list is read: as CSS, as options or labels, or as the parameters of a clip or of a trigger. */
export type ListKind = 'declarations' | 'options' | 'params' | 'dynamic params';

/** For a value that no quotes of ours protect. A clip's parameters are never worked out. */
function refuseDynamicIn(kind: ListKind, value: string): void {
  if (kind !== 'params') refuseDynamic(value, kind === 'declarations' ? DYNAMIC : NAMED_DYNAMIC);
}

function fillJson(skeleton: string, values: string[], kind: ListKind): string {
  const text = skeleton.includes('"') ? skeleton : clean(skeleton);
  const strings = [...text.matchAll(/"(?:\\[^]|[^"\\])*"/g)];
  return fillGaps(text, (place, offset) => {
    const value = values[place];
    refuseDynamicIn(kind, value);
    const isInString = strings.some(({ 0: string, index }) => index < offset && offset < index + string.length);
    return isInString ? JSON.stringify(value).slice(1, -1) : isJson(value) ? value : JSON.stringify(value);
  });
}

/** One value of options or parameters. Where text alone would be read as more, it is put in quotes. */
function fillText(skeleton: string, values: string[], kind: ListKind): string {
  const isQuoted = unquoted(skeleton) !== skeleton;
  const text = fillGaps(unquoted(skeleton), (index) => values[index]);
  if (kind === 'dynamic params') for (const value of values) refuseDynamic(value, /^@[a-z]/i);
  if (!isQuoted && isJson(text) && /^[[{]/.test(text) && kind !== 'options')
    return inAscii(JSON.stringify(JSON.parse(text)));
  const isPlain = isOneEntry(text) && text === text.trim() && !/^$|["'‘’“”\\@]/.test(text);
  if (!isQuoted && isPlain) return text;
  return kind === 'options' ? `"${text.replace(/["'\\]/g, '\\$&')}"` : inAscii(JSON.stringify(text));
}

function refuse(error: unknown): never {
  throw error;
}

/** A declaration with an empty value is left out, as in CSS. */
function fillEntry(entry: string, values: string[], kind: ListKind): string | [] {
  const [name, skeleton] = splitEntry(entry);
  const inName = values.splice(0, name.split(GAP).length - 1);
  for (const value of inName) if (!/^[\p{L}\d_.-]*$/u.test(value)) throw fault('unsafeCss', value);
  // The author's own dynamic value or JSON has a structure to keep, as CSS has.
  const isCode =
    kind === 'declarations' ||
    /^[[{]/.test(skeleton) ||
    (unquoted(skeleton) === skeleton && NAMED_DYNAMIC.test(skeleton));
  let value = skeleton;
  if (values.length && kind !== 'declarations' && /^[[{]/.test(skeleton))
    value = inAscii(fillJson(skeleton, values, kind));
  else if (values.length)
    value = isCode ? fillCssGaps(skeleton, values, refuse, { check: refuseDynamic }) : fillText(skeleton, values, kind);
  if (kind === 'declarations' && !value.trim()) return [];
  const filled = `${fillGaps(name, (index) => inName[index])}: ${value}`;
  if (!isOneEntry(filled)) throw fault('unsafeCss', values.join(''));
  return filled;
}

/** A value that is the whole attribute is a list already: an object, or a single entry. */
function wholeList(value: string, kind: ListKind): string {
  if (!isJson(value) && !isOneEntry(value)) throw fault('unsafeCss', value);
  refuseDynamicIn(kind, value);
  return value;
}

/** Fills the gaps in a list. An entry that cannot hold its value is left out. */
export function fillList(skeleton: string, values: string[], kind: ListKind, complain: Complain): string {
  if (skeleton.trim() === GAP) return wholeList(values[0], kind);
  if (/^[[{]/.test(clean(skeleton))) return fillJson(skeleton, values, kind);
  const left = [...values];
  const entries = split(skeleton, ';').flatMap((entry) => {
    try {
      return entry.includes(GAP) ? fillEntry(entry, left.splice(0, entry.split(GAP).length - 1), kind) : entry;
    } catch (error) {
      complain(error);
      return [];
    }
  });
  return entries.join('; ');
}
