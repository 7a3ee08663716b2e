/** Other elements that a preset moves its target to. */
import { originOf } from '../../core/definition/index.js';
import { blame } from '../../core/problems/index.js';
import { isPlainCss, pageOf, parseSelector, select } from '../../core/scene/index.js';
import type { Use } from '../presets/index.js';
import { fault } from './messages.js';

/** Our own filters mean nothing outside a scene. */
const plainSelector = (selector: string): string => (isPlainCss(selector) ? parseSelector(selector) : ':not(*)');

/** The element that an option names: within the enclosing group's match if it is there, else in the scene, else on the page. */
export function anchorNamed({ subject, survey, definition }: Use<unknown>, selector: string): Element {
  const [found] = blame('options', () =>
    survey.find(() => {
      let { item, roots } = subject;
      while (item) {
        const isClip = item.definition.kind === 'clip';
        const [first] = select((isClip ? originOf(item.definition).content() : roots) ?? [], selector, subject.item);
        if (first) return [first];
        if (isClip) break;
        roots = item.parent?.subject.roots;
        item = item.parent?.item;
      }
      return [...pageOf(originOf(definition).element).querySelectorAll(plainSelector(selector))].slice(0, 1);
    }),
  );
  if (!found) throw fault('noAnchor', selector).in('options');
  return found;
}

/** Turns a distance on the screen into one of `translate`, by trying it. Scaled and turned parents and SVG all count. */
export function screenToTranslate(target: Element): DOMMatrix {
  const home = target.getBoundingClientRect();
  const [across, down] = ['100px 0px', '0px 100px'].map((step) => {
    const trial = target.animate({ translate: [step, step] }, { fill: 'both', composite: 'add' });
    const { x, y } = target.getBoundingClientRect();
    trial.cancel();
    return [(x - home.x) / 100, (y - home.y) / 100];
  });
  return new DOMMatrix([...across, ...down, 0, 0]).inverse();
}
