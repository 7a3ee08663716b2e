/** Reads a timeline's steps, cues, waits and checkpoints, and hands them to its playback's conductor. */
import {
  originOf,
  type Checkpoint,
  type CueDefinition,
  type Definition,
  type StepDefinition,
} from '../../core/definition/index.js';
import { watchShowing } from '../../core/playback/index.js';
import { attempt, blame, oneOf, type Report } from '../../core/problems/index.js';
import { emit, isA, pageOf } from '../../core/scene/index.js';
import { endOf, occurrences, parseLength, type Placement } from '../../core/timeline/index.js';
import type { Timeline } from '../../core/tracks/index.js';
import { findSources, fireNamed, listenToName, listenToView } from '../../core/triggers/index.js';
import { addTo, clean, field, isOn, parseQuantity, words } from '../../core/values/index.js';
import { StepConductor, type Step } from './conductor.js';
import type { Landmark } from './landmarks.js';
import { fault } from './messages.js';

const CONDUCTED = new Set<Definition['kind']>(['step', 'cue', 'wait']);

/** A wait for `hover` ends with the first of these. */
const HOVER = ['pointerover', 'focusin'];

function countsFor(written: string | undefined, otherwise: string): Landmark['counts'] {
  const direction = oneOf(
    clean(written ?? '').replace(/s$/i, '') || otherwise,
    ['forward', 'backward', 'both'],
    'direction',
  );
  return (sign) => direction === 'both' || sign > 0 === (direction === 'forward');
}

function cueOf({ run, timing, warps }: Placement, late: Report): Landmark {
  const definition = run.item.definition as CueDefinition;
  const { element } = originOf(definition);
  return {
    time: timing.start + timing.delay,
    warps,
    counts: blame('direction', () => countsFor(definition.direction, 'both')),
    pass(sign) {
      const detail = { name: definition.name ?? '', direction: sign > 0 ? 'forward' : 'backward' };
      emit(element, 'cue', detail);
      for (const name of words(definition.fire))
        void attempt(late, definition, () => fireNamed(name, { source: run.subject.target ?? element }));
    },
  };
}

function waitOf({ run, timing, warps }: Placement, clip: Definition): Landmark {
  const definition = run.item.definition as CueDefinition;
  const { element, content, triggering } = originOf(clip);
  const events = words(definition.event);
  const timeout = field('timeout', definition.timeout, parseLength)(run.subject);
  if (!events.length && timeout === undefined) throw fault('endlessWait').in('event');
  const around = {
    page: pageOf(element),
    scene: () => run.subject.roots!,
    clipElements: () => (triggering ?? [element, ...content()]).filter((node) => isA(node, Element)),
  };
  const sources = blame('source', () => findSources(clean(definition.source ?? ''), around));
  return {
    time: timing.start + timing.delay,
    warps,
    counts: blame('direction', () => countsFor(definition.direction, 'forward')),
    hold: (signal) =>
      new Promise((resolve) => {
        for (const event of events.flatMap((name) => (/^hover$/i.test(name) ? HOVER : name))) {
          if (/^view$/i.test(event)) listenToView(sources, { enter: resolve }, signal);
          else if (/^leave$/i.test(event)) listenToView(sources, { leave: resolve }, signal);
          else listenToName(event, sources, resolve, signal);
        }
        const timer = timeout === undefined ? undefined : setTimeout(resolve, Math.min(timeout, 2 ** 31 - 1));
        signal.addEventListener('abort', () => clearTimeout(timer));
      }),
  };
}

/** A checkpoint's time. A phase runs from its start for the first target to its end for the last. */
function timeOf({ phase: written, position }: Checkpoint, placements: Placement[]): number {
  const phase = oneOf(String(written), ['delayPhase', 'activePhase', 'endDelayPhase', 'whole'], 'phase');
  const spans = placements.map(({ timing }) => {
    const moves = timing.start + timing.delay;
    const end = endOf(timing);
    return {
      delayPhase: [timing.start, moves],
      activePhase: [moves, end - timing.hiatus],
      endDelayPhase: [end - timing.hiatus, end],
      whole: [timing.start, end],
    }[phase];
  });
  const start = spans.reduce((least, [time]) => Math.min(least, time), Infinity);
  const length = spans.reduce((most, [, time]) => Math.max(most, time), 0) - start;
  const [amount = NaN, unit] =
    position === 'beginning' ? [0] : position === 'end' ? [length] : (parseQuantity(clean(position)) ?? []);
  const offset = unit === '%' ? (length * amount) / 100 || 0 : unit === 's' ? amount * 1000 : amount;
  if (!(Math.abs(offset) <= length + 0.05))
    throw fault('badPhasePosition', String(position), phase, Math.round(length));
  return start + Math.min(offset < 0 ? length + offset : offset, length);
}

