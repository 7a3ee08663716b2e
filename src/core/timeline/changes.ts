import type { EffectDefinition } from '../definition/index.js';
import { blame, fault, oneOf, squash } from '../problems/index.js';
import { assigner, classProperty, type Assigner, type Property } from '../properties/index.js';
import { clean, field, parseList, splitRelative, words, type PerTarget } from '../values/index.js';
import type { Timing, Warp } from './timing.js';

/** A value as an effect gives it. With a sign, it is added to or taken from the start value. */
export interface Setting {
  text: string;
  sign: number;
  /** It refers to the value from before the whole preset: with no sign, it is that value. */
  anchored?: boolean;
}

/** What an effect does to one property, or to one part of it. */
export interface Change {
  property: Property;
  part?: number;
  from?: Setting;
  to?: Setting;
  /** For a change that takes only part of its effect's time. */
  retime?(timing: Timing, warps: Warp[]): [Timing, Warp[]];
  /** For a change that happens at once, when its effect starts to move or when it ends. */
  instant?: 'start' | 'end';
  composite?: CompositeOperation;
  /** It must show even against the page's `!important`, or else be reported. */
  insists?: boolean;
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

/** What one name in one of an effect's class attributes does. */
function classChange(key: string, name: string): Change {
  return {
    property: classProperty(name.replace(/^\.(?=.)/, '')),
    to: { text: key.startsWith('add') ? '1' : '0', sign: 0 },
    composite: 'replace',
    instant: key.endsWith('AtEnd') ? 'end' : 'start',
  };
}

function flatten([name, value]: [string, unknown]): [string, unknown][] {
  if (!/^(transform|attr)$/.test(name)) throw fault('nestedValue', name);
  return Object.entries(value as object).flatMap(([part, inner]): [string, unknown][] =>
    (name === 'attr' ? [`attr.${part}`] : (NESTED_ALIASES.get(squash(part)) ?? [part])).map((alias) => [alias, inner]),
  );
}

function readDeclaration(
  side: string,
  name: string,
  written: unknown,
): PerTarget<readonly [Assigner, sign: number] | undefined> {
  const assign = assigner(clean(name));
  if (!clean(written ?? '')) throw fault('noValue', name);
  return field(side, written, (text) => {
    const [sign, amount] = splitRelative(text);
    if (sign && !/^([+-]?[\d.]|(calc|var|min|max|clamp)\()/i.test(amount)) {
      throw fault('badRelative', text[0], amount);
    }
    return [assign(amount), sign] as const;
  });
}

/** Compiles an effect's values. The result gives its changes for each target. */
export function readChanges(effect: EffectDefinition): PerTarget<Changes> {
  const sides = (['from', 'to'] as const).flatMap((side) =>
    blame(side, () =>
      parseList(effect[side])
        .flatMap((entry) => (entry[1] && typeof entry[1] === 'object' ? flatten(entry) : [entry]))
        .map(([name, value]) => [side, readDeclaration(side, name, value)] as const),
    ),
  );
  const readComposite = field('composite', effect.composite, (text) =>
    oneOf(text, ['replace', 'add', 'accumulate'] as const, 'composite mode'),
  );
  const classes = CLASS_KEYS.flatMap((key) => words(effect[key]).map((name) => classChange(key, name)));

  let isPerTarget = JSON.stringify([effect.from, effect.to, effect.composite]).includes('@');
  let shared: Changes | undefined;

  return (subject) => {
    if (shared) return shared;
    const composite = readComposite(subject) ?? 'replace';
    const changes = new Map<string, Change>();
    for (const [side, read] of sides) {
      const [assign, sign] = read(subject)!;
      isPerTarget ||= !Array.isArray(assign);
      const assignments = Array.isArray(assign) ? assign : blame(side, () => assign(subject.target));
      for (const { property, part, text } of assignments) {
        if (composite !== 'replace' && property.output) {
          throw fault('notLayerable', property.name).in('composite');
        }
        const id = `${property.name} ${part}`;
        changes.set(id, { ...changes.get(id), property, part, [side]: { text, sign } });
      }
    }
    const all = { list: [...changes.values(), ...classes], composite };
    if (!isPerTarget) shared = all;
    return all;
  };
}

/** An effect that sets nothing is a pause in a sequence. */
export const setsAnything = (effect: object): boolean =>
  Object.keys(effect).some((key) => /^(from|to|preset|keyframes|type|split)$|Class/.test(key));
