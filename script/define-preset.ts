/** Presets that are written in script, in the form of Webimator's effect generators. */
import { originOf, tellOfDefinition, type Rules } from '../src/core/definition/index.js';
import { watchShowing } from '../src/core/playback/index.js';
import { Fault, fault } from '../src/core/problems/index.js';
import {
  presetName,
  presets,
  type Category,
  type Config,
  type PresetFrame,
  type Use,
} from '../src/features/presets/index.js';
import { measured } from '../src/features/motion/index.js';
import { mutatorChanges } from './mutators.js';

type Keyframes = Keyframe[] | PropertyIndexedKeyframes;

/** What `this` is in a generator. */
interface Context {
  domElem: HTMLElement;
  /** The number that is as far from `from` to `to` as the effect has got, in the direction that it plays. */
  computeTween(from: number, to: number): number;
}

interface GeneratorConfig extends Config {
  endDelay?: number;
  commitsStyles?: boolean;
  cssClasses?: Partial<Record<'toAddOnStart' | 'toRemoveOnStart' | 'toAddOnFinish' | 'toRemoveOnFinish', string[]>>;
}

type Generate<Result> = (this: Context, ...options: never[]) => Result;

/** It needs one of the four `generate…` methods. They get a JSON array of options as arguments, and a list as one object. */
export interface PresetGenerator {
  /** An entrance hides its target before it, and an exit after. The default is `emphasis`. */
  category?: Category;
  /** Rules that its options must follow. */
  options?: Rules;
  defaultConfig?: GeneratorConfig;
  immutableConfig?: GeneratorConfig;
  generateKeyframes?: Generate<{ forwardFrames: Keyframes; backwardFrames?: Keyframes }>;
  generateKeyframeGenerators?: Generate<{ forwardGenerator(): Keyframes; backwardGenerator?(): Keyframes }>;
  generateRafMutators?: Generate<{ forwardMutator(): void; backwardMutator?(): void }>;
  generateRafMutatorGenerators?: Generate<{ forwardGenerator(): () => void; backwardGenerator?(): () => void }>;
}

function configOf({ endDelay, commitsStyles, cssClasses = {}, ...rest }: GeneratorConfig = {}): Config {
  const [addClass, removeClass, addClassAtEnd, removeClassAtEnd] = (
    ['toAddOnStart', 'toRemoveOnStart', 'toAddOnFinish', 'toRemoveOnFinish'] as const
  ).map((key) => cssClasses[key]?.join(' '));
  return { hiatus: endDelay, keep: commitsStyles, addClass, removeClass, addClassAtEnd, removeClassAtEnd, ...rest };
}

/** The keys of a keyframe that are no properties. */
const FRAME_KEYS = new Set(['offset', 'computedOffset', 'easing', 'composite']);

/** The browser fills in offsets and both forms of keyframes. Names that only we know, like `x`, are kept from the list form. */
function framesOf(keyframes: Keyframes, backwards: boolean): PresetFrame[] {
  const frames = new KeyframeEffect(null, keyframes).getKeyframes().map((computed, index): PresetFrame => {
    const given = Array.isArray(keyframes) ? keyframes[index] : computed;
    const values = Object.entries(given).filter(([name]) => !FRAME_KEYS.has(name));
    return [
      computed.computedOffset,
      Object.fromEntries(values),
      computed.easing === 'linear' ? undefined : computed.easing,
    ];
  });
  return backwards ? frames.map(([offset, values]): PresetFrame => [1 - offset, values]).reverse() : frames;
}

/** The tags whose clips last played backwards. */
const rewinding = new WeakSet<Element>();

/** Whether to use a backward variant. The clip compiles again when it turns round. */
function isRewinding({ definition, survey }: Use<unknown>): boolean {
  const { element, changed } = originOf(definition);
  watchShowing(survey, (playback, signal) => {
    const observer = (): void => {
      if (!playback.speed || playback.speed < 0 === rewinding.has(element)) return;
      if (playback.speed < 0) rewinding.add(element);
      else rewinding.delete(element);
      changed?.();
    };
    playback.watch(observer, signal);
  });
  return rewinding.has(element);
}

const failure = (error: unknown): Fault => fault('scriptFailed', String(error)).in('preset');

function guarded<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw failure(error);
  }
}

function generate<Result>(
  method: Generate<Result>,
  { target, options }: Use<unknown>,
  progress = (): number => 0,
): Result {
  const context = {
    domElem: target as HTMLElement,
    computeTween: (from: number, to: number) => from + (to - from) * progress(),
  };
  const args = Array.isArray(options) ? options : Object.keys(options as object).length ? [options] : [];
  return guarded(() => method.apply(context, args as never[]));
}

/** Adds a preset that markup can name. Clips that were waiting for it compile again. */
export function definePreset(name: string, generator: PresetGenerator): void {
  const { generateKeyframes, generateKeyframeGenerators, generateRafMutators, generateRafMutatorGenerators } =
    generator;
  const methods = [generateKeyframes, generateKeyframeGenerators, generateRafMutators, generateRafMutatorGenerators];
  if (methods.filter(Boolean).length !== 1) {
    throw new TypeError(
      `The preset "${name}" needs exactly one of generateKeyframes, generateKeyframeGenerators, generateRafMutators and generateRafMutatorGenerators.`,
    );
  }
  presets.set(presetName(name), {
    category: generator.category,
    options: generator.options,
    // What the keyframes say is not bent by a category's easing.
    defaults: { easing: 'linear', ...configOf(generator.defaultConfig) },
    immutable: configOf(generator.immutableConfig),

    frames(use) {
      if (generateKeyframes) {
        const { forwardFrames, backwardFrames } = generate(generateKeyframes, use);
        const backwards = !!backwardFrames && isRewinding(use);
        return guarded(() => framesOf(backwards ? backwardFrames : forwardFrames, backwards));
      }
      if (!generateKeyframeGenerators) return [];
      const { forwardGenerator, backwardGenerator } = generate(generateKeyframeGenerators, use);
      const backwards = !!backwardGenerator && isRewinding(use);
      return (
        measured<PresetFrame[]>(
          use,
          [],
          (last) => last ?? guarded(() => framesOf(backwards ? backwardGenerator() : forwardGenerator(), backwards)),
        ) ?? []
      );
    },

    changes(use) {
      if (generateKeyframes || generateKeyframeGenerators) return [];
      let fraction = 0;
      let forward: (() => void) | undefined;
      let backward: (() => void) | undefined;
      let backwardGenerator: (() => () => void) | undefined;
      const prepare = (): void => {
        if (generateRafMutators) {
          const { forwardMutator, backwardMutator } = generate(generateRafMutators, use, () => fraction);
          forward = forwardMutator;
          backwardGenerator = backwardMutator && (() => backwardMutator);
        } else {
          const generators = generate(generateRafMutatorGenerators!, use, () => fraction);
          forward = generators.forwardGenerator();
          backwardGenerator = generators.backwardGenerator;
        }
      };
      const draw = (progress: number, rewinds: boolean, entered: boolean): void => {
        const backwards = rewinds && !!backwardGenerator;
        if (backwards && entered) backward = backwardGenerator!();
        fraction = backwards ? 1 - progress : progress;
        (backwards ? backward : forward)!();
      };
      return mutatorChanges(
        { prepare, draw, fail: (error) => use.report(error instanceof Fault ? error : failure(error), use.definition) },
        use.target,
        use.survey,
      );
    },
  });
  tellOfDefinition();
}
