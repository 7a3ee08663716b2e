import type { EffectDefinition } from '../../core/definition/definition.js';
import { blame, fault, Fault, spelled, type Report } from '../../core/problems/fault.js';
import { lazy } from '../../core/problems/loading.js';
import { readChanges } from '../../core/properties/changes.js';
import type { Survey } from '../../core/scene/survey.js';
import type { Reader } from '../../core/timeline/expand.js';
import { readPace } from '../../core/timeline/pace.js';
import {
  definedPreset,
  definedPresets,
  retryOnDefinition,
  type Category,
  type Config,
  type Preset,
  type Use,
} from '../../core/timeline/preset.js';
import type { Subject } from '../../core/values/dynamic.js';
import { clean } from '../../core/values/text.js';
import { entitiesAt } from '../stage/entities.js';
import { readOptions, type Options } from '../validation/options.js';
import { catalogue } from './catalogue.js';
import { changesOf } from './frames.js';
import { PRESENCE_OPTIONS, presenceOf } from './presence.js';

const keyframes = lazy('CSS keyframes', () => import('./keyframes/index.js'));
const plugins = lazy('plugins', () => import('../plugins/read-effect.js'));
const splitting = lazy('split text', () => import('../text/split.js'));
const typing = lazy('text presets', () => import('../text/presets.js'));
const following = lazy('follow-path', () => import('../svg/follow-path.js'));
const media = lazy('media', () => import('../media/preset.js'));
const motion = lazy('motion presets', () => import('./motion/index.js'));
const connectors = lazy('connector presets', () => import('../connectors/presets.js'));

/** Presets that load with their feature. */
const elsewhere: Record<string, () => Record<string, Preset>> = {
  'type erase replace-text count': () => typing().textPresets,
  'follow-path': () => following().pathPresets,
  media: () => media().mediaPresets,
  'move-to scroll-to': () => motion().motions,
  'trace-in trace-out connect': () => connectors().connectorPresets,
};

const SPLIT_OPTIONS = { mask: { type: 'boolean', default: false } } as const;

/** An entrance or exit that dropped its result would hide or show its target again. */
const categories: Record<Category, { defaults: Config; immutable?: Config }> = {
  entrance: { defaults: { easing: 'easeOutCubic' }, immutable: { keep: true } },
  exit: { defaults: { easing: 'easeInCubic' }, immutable: { keep: true } },
  emphasis: { defaults: { easing: 'easeInOutSine' } },
  motion: { defaults: { easing: 'easeInOutCubic', duration: 700 } },
};

export const BUILT_IN = [...Object.keys(catalogue), ...Object.keys(elsewhere).flatMap((group) => group.split(' '))];

function presetNamed(written: string, definition: EffectDefinition): Preset {
  const word = clean(written).replace(/^~/, '');
  const name = spelled(word, BUILT_IN) ?? '';
  const group = Object.keys(elsewhere).find((key) => key.split(' ').includes(name));
  const preset = definedPreset(word) ?? (group ? elsewhere[group]() : catalogue)[name];
  retryOnDefinition(definition);
  if (!preset) throw fault('unknownPreset', word, [...BUILT_IN, ...definedPresets()]);
  return preset;
}

const set = (config: Config = {}): Config =>
  Object.fromEntries(
    Object.entries(config).filter(([key, value]) => value != null && (value !== '' || key === 'alternate')),
  );

/** Low to high: category default, preset default, the tag, preset immutable, category immutable. */
function configure(definition: EffectDefinition, preset: Preset, report: Report): EffectDefinition {
  const category = categories[preset.category ?? 'emphasis'];
  const fixed = { ...set(preset.immutable), ...category.immutable };
  for (const [key, value] of Object.entries(fixed)) {
    const own = definition[key as keyof Config];
    if (own != null && clean(own) !== clean(value)) report(fault('immutable', String(value)).in(key), definition);
  }
  return { ...category.defaults, ...set(preset.defaults), ...set(definition), ...fixed, kind: 'effect' };
}

/**
 * Reads an effect that has a preset, CSS keyframes, a type or options. Its `from` and `to` apply as well.
 * @param entityRoots The scene, if its selector picks entities.
 */
export function readNamed(
  definition: EffectDefinition,
  survey: Survey,
  report: Report,
  entityRoots: ParentNode[],
): Reader {
  if (definition.type) return plugins().readPluginEffect(definition, report);
  const animator = entityRoots.map(entitiesAt).find(Boolean)?.animator;
  if (animator) return animator(definition, survey, report);
  const key = clean(definition.preset ?? '') ? 'preset' : 'keyframes';
  const name = clean(definition[key] ?? '');
  if (key === 'preset' && definition.keyframes) throw fault('presetAndKeyframes').in('keyframes');
  const preset = blame(key, (): Preset =>
    !name
      ? { options: {}, defaults: { easing: 'linear' } }
      : key === 'preset'
        ? presetNamed(name, definition)
        : keyframes().keyframesPreset(name),
  );
  const { category } = preset;
  const effect = configure(definition, preset, report);
  const isPresence = category === 'entrance' || category === 'exit';
  const options = readOptions(
    definition,
    preset.options && {
      ...preset.options,
      ...(isPresence && PRESENCE_OPTIONS),
      ...(definition.split && SPLIT_OPTIONS),
    },
    !!preset.options,
  );
  const own = readChanges(effect);

  const pace = readPace(effect);
  const useOf = (subject: Subject): Use<Options> => ({
    target: subject.target ?? document.createElement('div'),
    options: options(subject),
    subject,
    definition,
    survey,
    report,
  });

  return {
    subjects: definition.split ? blame('split', () => splitting().splitter(definition, survey, options)) : undefined,
    pace: (subject) =>
      preset.length && subject.target && !effect.duration
        ? { ...pace(subject), duration: blame(key, () => preset.length!(useOf(subject))) }
        : pace(subject),
    changes(subject) {
      if (subject.target && entitiesAt(subject.target)) throw fault('entityNeedsType').in('selector');
      const { list, composite } = own(subject);
      // With no target the frames still run once, on a stand-in, so that their code is loaded before a reaction needs it.
      const use = useOf(subject);
      if (!subject.target && !(name in catalogue)) return { list, composite };
      try {
        // An exit leaves its target as it found it, only hidden. The next entrance starts from there.
        const frames = changesOf(preset.frames?.(use) ?? [], subject, category !== 'exit', preset.easesWhole);
        const presence = isPresence ? presenceOf(category === 'entrance', use as never) : [];
        return { composite, list: [...frames, ...(preset.changes?.(use) ?? []), ...presence, ...list] };
      } catch (error) {
        // Frames are read as `to`, which this tag may not even have.
        if (error instanceof Fault && (!error.key || error.key === 'to')) error.key = key;
        throw error;
      }
    },
  };
}
