import { watchShowing } from '../src/core/playback/index.js';
import { arithmetic, known } from '../src/core/properties/index.js';
import { customOutput, Renderer, ScriptOutput } from '../src/core/renderer/index.js';
import { unwatched, type Survey } from '../src/core/scene/index.js';
import type { Change } from '../src/core/timeline/index.js';
import { watchCompile, type Timeline } from '../src/core/tracks/index.js';
import { addTo, LINEAR } from '../src/core/values/index.js';
import { during, JUST_AFTER } from '../src/features/presets/index.js';

/** Script that draws one effect on one target. */
export interface Mutator {
  /** Is called once, before any `draw`, with the scene as it is at the effect's start. */
  prepare(): void;
  /** `entered` is true when playback has just come into the effect, or turned round in it. */
  draw(progress: number, backwards: boolean, entered: boolean): void;
  fail(error: unknown): void;
}

interface State {
  mutator: Mutator;
  start: number;
  isPrepared?: boolean;
  /** Undefined before the effect. */
  wanted?: number;
  drawn?: number;
  backwards?: boolean;
  failed?: boolean;
}

const mutatorProperties = new WeakSet<object>();
const statesBySurvey = new WeakMap<Survey, Map<Element, State[]>>();

function draw(state: State, progress: number, backwards: boolean): void {
  const entered = state.drawn === undefined || state.backwards !== backwards;
  state.backwards = backwards;
  if (state.isPrepared) guard(state, () => state.mutator.draw(progress, backwards, entered));
}

function guard(state: State, work: () => void): void {
  try {
    if (!state.failed) unwatched(work);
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

function undoAll(byTarget: Map<Element, State[]>): void {
  for (const state of [...byTarget.values()].flat()) state.wanted = undefined;
  byTarget.forEach((states) => drawAll(states, false));
}

/** Walks the timeline to each mutator's start, so that what it reads there does not depend on the order of later seeks. */
function prepareAll(byTarget: Map<Element, State[]>, { tracks, duration }: Timeline): void {
  const renderer = new Renderer(tracks.filter(({ property }) => !property.acts || mutatorProperties.has(property)));
  for (const state of [...byTarget.values()].flat().sort((a, b) => a.start - b.start)) {
    renderer.show({ time: state.start, rate: 0, now: 0, duration, loop: false }, true);
    byTarget.forEach((states) =>
      drawAll(
        states.filter(({ isPrepared }) => isPrepared),
        false,
      ),
    );
    guard(state, () => state.mutator.prepare());
    state.isPrepared = true;
  }
  renderer.dispose();
  undoAll(byTarget);
}

function statesOf(survey: Survey): Map<Element, State[]> {
  if (statesBySurvey.has(survey)) return statesBySurvey.get(survey)!;
  const byTarget = new Map<Element, State[]>();
  statesBySurvey.set(survey, byTarget);
  // What mutators read may change with no change to the DOM, as a scroll position does.
  survey.measured = true;
  watchCompile(survey, (timeline) => {
    prepareAll(byTarget, timeline);
    return false;
  });
  watchShowing(survey, (playback, signal) => {
    const observer = (): void => byTarget.forEach((states) => drawAll(states, playback.speed < 0));
    playback.watch(observer, signal);
    signal.addEventListener('abort', () => {
      undoAll(byTarget);
    });
  });
  return byTarget;
}

/** Puts a mutator on the timeline, as a track of its own that runs from 0 to 1. */
export function mutatorChanges(mutator: Mutator, target: Element, survey: Survey): Change[] {
  const byTarget = statesOf(survey);
  const state: State = { mutator, start: 0 };
  addTo(byTarget, target, state);
  const property = {
    ...arithmetic,
    name: `mutator ${byTarget.get(target)!.length}`,
    acts: true,
    own: () => known([{ text: 'before', own: true }]),
    output: customOutput((track) => {
      state.start = track.busyFrom;
      return new ScriptOutput(track, { writerOf: () => (text) => (state.wanted = text ? Number(text) : undefined) });
    }),
  };
  mutatorProperties.add(property);
  const [zero, one] = ['0', '1'].map((text) => ({ text, sign: 0 }));
  return [
    { property, to: zero, retime: during(JUST_AFTER, JUST_AFTER, LINEAR), composite: 'replace' },
    { property, from: zero, to: one, retime: during(JUST_AFTER, 1), composite: 'replace' },
  ];
}
