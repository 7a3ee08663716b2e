/** CSS declarations: their names, their shorthands and their variables. */
import { camelCase } from '../problems/index.js';
import { closingBracket, split } from '../values/index.js';

export function keyframeKey(name: string): string {
  if (name.startsWith('--')) return name;
  return name === 'float' ? 'cssFloat' : camelCase(name);
}

export const isKeyword = (text: string): boolean => /^[a-z-]+$/i.test(text);

let scratch: CSSStyleDeclaration | undefined;

/** A style that belongs to nothing on the page. */
export function scratchStyle(): CSSStyleDeclaration {
  return (scratch ??= document.createElement('div').style);
}

/** The longhands that a declaration sets, with their values. They are blank when a shorthand holds `var()`. */
export function longhands(name: string, text: string): [name: string, text: string][] {
  // WebKit has longhands of its own for these, whose values cannot be read.
  if (/^(transform|perspective)-origin$/.test(name)) return [[name, text]];
  const style = scratchStyle();
  style.setProperty(name, text);
  const entries = [...style].map((longhand): [string, string] => [longhand, style.getPropertyValue(longhand)]);
  for (const [longhand] of entries) style.removeProperty(longhand);
  return entries;
}

/** Replaces each `var()` with its value on `target`, and notes in `uses` which call gave which value. */
export function substitute(text: string, target: Element, uses = new Map<string, string>()): string {
  const start = text.search(/\bvar\(/i);
  if (start < 0) return text;
  const end = closingBracket(text, start + 3);
  const [variable, ...fallback] = split(text.slice(start + 4, end), ',');
  const value = getComputedStyle(target).getPropertyValue(variable).trim() || substitute(fallback.join(), target);
  uses.set(text.slice(start, end + 1), value);
  return text.slice(0, start) + value + substitute(text.slice(end + 1), target, uses);
}

/** Expands a shorthand that holds `var()`. A longhand that is one whole variable keeps the call, and so follows it. */
export function longhandsOn(target: Element, name: string, text: string): [name: string, text: string][] {
  const uses = new Map<string, string>();
  return longhands(name, substitute(text, target, uses)).map(([longhand, value]) => [
    longhand,
    [...uses].find(([, given]) => longhands(longhand, given)[0]?.[1] === value)?.[0] ?? value,
  ]);
}
