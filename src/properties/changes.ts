import type { EffectDefinition } from '../definition/definition.js';
import { blame, fault, oneOf, squash } from '../problems/fault.js';
import { field, type PerTarget } from '../values/dynamic.js';
import { parseList } from '../values/list.js';
import { clean, words } from '../values/text.js';
import { assigner, unblended } from './assign.js';

import type { Assignment, Property } from './property.js';

/** A value as an effect gives it. With a sign, it is added to or taken from the start value. */
export interface Setting {
  text: string;
  sign: number;
}

/** What an effect does to one property, or to one part of it. */
export interface Change {
  property: Property;
  part?: number;
  from?: Setting;
  to?: Setting;
  /** Set for a change that happens in an instant. */
  moment?: 'start' | 'end';
}

/** All that an effect does to one target. */
export interface Changes {
  list: Change[];
  composite: CompositeOperation;
}

const CLASS_KEYS = ['removeClass', 'addClass', 'removeClassAtEnd', 'addClassAtEnd'] as const;

/** Inside a nested `transform` object, these names mean its parts rather than the CSS properties. */
const NESTED_ALIASES = new Map([
  ['rotate', ['rotateZ']],
  ['scale', ['scaleX', 'scaleY']],
]);

function flatten([name, value]: [string, unknown]): [string, unknown][] {
  if (!value || typeof value !== 'object') return [[name, value]];
  if (!/^(transform|attr)$/.test(name)) throw fault('nestedValue', name);
  return Object.entries(value).flatMap(([part, inner]): [string, unknown][] =>
    (name === 'attr' ? [`attr.${part}`] : (NESTED_ALIASES.get(squash(part)) ?? [part])).map((alias) => [alias, inner]),
  );
}

function readDeclaration(side: string, name: string, written: unknown): PerTarget<[Assignment[], sign: number]> {
  const assign = assigner(clean(name));
  if (!clean(written ?? '')) throw fault('noValue', name);
  const read = field(side, written, (text) => {
    const [, sign, amount] = /^(?:([+-]) *= *)?(.*)$/.exec(text)!;
    if (sign && !/^([+-]?[\d.]|(calc|var|min|max|clamp)\()/i.test(amount)) {
      throw fault('badRelative', sign, amount);
    }
    return [assign(amount), sign ? +`${sign}1` : 0] as const;
  });
  return (subject) => {
    const [assignments, sign] = read(subject)!;
    return [blame(side, () => assignments(subject.target)), sign];
  };
}

/** Compiles an effect's values. The result gives its changes for each target. */
export function readChanges(effect: EffectDefinition): PerTarget<Changes> {
  const sides = (['from', 'to'] as const).flatMap((side) =>
    blame(side, () =>
      parseList(effect[side])
        .flatMap(flatten)
        .map(([name, value]) => [side, readDeclaration(side, name, value)] as const),
    ),
  );
  const readComposite = field('composite', effect.composite, (text) =>
    oneOf(text, ['replace', 'add', 'accumulate'] as const, 'composite mode'),
  );
  const classes = CLASS_KEYS.flatMap((key) =>
    words(effect[key]).map((name): Change => ({
      property: blame(key, unblended).classProperty(name.replace(/^\.(?=.)/, '')),
      to: { text: key.startsWith('add') ? '1' : '0', sign: 0 },
      moment: key.endsWith('AtEnd') ? 'end' : 'start',
    })),
  );

  return (subject) => {
    const composite = readComposite(subject) ?? 'replace';
    const changes = new Map<string, Change>();
    for (const [side, read] of sides) {
      const [assignments, sign] = read(subject);
      for (const { property, part, text } of assignments) {
        if (composite !== 'replace' && property.output) {
          throw fault('notLayerable', property.name).in('composite');
        }
        const id = `${property.name} ${part}`;
        changes.set(id, { ...changes.get(id), property, part, [side]: { text, sign } });
      }
    }
    return { list: [...changes.values(), ...classes], composite };
  };
}
