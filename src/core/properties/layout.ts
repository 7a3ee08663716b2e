import { bindings, type Definition } from '../definition/index.js';
import type { Playback } from '../playback/index.js';
import { isA, sizeObserver, type Survey } from '../scene/index.js';
import { isKeyword, keyframeKey } from './declarations.js';
import { whileShown } from './force.js';
import { answer, type Probe, type Reading } from './probe.js';
import { COMPOSITED, type Value } from './property.js';

/** The length that a keyword such as `auto` comes to. `alongside` is the other CSS that applies with it. */
export function* measure(target: Element, name: string, keyword: string, alongside?: Keyframe): Reading<Value> {
  const showing = (extra: Keyframe = {}): Probe => {
    const keyframe = { ...alongside, [keyframeKey(name)]: keyword, ...extra };
    return { target, name, keyframes: [keyframe, keyframe] };
  };
  let text = yield alongside ? showing() : { target, name };
  // A hidden target has no size until it is shown.
  if (isKeyword(text)) text = yield showing({ display: 'block' });
  // Some browsers cannot show it with an animation, and none can against `!important`.
  if (isKeyword(text)) [text] = whileShown(target, () => answer([showing()]));
  return {
    text: text === 'auto' && !/width|height|size/.test(name) ? '0px' : text || keyword,
    rest: keyword,
    measured: true,
  };
}

const isAnimated = (box: Element): boolean =>
  box.getAnimations().some(({ effect }) => (effect as KeyframeEffect).getKeyframes().some((frame) => 'width' in frame));

/** A clip that is playing may be changing a width itself. */
const mayReflow = ({ speed, renderer }: Playback): boolean =>
  !!speed &&
  !!renderer?.tracks.some(({ property: { name } }) => !COMPOSITED.test(name) && !/visibility|clip|color/.test(name));

/** Recompiles when some boxes get wider or narrower, whether or not the window does. */
export function followWidth(boxes: ParentNode[], survey: Survey): void {
  survey.measured = true;
  survey.hooks.add((playback, signal) => {
    const widths = new Map<Element, number>();
    const observer = sizeObserver(boxes[0], (entries) => {
      for (const { target, contentRect } of entries) {
        const before = widths.get(target);
        if (
          before !== undefined &&
          before !== contentRect.width &&
          (!before || !mayReflow(playback)) &&
          !isAnimated(target)
        )
          requestAnimationFrame(() => signal.aborted || survey.changed());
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
  followWidth(bindings.get(clip)!.content(), survey);
}
