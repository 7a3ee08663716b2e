import { retryOnDefinition, type EffectDefinition, type Rules } from '../../core/definition/index.js';
import { ExtensionPoint } from '../../core/extension/index.js';
import { blame, Fault, type Report } from '../../core/problems/index.js';
import { readChanges, readPace, type Change, type ReadContext, type Reader } from '../../core/timeline/index.js';
import { clean, field, type PerTarget, type Subject } from '../../core/values/index.js';
import { readOptions, type Options } from '../validation/index.js';
import { presetName, presets, type Category, type Config, type Preset, type Use } from './preset.js';
import { changesOf } from './frames.js';
import { fault } from './messages.js';
import { pivotChanges } from './pivot.js';
import { isDismissed, PRESENCE_OPTIONS, presenceOf } from './presence.js';

/** Makes a preset of the CSS `@keyframes` rule with a name. */
export const presetParts = new ExtensionPoint<{ cssKeyframes: (name: string) => Preset }>('parts');

/** An entrance or exit that dropped its result would hide or show its target again. */
const categories: Record<Category, { defaults: Config; immutable?: Config }> = {
  entrance: { defaults: { easing: 'easeOutCubic' }, immutable: { keep: true } },
  exit: { defaults: { easing: 'easeInCubic' }, immutable: { keep: true } },
  emphasis: { defaults: { easing: 'easeInOutSine' } },
  motion: { defaults: { easing: 'easeInOutCubic', duration: 700 } },
};

function presetNamed(written: string, definition: EffectDefinition): Preset {
  const word = presetName(written);
  const preset = presets.get(word);
  retryOnDefinition(definition);
  if (!preset) throw fault('unknownPreset', word, presets.names);
  return preset;
}

type PresetReader = Reader & { options: PerTarget<Options> };

const insisting = (change: Change): Change => ({ ...change, insists: true });

const withoutBlanks = (config: Config = {}): Config =>
  Object.fromEntries(
    Object.entries(config).filter(([key, value]) => value != null && (value !== '' || key === 'alternate')),
  );

/** Low to high: category default, preset default, the tag, preset immutable, category immutable. */
export function configure(definition: EffectDefinition, preset: Preset, report: Report): EffectDefinition {
  const category = categories[preset.category ?? 'emphasis'];
  const fixed = { ...withoutBlanks(preset.immutable), ...category.immutable };
  for (const [key, value] of Object.entries(fixed)) {
    const own = definition[key as keyof Config];
    if (own != null && clean(own) !== clean(value)) report(fault('immutable', String(value)).in(key), definition);
  }
  return {
    ...category.defaults,
    ...withoutBlanks(preset.defaults),
    ...withoutBlanks(definition),
    ...fixed,
    kind: 'effect',
  };
}

/**
 * Reads an effect that has a preset, CSS keyframes or options. Its `from` and `to` apply as well.
 * @param moreOptions Options that it takes besides its preset's.
 */
export function readPresetEffect(
  definition: EffectDefinition,
  context: ReadContext,
  moreOptions: Rules = {},
): PresetReader {
  const key = clean(definition.preset ?? '') ? 'preset' : 'keyframes';
  if (!definition[key]?.includes('@')) return readNamed(definition, key, context, moreOptions);
  const readerOf = field(key, definition[key], (name) =>
    readNamed(variantOf(definition, key, name), key, context, moreOptions),
  );
  const plain = readNamed({ kind: 'effect', duration: definition.duration }, key, context, {});
  // With no target there is no name, and the tag only keeps its place in time.
  const of = (subject: Subject): PresetReader => (subject.target && readerOf(subject)) || plain;
  return {
    options: (subject) => of(subject).options(subject),
    pace: (subject) => of(subject).pace(subject),
    changes: (subject) => of(subject).changes!(subject),
  };
}

const variants = new WeakMap<EffectDefinition, Map<string, EffectDefinition>>();

/** The effect with its dynamic name filled in. It is the same object in each pass of a compile. */
function variantOf(definition: EffectDefinition, key: string, name: string): EffectDefinition {
  const byName = variants.get(definition) ?? new Map<string, EffectDefinition>();
  const variant = byName.get(name) ?? { ...definition, [key]: name };
  variants.set(definition, byName.set(name, variant));
  return variant;
}

function readNamed(
  definition: EffectDefinition,
  key: 'preset' | 'keyframes',
  { survey, report }: ReadContext,
  moreOptions: Rules,
): PresetReader {
  const name = clean(definition[key] ?? '');
  if (key === 'preset' && definition.keyframes) throw fault('presetAndKeyframes').in('keyframes');
  const preset = blame(key, (): Preset => {
    if (!name) return { options: {}, defaults: { easing: 'linear' } };
    return key === 'preset' ? presetNamed(name, definition) : presetParts.get('cssKeyframes')(name);
  });
  const { category } = preset;
  const effect = configure(definition, preset, report);
  const isPresence = category === 'entrance' || category === 'exit';
  const options = readOptions(
    definition,
    preset.options && {
      ...preset.options,
      ...(isPresence && PRESENCE_OPTIONS),
      ...moreOptions,
    },
    !!preset.options,
  );
  const own = readChanges(effect);
  const pace = readPace(effect);
  const useOf = (subject: Subject): Use<Options> => ({
    target: subject.target!,
    options: options(subject),
    subject,
    definition,
    survey,
    report,
  });

  return {
    options,
    pace(subject) {
      const asks = subject.target && !definition.duration && !preset.immutable?.duration;
      const duration = asks ? blame(key, () => preset.length?.(useOf(subject))) : undefined;
      return duration === undefined ? pace(subject) : { ...pace(subject), duration };
    },
    changes(subject) {
      const { list, composite } = own(subject);
      // The options are checked even with no target.
      const use = useOf(subject);
      if (!subject.target || (category === 'entrance' && isDismissed(use))) return { list, composite };
      try {
        // An exit leaves its target as it found it, only hidden. The next entrance starts from there.
        const keeps = category !== 'exit' && !preset.letsGo;
        const frames = changesOf(preset.frames?.(use) ?? [], subject, keeps, preset.easesWhole);
        // CSS keyframes mean what they mean in CSS.
        const pivot = key === 'preset' && !subject.pseudo ? pivotChanges(frames, use, keeps) : [];
        const presence = isPresence ? presenceOf(category === 'entrance', use as never) : [];
        const ofPreset = [...frames, ...(preset.changes?.(use) ?? []), ...presence];
        return { composite, list: [...pivot, ...(isPresence ? ofPreset.map(insisting) : ofPreset), ...list] };
      } catch (error) {
        // Frames are read as `to`, which this tag may not even have.
        if (error instanceof Fault && (!error.key || error.key === 'to')) error.key = key;
        throw error;
      }
    },
  };
}