const checkpointsOf = (definition: Definition): Set<Checkpoint> | undefined =>
  definition.kind === 'effect' ? definition.checkpoints : undefined;

/** A checkpoint counts once. */
function checkpointOf(checkpoint: Checkpoint, placements: Placement[], late: Report): Landmark {
  const [{ run, warps }] = placements;
  const { definition } = run.item;
  const waiting = checkpointsOf(definition)!;
  const counts = countsFor(String(checkpoint.direction), '');
  const landmark = {
    time: timeOf(checkpoint, placements),
    warps,
    counts: (sign: number) => waiting.has(checkpoint) && counts(sign),
  };
  if (checkpoint.reached) return { ...landmark, pass: () => waiting.delete(checkpoint) && checkpoint.reached!() };
  const settle = async (promise: unknown): Promise<unknown> => (typeof promise === 'function' ? promise() : promise);
  return {
    ...landmark,
    hold() {
      waiting.delete(checkpoint);
      return Promise.all([checkpoint.promises].flat().map(settle)).catch((error: unknown) =>
        late(fault('roadblockRejected', String(error)), definition),
      );
    },
  };
}

function stepOf({ run, timing, warps }: Placement): Omit<Step, 'index'> {
  const { name = '', description = '', autoNext } = run.item.definition as StepDefinition;
  const [start, end] = [timing.start, endOf(timing)].map((time) => occurrences(time, warps)[0]).sort((a, b) => a - b);
  return { name: clean(name), description, start, end, stops: !isOn(autoNext) };
}

const isConducted = (definition: Definition): boolean =>
  CONDUCTED.has(definition.kind) || !!checkpointsOf(definition)?.size;

export function conduct({ survey, placements, duration }: Timeline, report: Report): void {
  const conducted = placements.filter(({ run }) => isConducted(run.item.definition));
  if (!conducted.length) return;
  const clip = placements[0].run.item.definition;
  const byDefinition = new Map<Definition, Placement[]>();
  const steps: Omit<Step, 'index'>[] = [];
  const landmarks: (Landmark | undefined)[] = [];
  for (const placement of conducted) {
    const { definition } = placement.run.item;
    if (definition.kind === 'step') steps.push(stepOf(placement));
    else if (definition.kind !== 'effect')
      landmarks.push(
        attempt(report, definition, () =>
          definition.kind === 'cue' ? cueOf(placement, report) : waitOf(placement, clip),
        ),
      );
    else addTo(byDefinition, definition, placement);
  }
  for (const [definition, runs] of byDefinition) {
    for (const checkpoint of checkpointsOf(definition)!) {
      const landmark = attempt(report, definition, () => checkpointOf(checkpoint, runs, report));
      if (!landmark)
        checkpoint.reached?.(new RangeError('That is no point of this effect. The problems of its clip say why.'));
      landmarks.push(landmark);
    }
  }

  // Rounding must not put a step's last landmark beyond the stop.
  const ends = [...steps.map(({ end }) => end), duration];
  for (const landmark of landmarks)
    if (landmark && !landmark.warps.length)
      landmark.time = ends.find((end) => Math.abs(end - landmark.time) < 1e-6) ?? landmark.time;

  watchShowing(survey, (playback, signal) => {
    const conductor = StepConductor.of(playback);
    const { element } = originOf(clip);
    conductor.element = element;
    conductor.placements = placements;
    conductor.steps = steps.sort((a, b) => a.start - b.start).map((step, index) => ({ ...step, index }));
    conductor.landmarks.all = landmarks.filter((landmark) => !!landmark);
    signal.addEventListener('abort', () => {
      conductor.steps = [];
      conductor.landmarks.all = [];
      conductor.placements = [];
      if (!element.isConnected) conductor.letGo();
    });
  });
}
