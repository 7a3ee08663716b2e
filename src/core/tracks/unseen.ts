/** Transforms that play, but that the target's own CSS brings to nothing. */
import { isA } from '../scene/index.js';
import { addTo } from '../values/index.js';
import type { Draft } from './track.js';

type Animates = (target: Element, name: string) => boolean;

/** A way to ask whether some drafts animate a property of a target. */
export function lookUpIn(drafts: Draft[]): Animates {
  let byTarget: Map<Element, string[]> | undefined;
  return (target, name) => {
    if (!byTarget) {
      byTarget = new Map();
      for (const draft of drafts) addTo(byTarget, draft.target, draft.property.name);
    }
    return byTarget.get(target)!.includes(name);
  };
}

export function whyUnseen(
  { target, property: { name } }: Draft,
  animates: Animates,
): 'inlineTransform' | 'scaledToNothing' | undefined {
  if (!/^(translate|rotate|scale|transform)$/.test(name)) return;
  const style = getComputedStyle(target);
  // Images and the like are inline too, but have a box of their own.
  const isInline = style.display === 'inline' && isA(target, HTMLElement) && !('width' in target);
  if (isInline) return animates(target, 'display') ? undefined : 'inlineTransform';
  const isFlat = name === 'scale' && style.transform.startsWith('matrix(0, 0, 0, 0');
  if (isFlat && !animates(target, 'transform')) return 'scaledToNothing';
}
