import { fault } from '../problems/index.js';
import { isA } from '../scene/index.js';
import { decimalPoint, parseQuantity } from '../values/index.js';
import { isColour, mixed, resolveText } from './mix-text.js';
import type { Assignment, Property, Writer } from './property.js';

/** Attributes that can run script, load something, or change what an element is. */
const UNSAFE =
  /^(on|xlink:|xmlns)|^(href|src|srcset|srcdoc|data|action|formaction|poster|ping|style|class|id|is|type|sandbox|attributename)$/i;

/** Lists of numbers, path data and SVG transforms. */
const GEOMETRY = /^(?:[\d\s.,()%+-]|px|e(?=[+\d-])|translate|scale|rotate|skew[xy]|matrix|[mlhvcsqtaz](?![a-y]))*$/i;

export function attributeWriter(target: Element, name: string): Writer {
  let original = target.getAttribute(name);
  let written = original;
  return (text) => {
    // If the page has set the attribute since, that is the value to go back to.
    if (target.getAttribute(name) !== written) original = target.getAttribute(name);
    written = text || original;
    if (written === null) target.removeAttribute(name);
    else target.setAttribute(name, written);
  };
}

function attributeProperty(name: string): Property {
  return {
    ...mixed,
    name: `attr.${name}`,
    *own(target) {
      // A presentation attribute that is not written still has a value, from CSS.
      const fallback = isA(target, SVGElement) ? (yield { target, name }).replace(/px$|^(auto|none)$/, '') : '';
      return [{ ...(yield* resolveText(target, target.getAttribute(name)?.trim() ?? fallback)), own: true }];
    },
    output: { writerOf: (target) => attributeWriter(target, name) },
  };
}

/** Checks `attr.<name>: <written>`. Only numbers, colours and paths are ever written, so no value can be code or a URL. */
export function assignAttribute(name: string, written: string): Assignment {
  if (UNSAFE.test(name) || !/^[a-z][\w:.-]*$/i.test(name)) {
    throw fault('unsafeAttribute', name);
  }
  const text = /^(points|d|stroke-dasharray)$/.test(name) ? written : decimalPoint(written);
  if (!(
    parseQuantity(text) ||
    isColour(text) ||
    /^var\(--[\w-]+\)$/.test(text) ||
    (/\d/.test(text) && GEOMETRY.test(text))
  )) {
    throw fault('badAttributeValue', name, written);
  }
  return { property: attributeProperty(name), text };
}
