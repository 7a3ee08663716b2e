import type { Change } from '../src/core/properties/changes.js';
import { known } from '../src/core/properties/probe.js';
import { arithmetic } from '../src/core/properties/property.js';
import { ScriptOutput } from '../src/core/renderer/script-output.js';
import type { Survey } from '../src/core/scene/survey.js';
import { unwatched } from '../src/core/scene/watch.js';
import type { Track } from '../src/core/tracks/track.js';
import { LINEAR } from '../src/core/values/easing.js';
import { during, JUST_AFTER } from '../src/features/presets/index.js';

/** Script that draws one effect on one target. */
export interface Mutator {
  /** `entered` is true when playback has just come into the effect, or turned round in it. */
  draw(progress: number, backwards: boolean, entered: boolean): void;
  fail(error: unknown): void;
}

interface State {
  mutator: Mutator;
  start: number;
  /** Undefined before the effect. */
  wanted?: number;
  drawn?: number;
  backwards?: boolean;
  failed?: boolean;
}

const statesBySurvey = new WeakMap<Survey, Map<Element, State[]>>();

function draw(state: State, progress: number, backwards: boolean): void {
  const entered = state.drawn === undefined || state.backwards !== backwards;
  state.backwards = backwards;
  try {
    if (!state.failed) unwatched(() => state.mutator.draw(progress, backwards, entered));
  } catch (error) {
    state.failed = true;
    state.mutator.fail(error);
  }
}

/** Mutators may write over one another, so their order matters: undo the latest first, then redo from the earliest. */
function drawAll(states: State[], backwards: boolean): void {
  const first = states.sort((a, b) => a.start - b.start).findIndex(({ wanted, drawn }) => wanted !== drawn);
  if (first < 0) return;
  const undone = states.filter(({ wanted, drawn }) => wanted === undefined && drawn !== undefined).reverse();
  for (const state of undone) draw(state, 0, backwards);
  for (const state of states.slice(undone.length ? 0 : first)) {
    if (state.wanted !== undefined) draw(state, state.wanted, backwards);
    state.drawn = state.wanted;
  }
}

function statesOf(survey: Survey): Map<Element, State[]> {
  if (statesBySurvey.has(survey)) return statesBySurvey.get(survey)!;
  const byTarget = new Map<Element, State[]>();
  statesBySurvey.set(survey, byTarget);
  survey.hooks.add((playback, signal) => {
    const observer = (): void => byTarget.forEach((states) => drawAll(states, playback.speed < 0));
    playback.observers.add(observer);
    signal.addEventListener('abort', () => {
      playback.observers.delete(observer);
      for (const state of [...byTarget.values()].flat()) state.wanted = undefined;
      observer();
    });
  });
  return byTarget;
}

/** Puts a mutator on the timeline, as a track of its own that runs from 0 to 1. */
export function mutatorChanges(mutator: Mutator, target: Element, survey: Survey): Change[] {
  const byTarget = statesOf(survey);
  const state: State = { mutator, start: 0 };
  byTarget.set(target, [...(byTarget.get(target) ?? []), state]);
  const property = {
    ...arithmetic,
    name: `mutator ${byTarget.get(target)!.length}`,
    acts: true,
    own: () => known([{ text: 'before', own: true }]),
    output(track: Track) {
      state.start = track.busyFrom;
      return new ScriptOutput(track, { writerOf: () => (text) => (state.wanted = text ? Number(text) : undefined) });
    },
  };
  const [zero, one] = ['0', '1'].map((text) => ({ text, sign: 0 }));
  return [
    { property, to: zero, retime: during(JUST_AFTER, JUST_AFTER, LINEAR), composite: 'replace' },
    { property, from: zero, to: one, retime: during(JUST_AFTER, 1), composite: 'replace' },
  ];
}
