import { known } from '../properties/probe.js';
import { arithmetic, type Property } from '../properties/property.js';
import { ScriptOutput } from './script-output.js';

const ATTRIBUTE = 'data-mc-display';

let sheet: CSSStyleSheet | undefined;
const written = new Set<string>();

function show(target: Element, display?: string): void {
  if (!display) return target.removeAttribute(ATTRIBUTE);
  const root = target.getRootNode() as Document | ShadowRoot;
  sheet ??= new CSSStyleSheet();
  if (!written.has(display) && written.add(display))
    sheet.insertRule(`[${ATTRIBUTE}="${CSS.escape(display)}"] { display: ${display} !important }`);
  if (root.adoptedStyleSheets?.includes(sheet) === false) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  target.setAttribute(ATTRIBUTE, display);
}

/** As in CSS animations, a target is there for the whole of a change to or from `none`. */
const between = (from: string, to: string, progress: number): string =>
  from === 'none' ? to : to === 'none' || progress < 0.5 ? from : to;

/** `display`, for browsers that cannot animate it. An attribute and a stylesheet stand in, so that `style` stays the page's. */
export const displayProperty: Property = {
  ...arithmetic,
  name: 'display',
  *own(target) {
    return [{ text: yield { target, name: 'display' }, own: true }];
  },
  blend: (_target, from, to, progress) => known(between(from, to, progress)),
  output: (track) => new ScriptOutput(track, (text) => show(track.target, text), { mix: between }),
};
