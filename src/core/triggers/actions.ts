import type { TriggerDefinition } from '../definition/index.js';
import { ExtensionPoint, type ByName } from '../extension/index.js';
import type { Clip } from '../playback/index.js';
import { attempt, blame, fault, oneOf } from '../problems/index.js';
import { isA, copiedFrom } from '../scene/index.js';
import { parseLength } from '../timeline/index.js';
import { clean, field, NAMED_DYNAMIC, parseNumber } from '../values/index.js';
import type { Sources, Surroundings } from './sources.js';

export type Action = (clip: Clip, source?: EventTarget) => void;

function seek(value: string): Action {
  if (!value) throw fault('noSeekTime');
  if (value.endsWith('%')) {
    const fraction = parseNumber(value);
    return ({ playback }) => playback.seek(fraction * playback.duration || 0);
  }
  const time = parseLength(value);
  return ({ playback }) => playback.seek(time);
}

/** Plays a clip towards one end. Unlike `play()`, it never starts again from the other. */
export function head(clip: Clip, onwards: boolean): void {
  const { playback } = clip;
  clip.task.flush();
  const { duration, settled } = clip.timeline ?? {};
  // Endless repeats need not all be undone.
  if (!onwards && duration === Infinity && settled && playback.time > settled) playback.seek(settled);
  playback.setLoop(onwards && !!clip.definition?.loop);
  playback.setRate(onwards ? clip.rate : -clip.rate);
  if (playback.atEnd && (playback.loaded || !onwards)) playback.pause();
  else playback.play();
  clip.respectReducedMotion(false);
}

/** Each action, from the trigger's `value`. */
const actions: Record<string, (value: string) => Action> = {
  play: () => (clip) => clip.playOnwards(),
  'play-back': () => (clip) => head(clip, false),
  pause: () => (clip) => clip.playback.pause(),
  toggle: () => (clip) => (clip.playback.paused ? clip.play() : clip.playback.pause()),
  restart: () => (clip) => clip.restart(),
  reverse: () => (clip) => clip.reverse(),
  stop: () => (clip) => clip.stop(),
  seek,
  next: () => (clip) => clip.step('next'),
  previous: () => (clip) => clip.step('previous'),
  'go-to': (name) => (clip) => clip.step('goTo', name),
};

/** What a feature's action gets, each time that its trigger is armed. */
export interface Acting {
  definition: TriggerDefinition;
  sources: Sources;
  surroundings: Surroundings;
  /** The trigger's `value` for one source. */
  valueOf(source?: EventTarget): string;
  signal: AbortSignal;
}

/** An action as one trigger has it. */
export interface TriggerAction extends Action {
  /** Whether each source leads to a place of its own. */
  differsBySource: boolean;
}

export const triggerActions = new ExtensionPoint<ByName<(acting: Acting) => Action>>('actions');

export function readAction(
  definition: TriggerDefinition,
  sources: Sources,
  surroundings: Surroundings,
  signal: AbortSignal,
): TriggerAction {
  const names = [...Object.keys(actions), ...triggerActions.names];
  const name = blame('action', () => oneOf(clean(definition.action ?? '') || 'play', names, 'action'));
  const value = clean(definition.value ?? '');
  const dynamic = NAMED_DYNAMIC.test(value) ? field('value', value, String) : undefined;
  const valueOf = (source?: EventTarget): string => {
    if (!dynamic) return value;
    const all = sources.all();
    const target = isA(source, Element) ? ((copiedFrom.get(source) ?? source) as Element) : undefined;
    const clip = surroundings.target()?.definition;
    return dynamic({
      target,
      index: Math.max(all.indexOf(target!), 0),
      total: all.length || 1,
      item: clip && { definition: clip },
    })!;
  };
  const actionFor = (source?: EventTarget): Action => blame('value', () => actions[name](valueOf(source)));
  const ofFeature = triggerActions.get(name)?.({ definition, sources, surroundings, valueOf, signal });
  // A value that is the same for all sources is checked at once.
  const fixed = ofFeature ?? (dynamic ? undefined : actionFor());
  const act: Action = (clip, source) => {
    clip.task.flush();
    attempt(surroundings.reportLate, definition, () => (fixed ?? actionFor(source))(clip, source));
    if (name !== 'seek') clip.respectReducedMotion(false);
  };
  // A feature's action with no `value` goes by the source.
  return Object.assign(act, { differsBySource: value ? !!dynamic : !!ofFeature });
}
