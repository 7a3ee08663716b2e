import { originOf, type ClipDefinition } from '../definition/index.js';
import { ExtensionPoint, type ByName } from '../extension/index.js';
import { fault, type Report } from '../problems/index.js';
import { canBeForced, forced, isPinned, runReadings, type Reading } from '../properties/index.js';
import { Survey } from '../scene/index.js';
import {
  endOf,
  expand,
  innerClocks,
  instantOf,
  schedule,
  type Change,
  type InnerClock,
  type Picks,
  type Placement,
} from '../timeline/index.js';
import { addTo } from '../values/index.js';
import { copyingBuilder } from './alike.js';
import type { Draft, Track } from './track.js';
import { lookUpIn, whyUnseen } from './unseen.js';

/** A compiled clip. */
export interface Timeline {
  tracks: Track[];
  placements: Placement[];
  duration: number;
  /** The end of the last thing that ends. It is less than `duration` only when that is infinite. */
  settled: number;
  /** The clips inside this one that are part of its timeline. */
  innerClocks?: Map<Element, InnerClock>;
  survey: Survey;
  /** Gives the time of the frame for print and reduced motion, where that is not the end. */
  poster?: () => number;
}

interface CompileOptions {
  /** Runs `read` while the targets show their own values, whatever else is animating them. */
  undisturbed(drafts: Draft[], read: () => void): void;
  trackOf?(draft: Draft): Reading<Track>;
  /** As for `expand`. */
  picks?: Picks;
  /** As for `Survey`. */
  isAtEnd?: boolean;
}

/** Takes part in every compile. */
export interface TimelinePass {
  /** May move runs in time, before tracks are built from them. */
  place?(placements: Placement[]): void;
  /** Reads the finished timeline. Work that lasts as long as it does goes to `watchShowing`. */
  finish?(timeline: Timeline, report: Report): void;
}

export const timelinePasses = new ExtensionPoint<ByName<TimelinePass>>();

/** Returns true to have the clip compiled once more. */
type Reviser = (timeline: Timeline) => boolean;

const revisers = new WeakMap<Survey, Reviser[]>();

/** For values that depend on how the timeline looks: is given the timeline when its compile has made it. */
export function watchCompile(survey: Survey, reviser: Reviser): void {
  addTo(revisers, survey, reviser);
}

export const isCompileWatched = (survey: Survey): boolean => revisers.has(survey);

function plainCss(list: Change[], side: 'from' | 'to'): Keyframe {
  const keyframe: Keyframe = {};
  for (const { property, [side]: setting } of list) {
    if (property.key && !property.parts && setting && !setting.sign) keyframe[property.key] = setting.text;
  }
  return keyframe;
}

/** Gathers changes by target and property. Each effect that is added gets a draft of its own, on top of the rest. */
export function gather(placements: Placement[]): Draft[] {
  const byTarget = new Map<Element, Map<string, Draft>>();
  for (const [index, { run, timing, warps }] of placements.entries()) {
    const {
      subject: { target, isGenerated },
      changes,
      item: { definition },
    } = run;
    if (!target || !changes) continue;
    const drafts = byTarget.get(target) ?? new Map<string, Draft>();
    byTarget.set(target, drafts);
    const alongside = (side: 'from' | 'to'): Keyframe => plainCss(changes.list, side);
    for (const { property, part, from, to, retime, instant, insists, composite = changes.composite } of changes.list) {
      const id = composite === 'replace' ? property.name : `${property.name} ${index}`;
      const draft = drafts.get(id) ?? { definition, target, property, composite, isGenerated, tweens: [] };
      drafts.set(id, draft);
      if (property.parts) draft.property = property;
      draft.insists ||= insists;
      const [own, around] = retime?.(timing, warps) ?? [instant ? instantOf(timing, instant) : timing, warps];
      if (isFinite(own.start)) draft.tweens.push({ timing: own, warps: around, part, from, to, alongside });
    }
  }
  const drafts = [...byTarget.values()].flatMap((map) => [...map.values()]);
  return drafts.sort((a, b) => Number(a.composite !== 'replace') - Number(b.composite !== 'replace'));
}

/** Compiles a clip against the page as it is now. Whatever is faulty goes to `report` and is left out. */
export function compile(clip: ClipDefinition, report: Report, options: CompileOptions): Timeline {
  const { undisturbed, trackOf = copyingBuilder(), picks, isAtEnd } = options;
  const survey = new Survey(originOf(clip).changed, isAtEnd);
  const placements = schedule(expand(clip, survey, report, picks), report);
  for (const pass of timelinePasses.all) pass.place?.(placements);
  const drafts = gather(placements);
  const tracks: Track[] = [];
  const animates = lookUpIn(drafts);

  function* build(draft: Draft, index: number): Reading<void> {
    try {
      // Each trial costs an animation, and no rule of the page's is aimed at pieces of our own making.
      if (draft.insists && !draft.isGenerated && (yield* isPinned(draft.target, draft.property))) {
        if (canBeForced(draft.property)) draft.property = forced(draft.property);
        else report(fault('pinned', draft.target, draft.property.name), draft.definition);
      }
      const { output, rewritesContent } = draft.property;
      if (typeof output === 'object' && !survey.mayWrite(draft.target, rewritesContent)) return;
      tracks[index] = yield* trackOf(draft);
      survey.measured ||= tracks[index].measured;
      const cause = draft.isGenerated ? undefined : whyUnseen(draft, animates);
      if (cause) report(fault(cause, draft.target), draft.definition);
    } catch (error) {
      report(error, draft.definition);
    }
  }
  undisturbed(drafts, () => runReadings(drafts.map(build)));

  const inner = placements.filter(({ run }) => run.item.parent && run.item.definition.kind === 'clip');
  const ends = placements.map(({ timing, warps }) => endOf(warps[0]?.timing ?? timing));
  const timeline = {
    tracks: tracks.filter(Boolean),
    placements,
    duration: ends[0] ?? 0,
    settled: ends.reduce((latest, end) => (isFinite(end) ? Math.max(latest, end) : latest), 0),
    innerClocks: inner.length ? innerClocks(inner) : undefined,
    survey,
  };
  for (const pass of timelinePasses.all) pass.finish?.(timeline, report);
  const isOutdated = (revisers.get(survey) ?? []).some((revise) => revise(timeline));
  return isOutdated ? compile(clip, report, { ...options, trackOf }) : timeline;
}
