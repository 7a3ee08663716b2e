import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  badRange: () => 'this is not a range. Write it like "contain", "entry 20% cover 50%" or "0px 600px".',
  noScroller: () =>
    'nothing matches this yet, so the nearest scroller drives. Name an element that scrolls, or window.',
  scrollFires: () =>
    'scrolling has no one moment to fire at. Use event="view", or an <mc-cue> in the clip that it drives.',
});
