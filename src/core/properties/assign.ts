import { ExtensionPoint, type ByName } from '../extension/index.js';
import { fault, kebabCase, spelled } from '../problems/index.js';
import { decimalPoint, memoize } from '../values/index.js';
import { accept } from './accept.js';
import { assignAttribute } from './attribute-property.js';
import { cssProperty } from './css.js';
import { customProperty } from './custom-property.js';
import { keyframeKey, longhands, longhandsOn, scratchStyle, substitute } from './declarations.js';
import { forced } from './force.js';
import { gradientProperty } from './gradient-property.js';
import { arithmetic, type Assigner, type Assignment } from './property.js';
import { scrollAssigner } from './scroll-property.js';
import { transform, TRANSFORM_PARTS } from './transform.js';
import { splitTranslate, translate, TRANSLATE_PARTS } from './translate.js';

/** Properties that CSS does not have. Each checks a value's text. */
export const ownProperties = new ExtensionPoint<ByName<(text: string) => Assigner>>('properties');

ownProperties.add({ scrollTop: scrollAssigner('scrollTop'), scrollLeft: scrollAssigner('scrollLeft') });

const PARTS = [...TRANSLATE_PARTS, ...TRANSFORM_PARTS];

/** For browsers that cannot animate it. */
const scriptedDisplay = forced({
  ...arithmetic,
  name: 'display',
  *own(target) {
    return [{ text: yield { target, name: 'display' }, own: true }];
  },
});

const isAnimatable = memoize((name): boolean => {
  const key = keyframeKey(name);
  return (
    !/^(animation|transition|all$)/.test(name) &&
    key in (new KeyframeEffect(null, [{ [key]: 'initial' }]).getKeyframes()[0] ?? {})
  );
});

function assignLonghands(name: string, entries: [string, string][]): Assignment[] {
  if (name === 'display' && !isAnimatable(name)) return [{ property: scriptedDisplay, text: entries[0][1] }];
  const animatable = entries.filter(([longhand]) => isAnimatable(longhand));
  if (!animatable.length) throw fault('notAnimatable', name);
  return animatable.map(([longhand, text]) => ({
    property: (text.includes('gradient(') ? gradientProperty : cssProperty)(longhand),
    text,
  }));
}

function assignCss(name: string, written: string): Assigner {
  const text = accept(name, written, (spelling) => CSS.supports(name, spelling));
  if (name === 'translate') {
    const partsOf = (value: string): Assignment[] =>
      splitTranslate(value).map((part, index) => ({ property: translate, part: index, text: part }));
    return /var\(/i.test(text) ? (target) => partsOf(target ? substitute(text, target) : text) : partsOf(text);
  }
  const entries = longhands(name, text);
  // The browser's own spelling rounds numbers, so it is used only where it must be.
  if (entries.length === 1 && /\d/.test(text) && !text.includes('(')) entries[0][1] = text;
  const assignments = assignLonghands(name, entries);
  if (entries.every(([, value]) => value)) return assignments;
  return (target) => {
    if (!target) return [];
    const resolved = longhandsOn(target, name, text).filter(([, value]) => value);
    if (!resolved.length) throw fault('badVariables', name, written);
    return assignLonghands(name, resolved);
  };
}

function assignPart(name: string, written: string): Assignment {
  const axis = TRANSLATE_PARTS.indexOf(name);
  const call = axis < 0 ? name : `translate${name.toUpperCase()}`;
  const text = accept(
    name,
    written,
    (spelling) => CSS.supports('transform', `${call}(${spelling})`) && !/^[^(]*\)/.test(spelling),
  );
  return axis < 0
    ? { property: transform, part: TRANSFORM_PARTS.indexOf(name), text }
    : { property: translate, part: axis, text };
}

let cssNames: string[] | undefined;

/** The checker for a name that is not CSS as it stands: one of ours, or a CSS property in another spelling. */
function assignerOfOther(written: string): (text: string) => Assigner {
  const own = ownProperties.get(written);
  if (own) return own;
  if (!cssNames) {
    cssNames = [];
    for (const key in scratchStyle()) if (CSS.supports(kebabCase(key), 'initial')) cssNames.push(kebabCase(key));
  }
  const name = spelled(written, cssNames);
  if (!name) throw fault('unknownProperty', written, [...PARTS, ...ownProperties.names, ...cssNames]);
  return assigner(name);
}

/** Returns the checker for values of the property that the author called `written`. */
export function assigner(written: string): (text: string) => Assigner {
  if (/^attr\./i.test(written)) return (text) => [assignAttribute(written.slice(5), text)];
  if (/^--[^\s]+$/.test(written)) {
    const property = customProperty(written);
    return (text) => [
      {
        property,
        text: accept(written, decimalPoint(text), (spelling) => !!spelling && CSS.supports(written, spelling)),
      },
    ];
  }
  const name = spelled(written, PARTS) ?? written.toLowerCase();
  if (!PARTS.includes(name) && !CSS.supports(name, 'initial')) return assignerOfOther(written);
  return (text) => (PARTS.includes(name) ? [assignPart(name, text)] : assignCss(name, text));
}
