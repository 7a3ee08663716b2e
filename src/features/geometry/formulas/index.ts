/** The `formula` shape. To JSXGraph it is a text with no words, which takes the effects. The MathML follows that. */
import { featureLoaded } from '../../../core/extension/index.js';
import { html } from '../../../core/scene/index.js';
import { opacityOf, tintOf } from '../overlay.js';
import { boardParts } from '../parts.js';
import { turnedBy } from '../pose.js';
import type { Shape } from '../shape.js';
import { addStyles } from './styles.js';
import { typeset } from './typeset.js';

/** The part of its box that lies before its place. */
const ANCHORS: Record<string, number> = { left: 0, top: 0, middle: 50, auto: 50, right: 100, bottom: 100 };

function lookOf(shape: Shape): Partial<CSSStyleDeclaration> {
  const { visProp, visPropCalc, coords } = shape.element;
  const [, x, y] = coords!.scrCoords;
  const [across, down] = [visProp.anchorx, visProp.anchory].map((anchor) => ANCHORS[anchor as string]);
  const opacity = opacityOf(shape) * Number(visProp.strokeopacity);
  return {
    display: visPropCalc.visible && opacity > 0 && Number.isFinite(x + y) ? '' : 'none',
    translate: `calc(${x}px - ${across}%) calc(${y}px - ${down}%)`,
    transformOrigin: `${across}% ${down}%`,
    rotate: `${-turnedBy(shape) - Number(visProp.rotate)}deg`,
    fontSize: `${visProp.fontsize}px`,
    color: tintOf(shape, visProp.strokecolor as string) || (visProp.strokecolor as string),
    opacity: `${opacity}`,
  };
}

boardParts.add({
  formulas(pieces, shape, { layer, account }) {
    const [math, refresh] = typeset(pieces, account);
    const box = layer.appendChild(html('div'));
    box.style.cssText = 'position: absolute; top: 0; left: 0; width: max-content';
    box.append(math);
    addStyles(layer.getRootNode() as ShadowRoot);
    return () => {
      refresh();
      Object.assign(box.style, lookOf(shape));
    };
  },
});
featureLoaded('formulas');
