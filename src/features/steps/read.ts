/** Reads a timeline's steps, cues, waits and checkpoints, and hands them to its playback's conductor. */
import {
  bindings,
  type Checkpoint,
  type Definition,
  type MarkDefinition,
  type StepDefinition,
} from '../../core/definition/definition.js';
import { attempt, blame, fault, oneOf, type Report } from '../../core/problems/fault.js';
import { emit } from '../../core/scene/emit.js';
import { pageOf } from '../../core/scene/match.js';
import { occurrences } from '../../core/timeline/occurrences.js';
import { parseLength } from '../../core/timeline/pace.js';
import type { Placement } from '../../core/timeline/schedule.js';
import { endOf } from '../../core/timeline/timing.js';
import type { Timeline } from '../../core/tracks/compile.js';
import { listenToName } from '../../core/triggers/listen.js';
import { fireNamed } from '../../core/triggers/named-events.js';
import { findSources } from '../../core/triggers/sources.js';
import { listenToView } from '../../core/triggers/view.js';
import { field } from '../../core/values/dynamic.js';
import { addTo } from '../../core/values/grouping.js';
import { parseQuantity } from '../../core/values/quantity.js';
import { clean, isOn, words } from '../../core/values/text.js';
import { Conductor, type Mark, type Step } from './conductor.js';

export { takeTurns } from './turns.js';

/** A wait for `hover` ends with the first of these. */
const HOVER = ['pointerover', 'focusin'];

function countsFor(written: string | undefined, otherwise: string): Mark['counts'] {
  const direction = oneOf(
    clean(written ?? '').replace(/s$/i, '') || otherwise,
    ['forward', 'backward', 'both'],
    'direction',
  );
  return (sign) => direction === 'both' || sign > 0 === (direction === 'forward');
}

function cueOf({ run, timing, warps }: Placement, late: Report): Mark {
  const definition = run.item.definition as MarkDefinition;
  const { element } = bindings.get(definition)!;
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

function waitOf({ run, timing, warps }: Placement, clip: Definition): Mark {
  const definition = run.item.definition as MarkDefinition;
  const { element, content, triggering } = bindings.get(clip)!;
  const events = words(definition.event);
  const timeout = field('timeout', definition.timeout, parseLength)(run.subject);
  if (!events.length && timeout === undefined) throw fault('endlessWait').in('event');
  const around = {
    page: pageOf(element),
    scene: () => run.subject.roots!,
    clipElements: () => (triggering ?? [element, ...content()]).filter((node) => node instanceof Element),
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
    const [moves, end] = [timing.start + timing.delay, endOf(timing)];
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

/** A checkpoint counts once. */
function checkpointOf(checkpoint: Checkpoint, placements: Placement[], late: Report): Mark {
  const [{ run, warps }] = placements;
  const { definition } = run.item;
  const waiting = bindings.get(definition)!.checkpoints!;
  const counts = countsFor(String(checkpoint.direction), '');
  const mark = {
    time: timeOf(checkpoint, placements),
    warps,
    counts: (sign: number) => waiting.has(checkpoint) && counts(sign),
  };
  if (checkpoint.reached) return { ...mark, pass: () => waiting.delete(checkpoint) && checkpoint.reached!() };
  const settle = async (promise: unknown): Promise<unknown> => (typeof promise === 'function' ? promise() : promise);
  return {
    ...mark,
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

export function conduct({ survey, placements, duration }: Timeline, marked: Placement[], report: Report): void {
  const clip = placements[0].run.item.definition;
  const byDefinition = new Map<Definition, Placement[]>();
  const steps: Omit<Step, 'index'>[] = [];
  const marks: (Mark | undefined)[] = [];
  for (const placement of marked) {
    const { definition } = placement.run.item;
    if (definition.kind === 'step') steps.push(stepOf(placement));
    else if (definition.kind !== 'effect')
      marks.push(
        attempt(report, definition, () =>
          definition.kind === 'cue' ? cueOf(placement, report) : waitOf(placement, clip),
        ),
      );
    else addTo(byDefinition, definition, placement);
  }
  for (const [definition, runs] of byDefinition) {
    for (const checkpoint of bindings.get(definition)!.checkpoints!) {
      const mark = attempt(report, definition, () => checkpointOf(checkpoint, runs, report));
      if (!mark)
        checkpoint.reached?.(new RangeError('That is no point of this effect. The problems of its clip say why.'));
      marks.push(mark);
    }
  }

  // Rounding must not put a step's last mark beyond the stop.
  const ends = [...steps.map(({ end }) => end), duration];
  for (const mark of marks)
    if (mark && !mark.warps.length) mark.time = ends.find((end) => Math.abs(end - mark.time) < 1e-6) ?? mark.time;

  survey.hooks.add((playback, signal) => {
    const conductor = Conductor.of(playback);
    const { element } = bindings.get(clip)!;
    conductor.element = element;
    conductor.steps = steps.sort((a, b) => a.start - b.start).map((step, index) => ({ ...step, index }));
    conductor.marks = marks.filter((mark) => !!mark);
    signal.addEventListener('abort', () => {
      [conductor.steps, conductor.marks] = [[], []];
      if (!element.isConnected) conductor.letGo();
    });
  });
}
