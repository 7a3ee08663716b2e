import { known } from './probe.js';
import { arithmetic, type Property, type Writer } from './property.js';

const sorted = (names: string | null): string => `${names?.match(/\S+/g)?.sort() ?? ''}`;

function classWriter(target: Element, name: string): Writer {
  const original = target.getAttribute('class');
  const had = target.classList.contains(name);
  return (text) => {
    target.classList.toggle(name, text ? text === '1' : had);
    // Put back the very attribute, not just its meaning.
    if (sorted(target.classList.value) !== sorted(original)) return;
    if (original === null) target.removeAttribute('class');
    else target.setAttribute('class', original);
  };
}

/** Whether a target has a class, as `1` or `0`. */
export function classProperty(name: string): Property {
  return {
    ...arithmetic,
    name: `.${name}`,
    own: (target) => known([{ text: `${+target.classList.contains(name)}`, own: true }]),
    output: { writerOf: (target) => classWriter(target, name), undoneAtZero: true },
  };
}
