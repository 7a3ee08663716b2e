import type { EffectDefinition, Rules } from '../../core/definition/index.js';
import { ExtensionPoint, type ByName } from '../../core/extension/index.js';
import type { Report } from '../../core/problems/index.js';
import type { Survey } from '../../core/scene/index.js';
import type { Change } from '../../core/timeline/index.js';
import { clean, type Subject } from '../../core/values/index.js';

export type Category = 'entrance' | 'exit' | 'emphasis' | 'motion';

/** Values at a point from 0 to 1, and the easing from there on. `+=` is relative to the value before the preset. */
export type PresetFrame = [offset: number, values: string | Record<string, unknown>, easing?: string];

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
  length?(use: Use<Options>): number | undefined;
  /** The effect's easing shapes the whole of its frames, not each stretch. */
  easesWhole?: boolean;
  /** Its frames leave nothing behind. An exit's never do. */
  letsGo?: boolean;
  /** In CSS terms. A property with no frame at an end has, there, its value from before the preset. */
  frames?(use: Use<Options>): PresetFrame[];
  /** For what frames cannot say. */
  changes?(use: Use<Options>): Change[];
}

export const presets = new ExtensionPoint<ByName<Preset>>('presets');

/** Webimator writes a preset's name with `~` in front. */
export const presetName = (written: unknown): string => clean(written ?? '').replace(/^~/, '');
