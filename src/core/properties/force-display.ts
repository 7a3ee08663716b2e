import { adopt } from '../scene/adopt.js';

const ATTRIBUTE = 'data-mc-display';

/** Sets `display` with no animation and no `style`. With none, it takes that away again. */
export function forceDisplay(target: Element, display?: string): void {
  if (!display) return target.removeAttribute(ATTRIBUTE);
  adopt(target.getRootNode() as Document, `[${ATTRIBUTE}="${CSS.escape(display)}"] { display: ${display} !important }`);
  target.setAttribute(ATTRIBUTE, display);
}
