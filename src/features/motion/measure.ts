/** Values that depend on where things are at some point of the timeline. The clip is compiled, looked at, and compiled again. */
import type { Definition } from '../../core/definition/index.js';
import { attempt } from '../../core/problems/index.js';
import { Renderer } from '../../core/renderer/index.js';
import type { Survey } from '../../core/scene/index.js';
import { occurrences } from '../../core/timeline/index.js';
import { watchCompile, type Timeline, type Track } from '../../core/tracks/index.js';
import { outermostOf } from '../../core/values/index.js';
import type { Use } from '../presets/index.js';

/** The timeline that is being looked at, and where. */
export interface Glimpse {
  tracks: Track[];
  time: number;
}

interface Request {
  use: Use<unknown>;
  involved: Element[];
  /** Looks at the page, and returns whether the answer changed. */
  look(glimpse: Glimpse): boolean;
}

/** Moves that depend on moves settle one link a pass. */
const MOST_PASSES = 30;

const requests = new WeakMap<Survey, Request[]>();

/** By the outermost definition, which is the same in every pass of one compile. */
const memories = new WeakMap<Definition, { passes: number; answers: Map<Definition, Map<Element, unknown>> }>();

/** These move nothing but their own target and what is in it. */
const LOCAL = /^(translate|rotate|scale|transform|opacity|filter|visibility|color|background)/;

function revise({ placements, tracks, duration, survey }: Timeline, memory: { passes: number }): boolean {
  const times = new Map(
    placements.map(({ run, timing, warps }) => [run.subject, occurrences(timing.start + timing.delay, warps)[0]]),
  );
  const harmless = tracks.filter(({ property }) => !property.acts);
  let changed = false;
  const timed = requests
    .get(survey)!
    .flatMap((request) =>
      times.get(request.use.subject) === undefined ? [] : { ...request, time: times.get(request.use.subject)! },
    );
  for (const { use, involved, look, time } of timed.sort((a, b) => a.time - b.time)) {
    const matters = ({ target, property }: Track): boolean =>
      !LOCAL.test(property.name) || involved.some((element) => target.contains(element));
    const renderer = new Renderer(harmless.filter(matters));
    renderer.show({ time, rate: 0, now: 0, duration, loop: false }, true);
    changed = !!attempt(use.report, use.definition, () => look({ tracks, time })) || changed;
    renderer.dispose();
  }
  return changed && ++memory.passes < MOST_PASSES;
}

/**
 * What `measure` gives when the timeline is at the start of this use. It is undefined in the first pass.
 * `measure` gets its last answer, and returns that very answer if it still holds.
 */
export function measured<Answer>(
  use: Use<unknown>,
  involved: Element[],
  measure: (last: Answer | undefined, glimpse: Glimpse) => Answer,
): Answer | undefined {
  const { survey, definition, target } = use;
  const root = outermostOf(use.subject);
  const memory = memories.get(root) ?? { passes: 0, answers: new Map() };
  const answers: Map<Element, Answer> = memory.answers.get(definition) ?? new Map();
  memories.set(root, memory);
  memory.answers.set(definition, answers);
  if (!requests.has(survey)) {
    requests.set(survey, []);
    watchCompile(survey, (timeline) => revise(timeline, memory));
    survey.measured = true;
  }
  const look = (glimpse: Glimpse): boolean => {
    const last = answers.get(target);
    const answer = measure(last, glimpse);
    answers.set(target, answer);
    return answer !== last;
  };
  requests.get(survey)!.push({ use, involved: [target, ...involved], look });
  return answers.get(target);
}
