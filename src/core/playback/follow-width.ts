import { originOf, type Definition } from '../definition/index.js';
import { COMPOSITED } from '../properties/index.js';
import { isA, sizeObserver, type Survey } from '../scene/index.js';
import { watchShowing, type Playback } from './playback.js';

const isAnimated = (box: Element): boolean =>
  box.getAnimations().some(({ effect }) => (effect as KeyframeEffect).getKeyframes().some((frame) => 'width' in frame));

/** A clip that is playing may be changing a width itself. */
const mayReflow = ({ speed, renderer }: Playback): boolean =>
  !!speed &&
  !!renderer?.tracks.some(({ property: { name } }) => !COMPOSITED.test(name) && !/visibility|clip|color/.test(name));

/** Recompiles when some boxes get wider or narrower, whether or not the window does. */
export function followWidth(boxes: ParentNode[], survey: Survey): void {
  survey.measured = true;
  watchShowing(survey, (playback, signal) => {
    const widths = new Map<Element, number>();
    const observer = sizeObserver(boxes[0], (entries) => {
      for (const { target, contentRect } of entries) {
        const before = widths.get(target);
        const hasChanged = before !== undefined && before !== contentRect.width;
        const mayBeOurs = (): boolean => (!!before && mayReflow(playback)) || isAnimated(target);
        if (hasChanged && !mayBeOurs()) requestAnimationFrame(() => signal.aborted || survey.changed());
        widths.set(target, contentRect.width);
      }
    });
    for (const root of boxes.filter((box) => box !== document)) {
      const box = isA(root, ShadowRoot) ? root.host : (root as Element);
      // Some browsers say nothing of a hidden box until it is shown.
      if (!box.getClientRects().length) widths.set(box, 0);
      observer.observe(box);
    }
    signal.addEventListener('abort', () => observer.disconnect());
  });
}

/** A clip whose values came from layout measures again when its scene is shown, or changes its width. */
export function followScene(clip: Definition, survey: Survey): void {
  followWidth(originOf(clip).content(), survey);
}
