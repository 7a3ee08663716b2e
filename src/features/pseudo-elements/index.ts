/** `::before`, `::after` and `::backdrop` as targets. The target stays the element, and its properties are turned to the pseudo-element. */
import { featureLoaded } from '../../core/extension/index.js';
import type { Property, Reading } from '../../core/properties/index.js';
import { PSEUDO_ELEMENT, withoutPseudoElements } from '../../core/scene/index.js';
import { effectReaders, type Change } from '../../core/timeline/index.js';
import { clean, split, type Subject } from '../../core/values/index.js';
import { fault } from './messages.js';

/** The same reading, with each of its questions put to the pseudo-element. */
function* redirected<Result>(reading: Reading<Result>, pseudo: string): Reading<Result> {
  let step = reading.next('');
  while (!step.done) step = reading.next(yield { ...step.value, pseudo });
  return step.value;
}

function propertyOf(plain: Property, pseudo: string): Property {
  const { parts } = plain;
  return {
    ...plain,
    name: plain.name + pseudo,
    pseudo,
    own: (...args) => redirected(plain.own(...args), pseudo),
    value: (...args) => redirected(plain.value(...args), pseudo),
    blend: (...args) => redirected(plain.blend(...args), pseudo),
    equals: (...args) => redirected(plain.equals(...args), pseudo),
    parts: parts && { ...parts, split: (...args) => redirected(parts.split(...args), pseudo) },
  };
}

function changeOf(change: Change, pseudo: string): Change | [] {
  const { name, key, output } = change.property;
  // An entrance would show a hidden element. Only that element's own entrance may.
  if (change.insists && (name === 'display' || name === 'hidden')) return [];
  if (change.instant && !key) return change;
  if (!key || (output && output !== 'samples')) throw fault('onlyCss', pseudo);
  return { ...change, property: propertyOf(change.property, pseudo) };
}

/** Whether one selector of a list picked a target. One with a filter of ours may have picked any. */
function mayPick(selector: string, target: Element): boolean {
  try {
    return /:scope|^>/.test(selector) || target.matches(selector || '*');
  } catch {
    return true;
  }
}

effectReaders.add({
  'pseudo-elements'(effect, { report }, next) {
    const parts = split(clean(effect.selector ?? ''), ',').map((part) => {
      const [written] = part.match(PSEUDO_ELEMENT) ?? [];
      return { selector: withoutPseudoElements(part), pseudo: written?.toLowerCase().replace(/^:+/, '::') };
    });
    const [first] = parts.flatMap(({ pseudo }) => pseudo ?? []);
    const reader = next();
    if (!first) return reader;
    if (reader.subjects) throw fault('onlyCss', first).in('selector');

    function pseudosOf({ target }: Subject): (string | undefined)[] {
      if (!target) return [first];
      const all = [...new Set(parts.filter(({ selector }) => mayPick(selector, target)).map(({ pseudo }) => pseudo))];
      for (const pseudo of all)
        if (pseudo && pseudo !== '::backdrop' && /^(none|normal)$/.test(getComputedStyle(target, pseudo).content))
          report(fault('noPseudoElement', target, pseudo).in('selector'), effect);
      return all;
    }

    return {
      pace: reader.pace,
      subjects(picked) {
        const all = picked.flatMap((subject) => pseudosOf(subject).map((pseudo) => ({ ...subject, pseudo })));
        // Where each has one, a group's match keeps its own number.
        return all.length === picked.length
          ? all
          : all.map((subject, index) => ({ ...subject, index, total: all.length }));
      },
      changes(subject) {
        const changes = reader.changes!(subject);
        const { pseudo } = subject;
        return pseudo ? { ...changes, list: changes.list.flatMap((change) => changeOf(change, pseudo)) } : changes;
      },
    };
  },
});
featureLoaded('pseudo-elements');
