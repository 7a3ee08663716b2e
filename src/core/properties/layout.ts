import { bindings, type Definition } from '../definition/definition.js';
import { sizeObserver } from '../scene/page.js';
import type { Survey } from '../scene/survey.js';
import { unwatched } from '../scene/watch.js';
import { isKeyword, keyframeKey } from './declarations.js';
import { forceDisplay } from './force-display.js';
import { answer, type Probe, type Reading } from './probe.js';
import type { Value } from './property.js';

/** The length that a keyword such as `auto` comes to. `alongside` is the other CSS that applies with it. */
export function* measure(target: Element, name: string, keyword: string, alongside?: Keyframe): Reading<Value> {
  const showing = (extra: Keyframe = {}): Probe => {
    const keyframe = { ...alongside, [keyframeKey(name)]: keyword, ...extra };
    return { target, name, keyframes: [keyframe, keyframe] };
  };
  let text = yield alongside ? showing() : { target, name };
  // A hidden target has no size until it is shown.
  if (isKeyword(text)) text = yield showing({ display: 'block' });
  // Firefox cannot show it with an animation.
  if (isKeyword(text) && getComputedStyle(target).display === 'none') {
    unwatched(() => {
      forceDisplay(target, 'block');
      [text] = answer([showing()]);
      forceDisplay(target);
    });
  }
  return {
    text: text === 'auto' && !/width|height|size/.test(name) ? '0px' : text || keyword,
    rest: keyword,
    measured: true,
  };
}

const isAnimated = (box: Element): boolean =>
  box.getAnimations().some(({ effect }) => (effect as KeyframeEffect).getKeyframes().some((frame) => 'width' in frame));

/** Recompiles when some boxes get wider or narrower, whether or not the window does. */
export function followWidth(boxes: ParentNode[], definition: Definition, survey: Survey): void {
  const { changed } = bindings.get(definition)!;
  survey.measured = true;
  survey.hooks.add((playback, signal) => {
    const widths = new Map<Element, number>();
    const observer = sizeObserver(boxes[0], (entries) => {
      for (const { target, contentRect } of entries) {
        // A clip that is playing may be changing that width itself.
        const before = widths.get(target);
        if (before !== undefined && before !== contentRect.width && (!before || !playback.speed) && !isAnimated(target))
          requestAnimationFrame(() => changed?.());
        widths.set(target, contentRect.width);
      }
    });
    for (const root of boxes.filter((box) => box !== document)) {
      const box = root instanceof ShadowRoot ? root.host : (root as Element);
      // Some browsers say nothing of a hidden box until it is shown.
      if (!box.getClientRects().length) widths.set(box, 0);
      observer.observe(box);
    }
    signal.addEventListener('abort', () => observer.disconnect());
  });
}

/** A clip whose values came from layout measures again when its scene is shown, or changes its width. */
export function followScene(clip: Definition, survey: Survey): void {
  const { changed, content } = bindings.get(clip)!;
  if (changed) followWidth(content(), clip, survey);
}
