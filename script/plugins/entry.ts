/** What a plugin's definition says of each of its classes. */
import type { Rules } from '../../src/core/definition/index.js';
import { blame } from '../../src/core/problems/index.js';
import { lackOf } from '../../src/features/plugins/index.js';
import { validateEntries } from '../../src/features/validation/index.js';
import { isDynamic } from '../check.js';
import type { Size } from '../clips.js';
import type { Attrs, Incident } from '../incident.js';

export interface PluginEntry {
  plugin: string;
  /** Its types in markup. The first is the one that is exported. */
  names: string[];
  rules?: Rules;
  originalDims?: Size;
  compositeAttributes?: Record<string, string[]>;
  /** The keys of its definition that ask for something we do not have. */
  lacks?: string[];
}

export const entries = new WeakMap<object, PluginEntry>();

/** Members that a class defines for MotorCortex to call, and that nothing here would. */
const HOOKS = ['lastWish', 'renderCustomEntity', 'showElement', 'hideElement'];

export const lacksOf = (Class: { prototype: object }): string[] => [
  ...HOOKS.filter((hook) => hook in Class.prototype).map((hook) => `${hook}()`),
  ...(entries.get(Class)?.lacks ?? []),
];

/** A fault for each part of MotorCortex that a clip relies on in vain. */
export function faultsOfLacks(clip: Incident): unknown[] {
  const hasSound = [clip, clip.props].some((owner) => (owner as { audioSources?: unknown[] }).audioSources?.length);
  const parts = [...lacksOf(clip.constructor), ...(hasSound ? ['audioSources'] : [])];
  return parts.map(lackOf);
}

/** An incident's attributes, with their defaults. Throws a fault if they break its rules. */
export function checkedAttrs({ attrs, constructor }: Incident): Attrs {
  const { rules } = entries.get(constructor) ?? {};
  if (!rules) return attrs;
  const fixed = Object.entries(rules).filter(([name]) => !isDynamic(attrs[name]));
  return blame('options', () => validateEntries(Object.entries(attrs), Object.fromEntries(fixed), false));
}
