import { forceDisplay } from './force-display.js';
import { known } from './probe.js';
import { arithmetic, type Property } from './property.js';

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
  output: { writerOf: (target) => (text) => forceDisplay(target, text), mix: between },
};
