import { bindings, type EffectDefinition } from '../definition/index.js';
import { runReadings, type Reading } from '../properties/index.js';
import { undisturbed } from '../renderer/index.js';
import { endOf, readChanges, readPace, schedule, type Placement, type Timing } from '../timeline/index.js';
import { buildTrack, gather, isCompileWatched, type Draft, type Track } from '../tracks/index.js';
import type { Clip } from './clip.js';

const TIMING = [
  'at',
  'name',
  'duration',
  'delay',
  'hiatus',
  'repeats',
  'alternate',
  'easing',
  'playbackRate',
  'keep',
] as const;

/** What may differ between the old effect and the new. Anything else can change its targets. */
const PATCHABLE = new Set<string>([...TIMING, 'kind', 'from', 'to', 'composite', 'selector']);

const giveUp = (): never => {
  throw new Error('A full compile will tell.');
};

const isAlike = (a: Timing, b: Timing): boolean =>
  (Object.keys(a) as (keyof Timing)[]).every((key) => a[key] === b[key]);

const hasMoved = (now: Placement, then: Placement): boolean =>
  now.run !== then.run ||
  !isAlike(now.timing, then.timing) ||
  now.warps.some(
    (warp, depth) => warp.length !== then.warps[depth]?.length || !isAlike(warp.timing, then.warps[depth].timing),
  );

/**
 * Follows a change to one plain effect by rebuilding only the tracks of the targets that it touches, with the
 * compiler's own stages. It returns false, for a full compile, whenever anything else might be affected.
 */
export function patch({ task, timeline, playback }: Clip): boolean {
  const { edited } = task;
  if (
    !edited ||
    !timeline ||
    !playback.loaded ||
    playback.isDriven ||
    task.problems.length ||
    timeline.innerClocks ||
    isCompileWatched(timeline.survey) ||
    playback.conductor
  )
    return false;
  const own = timeline.placements.filter(({ run }) => bindings.get(run.item.definition)!.element === edited);
  const old = own[0]?.run.item.definition;
  if (old?.kind !== 'effect' || !old.selector || old.selector.includes('!') || bindings.get(old)!.checkpoints?.size)
    return false;

  try {
    const effect = bindings.get(old)!.read!(giveUp) as EffectDefinition;
    if (effect.selector !== old.selector || ![effect, old].flatMap(Object.keys).every((key) => PATCHABLE.has(key)))
      return false;
    const [pace, changes] = [readPace(effect), readChanges(effect)];
    for (const { run } of own) {
      run.item.definition = effect;
      // Random values are drawn in turn for each subject, so it starts afresh.
      run.subject = { ...run.subject };
      Object.assign(run, { pace: pace(run.subject), changes: changes(run.subject) });
    }

    const before = timeline.placements;
    const placements =
      TIMING.every((key) => effect[key] === old[key]) && !TIMING.some((key) => /@/.test(`${effect[key]}`))
        ? before
        : schedule(before[0].run.item, giveUp);
    if (
      placements.length !== before.length ||
      endOf(placements[0].timing) !== timeline.duration ||
      (!isFinite(timeline.duration) && placements !== before)
    )
      return false;
    const moved =
      placements === before ? [] : placements.filter((placement, index) => hasMoved(placement, before[index]));
    const targets = new Set([...own, ...moved].map(({ run }) => run.subject.target));
    const stale = timeline.tracks.filter(({ target }) => targets.has(target));
    const drafts = gather(placements.filter(({ run }) => targets.has(run.subject.target)));
    // These set up things that last as long as the timeline.
    if ([...stale, ...drafts].some(({ property }) => property.output)) return false;

    const fresh: Track[] = [];
    function* build(draft: Draft, index: number): Reading<void> {
      fresh[index] = yield* buildTrack(draft);
    }
    undisturbed(drafts, () => runReadings(drafts.map(build)));
    const names = new Set(stale.map(({ property }) => property.key));
    if (fresh.some(({ measured, property }) => (measured && !timeline.survey.measured) || !names.has(property.key)))
      return false;

    for (const track of stale) playback.renderer!.drop(track);
    playback.renderer!.add(fresh);
    timeline.tracks = [...timeline.tracks.filter(({ target }) => !targets.has(target)), ...fresh];
    timeline.placements = placements;
    playback.refresh();
    return true;
  } catch {
    return false;
  }
}
