import { inlineStyles } from './inline-styles.js';
import type { Loss } from './losses.js';
import { BLANK_LINES, serialize } from './serialize.js';

export interface Snippet {
  text: string;
  losses: Loss[];
}

const isGlobalAttribute = (name: string): boolean =>
  name in HTMLElement.prototype || /^(class$|data-|aria-)/.test(name);

/** Some filters cut a value up to its colon, but leave `data-*` alone, and our tags read either spelling. */
function protectColons(tag: Element): void {
  for (const { name, value } of [...tag.attributes]) {
    if (!value.includes(':') || isGlobalAttribute(name) || !/^[\w.-]+$/.test(name)) continue;
    tag.removeAttribute(name);
    tag.setAttribute(`data-${name}`, value);
  }
}

function trimEnds({ firstChild, lastChild }: Element): void {
  if (firstChild instanceof Text) firstChild.data = firstChild.data.replace(/^[ \t\n]+/, '');
  if (lastChild instanceof Text) lastChild.data = lastChild.data.replace(/[ \t\n]+$/, '');
}

function lossesOfTag(element: Element): Loss[] {
  const name = `<${element.localName}>`;
  // In a sheet a blank line means nothing, but in other scripts it may be part of a string.
  const losesLines = element.matches('script:not([type="text/mss"])') && element.innerHTML.search(BLANK_LINES) >= 0;
  return [{ kind: 'fragile', name }, ...(losesLines ? [{ kind: 'blankLines', name } as const] : [])];
}

/** Markup that survives paragraph filters, Markdown and sanitizers, and what it loses on the way. */
export function snippetOf(markup: string): Snippet {
  const page = new DOMParser().parseFromString(`<!doctype html><body>${markup}`, 'text/html');
  const { variables, losses, losesWhiteSpace } = inlineStyles(page);
  const wrapper = page.createElement('div');
  if (variables) wrapper.setAttribute('style', variables);
  wrapper.append(...page.body.childNodes);
  wrapper.normalize();
  trimEnds(wrapper);
  for (const element of wrapper.querySelectorAll('*')) if (element.localName.startsWith('mc-')) protectColons(element);
  const fragile = [...wrapper.querySelectorAll('template, script, link')].flatMap(lossesOfTag);
  return { text: serialize(wrapper, losesWhiteSpace), losses: [...losses, ...fragile] };
}
