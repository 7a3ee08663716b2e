import type { Frame } from '../../features/presets/frames.js';
import type { Rules } from '../../features/validation/validate.js';
import { bindings, type Definition, type EffectDefinition } from '../definition/definition.js';
import { spelled, type Report } from '../problems/fault.js';
import type { Change } from '../properties/changes.js';
import type { Survey } from '../scene/survey.js';
import type { Subject } from '../values/dynamic.js';

export type Category = 'entrance' | 'exit' | 'emphasis' | 'motion';

/** Attributes of an effect that a preset may set. */
export type Config = Omit<EffectDefinition, 'kind' | 'selector' | 'from' | 'to' | 'preset' | 'keyframes' | 'options'>;

/** One use of a preset, on one target. */
export interface Use<Options> {
  target: Element;
  options: Options;
  subject: Subject;
  definition: EffectDefinition;
  survey: Survey;
  /** It may also be called after compiling. */
  report: Report;
}

// Options are checked against `options` at run time, so each preset states their type for itself.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface Preset<Options = any> {
  category?: Category;
  /** With none, any options are passed on unchecked. */
  options?: Rules;
  defaults?: Config;
  immutable?: Config;
  /** The duration, where it depends on the target and the tag gives none. */
  length?(use: Use<Options>): number;
  /** The effect's easing shapes the whole of its frames, not each stretch. */
  easesWhole?: boolean;
  /** In CSS terms. A property with no frame at an end has, there, its value from before the preset. */
  frames?(use: Use<Options>): Frame[];
  /** For what frames cannot say. */
  changes?(use: Use<Options>): Change[];
}

const defined = new Map<string, Preset>();

/** Tags that asked for a name which did not exist yet. */
const askers = new Set<WeakRef<Element>>();
const retries = new WeakMap<Element, () => void>();

/** Has a tag compiled again when something is next defined. */
export function retryOnDefinition(definition: Definition): void {
  const { element, changed } = bindings.get(definition)!;
  if (!retries.has(element)) askers.add(new WeakRef(element));
  retries.set(element, changed ?? ((): void => {}));
}

export function tellOfDefinition(): void {
  for (const asker of askers) {
    const element = asker.deref();
    if (element) retries.get(element)!();
    else askers.delete(asker);
  }
}

export function registerPreset(name: string, preset: Preset): void {
  defined.set(name.replace(/^~/, ''), preset);
  tellOfDefinition();
}

export const definedPresets = (): string[] => [...defined.keys()];

export const definedPreset = (name: string): Preset | undefined => defined.get(spelled(name, definedPresets()) ?? '');
