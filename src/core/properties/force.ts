/** CSS that an animation cannot set: `display` in some browsers, and whatever the page makes `!important`. */
import { adopt, expectCopies, repairs, unwatched } from '../scene/index.js';
import { mixQuantities } from '../values/index.js';
import { known, type Reading } from './probe.js';
import type { Property } from './property.js';

const ATTRIBUTE = 'data-mc-forced';

/** The rule of each element that has one. An attribute points to it, so that `style` stays the page's. */
const rules = new WeakMap<Element, CSSStyleRule>();

let count = 0;

repairs.add({
  forced: {
    selector: `[${ATTRIBUTE}]`,
    isOriginal: (element) => rules.has(element),
    undo: (copy) => copy.removeAttribute(ATTRIBUTE),
  },
});

/** Sets a property, or with no text, takes it away again. In a layer, `!important` outranks the page's own. */
export function force(target: Element, name: string, text?: string): void {
  let rule = rules.get(target);
  if (text && !rule) {
    const layer = adopt(target.getRootNode() as Document, '@layer motion-clip {}')?.cssRules[0] as
      CSSLayerBlockRule | undefined;
    if (!layer) return;
    rule = layer.cssRules[layer.insertRule(`[${ATTRIBUTE}="${++count}"] {}`)] as CSSStyleRule;
    rules.set(target, rule);
    target.setAttribute(ATTRIBUTE, `${count}`);
    expectCopies(target);
  }
  rule?.style.setProperty(name, text ?? '', 'important');
  if (!rule || rule.style.length) return;
  const layer = rule.parentRule as CSSLayerBlockRule;
  layer.deleteRule([...layer.cssRules].indexOf(rule));
  rules.delete(target);
  target.removeAttribute(ATTRIBUTE);
}

/** Reads something that only a target with a box has. */
export function whileShown<Result>(target: Element, read: () => Result): Result {
  if (getComputedStyle(target).display !== 'none') return read();
  const before = rules.get(target)?.style.display;
  unwatched(() => force(target, 'display', 'block'));
  try {
    return read();
  } finally {
    unwatched(() => force(target, 'display', before));
  }
}

/** As in CSS animations, a target is there for the whole of a change to or from being hidden. */
const flip = (from: string, to: string, progress: number): string =>
  /none|hidden/.test(from) ? to : /none|hidden/.test(to) || progress < 0.5 ? from : to;

/** The same property, drawn by force. It serves for `opacity`, `visibility` and `display`. */
export function forced(property: Property): Property {
  const { name } = property;
  const mix = name === 'opacity' ? mixQuantities : flip;
  return {
    ...property,
    blend: (_target, from, to, progress) => known(mix(from, to, progress)),
    // A trial would only show the page's value.
    equals: (_target, text, own) => known(text === own.text || (text === 'inherit' && own.text === 'visible')),
    output: { writerOf: (target) => (text) => force(target, name, text), mix },
  };
}

/** For each property that an entrance needs, a value that no page is likely to have. */
const TRIALS: Record<string, string> = {
  opacity: '0.123',
  visibility: 'collapse',
  display: 'none',
  transform: 'scale(0.123)',
  translate: '0.123px',
  scale: '0.123',
  rotate: '0.123deg',
  filter: 'blur(0.123px)',
  'clip-path': 'inset(0.123px)',
};

/** Whether the page's CSS keeps animations from changing a property. */
export function* isPinned(target: Element, property: Property): Reading<boolean> {
  const { name, key, output } = property;
  if (output || !TRIALS[name]) return false;
  const own = yield { target, name };
  const keyframe = { [key!]: name === 'display' && own === 'none' ? 'block' : TRIALS[name] };
  const isSame = own === (yield { target, name, keyframes: [keyframe, keyframe], isolated: true });
  // Some browsers animate nothing on an element that has no box. Forcing does no harm then, but a report would be false.
  return isSame && (canBeForced(property) || target.checkVisibility());
}

export const canBeForced = ({ name }: Property): boolean => /^(opacity|visibility|display)$/.test(name);
