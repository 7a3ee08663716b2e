import { originOf, type TriggerDefinition } from '../../core/definition/index.js';
import { watchShowing, type Clip, type Driver } from '../../core/playback/index.js';
import { blame, once, oneOf } from '../../core/problems/index.js';
import { permitted, watch } from '../../core/scene/index.js';
import { parseLength } from '../../core/timeline/index.js';
import type { Arming } from '../../core/triggers/index.js';
import { clean } from '../../core/values/index.js';
import { driveClips, levelOf, readPassage, type Drive } from '../scroll/index.js';
import { followDrags, makeDraggable } from './drag.js';
import { Follower, type Manner } from './follower.js';
import type { Axis, Hookup } from './input.js';
import { fault } from './messages.js';
import { followPointer } from './pointer.js';
import { followScrolling } from './scrolling.js';
import { followValue, isInput } from './value.js';

const INPUTS = ['pointer-x', 'pointer-y', 'drag-x', 'drag-y', 'value'];

const EVENT_ONLY = ['action', 'value', 'limit', 'threshold', 'keys', 'fire', 'overlap'] as const;

/** The tag that drives each clip. */
const drivers = new WeakMap<Clip, AbortSignal>();

function parseSnap(text: string): Manner['snap'] {
  if (/^steps?$/i.test(text)) return 'steps';
  if (text && !(/^\d+$/.test(text) && +text >= 1 && +text <= 10_000)) throw fault('badSnap');
  return +text || undefined;
}

const mannerOf = ({ smooth, snap }: TriggerDefinition): Manner => ({
  smooth: blame('smooth', () => parseLength(clean(smooth ?? '') || '0')),
  snap: blame('snap', () => parseSnap(clean(snap ?? ''))),
});

/** Hooks an input up afresh each time that the clip's timeline is shown. */
function driverOf(
  clip: Clip,
  findSource: () => Element | undefined,
  follower: Follower,
  connect: (hookup: Hookup) => void,
): (signal: AbortSignal) => void {
  let isFresh = true;
  let last: Element | undefined;
  return (signal) => {
    const source = findSource();
    const home = (source ?? originOf(clip.definition!).element).ownerDocument;
    const hookup = { clip, source, home, follower, isFresh: isFresh || source !== last, signal };
    isFresh = !clip.timeline?.duration;
    last = source;
    connect(hookup);
  };
}

/** For an input that always says what the time is. */
function owning(manner: Manner, connect: (hookup: Hookup) => void, isPoster: boolean): Drive {
  return (clip, findSource, signal) => {
    const follower = new Follower(clip, manner, () => clip.playback.seek(follower.time), signal);
    const hookUp = driverOf(clip, findSource, follower, connect);
    const driver: Driver = ({ poster, survey }, showing) => {
      // The steps, and so the stops, are known once the watchers before this one have run.
      watchShowing(survey, () => hookUp(showing), showing);
      const drivenTime = (): number => follower.time;
      return {
        level: { ...levelOf(clip, isPoster ? 'drive' : 'scroll'), combines: true },
        drivenTime,
        poster: isPoster && !clip.definition!.poster ? drivenTime : poster,
      };
    };
    clip.driveBy(driver, signal);
  };
}

function dragging(manner: Manner, axis: Axis): Drive {
  return (clip, findSource, signal) => {
    const { playback } = clip;
    let isHeld = false;
    let resumes = false;
    const show = (hasArrived: boolean): void => {
      // Something else has taken the clip over meanwhile, such as a button.
      if (!playback.paused) return follower.stop();
      playback.seek(follower.time);
      if (!hasArrived || isHeld || !resumes) return;
      resumes = false;
      if (playback.loop || !playback.atEnd) playback.play();
    };
    const follower: Follower = new Follower(clip, manner, show, signal);
    follower.skipsDelays = manner.snap === 'steps';
    const borrow = (): void => {
      resumes = (resumes || !playback.paused) && !manner.snap;
      isHeld = true;
      playback.pause();
      follower.wraps = playback.loop;
      if (!follower.isGliding) follower.takeUp();
    };
    let undo: (() => void) | undefined;
    signal.addEventListener('abort', () => undo?.());
    const hookUp = driverOf(clip, findSource, follower, (hookup) => {
      if (hookup.isFresh) {
        undo?.();
        undo = hookup.source && makeDraggable(hookup.source, axis);
      }
      follower.wraps = playback.loop;
      if (hookup.source) followDrags(hookup, axis, borrow, () => (isHeld = false), signal);
    });
    clip.driveBy((_timeline, showing) => {
      hookUp(showing);
      return { level: levelOf(clip, 'drive') };
    }, signal);
  };
}

function driveOf(arming: Arming, manner: Manner): Drive {
  const { definition, sources } = arming;
  if (!definition.drive) {
    if (!/^scroll$/i.test(clean(definition.event))) throw fault('notDriven').in(definition.smooth ? 'smooth' : 'snap');
    const passageOf = readPassage(arming);
    return owning(manner, (hookup) => followScrolling(hookup, () => passageOf(hookup.source)), false);
  }
  const input = blame('drive', () => oneOf(clean(definition.drive), INPUTS, 'input'));
  const axis = input.at(-1) as Axis;
  if (input.startsWith('pointer')) return owning(manner, (hookup) => followPointer(hookup, axis), true);
  if (input === 'value') {
    const stranger = sources.all().find((source) => !isInput(source));
    if (stranger) throw fault('notInput', sources.named ? stranger : undefined).in('source');
    return owning(manner, followValue, true);
  }
  if (sources.global) throw fault('noBox').in('source');
  // A drag takes its source's pointer and keys, where the other inputs only look.
  const late = once(arming.surroundings.reportLate);
  const reachable = (source?: Element): Element | undefined =>
    source && permitted(originOf(definition).element, [source], (error) => late(error.in('source'), definition))[0];
  const drag = dragging(manner, axis);
  return (clip, findSource, signal) => drag(clip, () => reachable(findSource()), signal);
}

export function listenToDrive(arming: Arming): void {
  const { definition, sources, target, report, surroundings, signal } = arming;
  const manner = mannerOf(definition);
  const drive = driveOf(arming, manner);
  const clip = target();
  if (clip && drivers.get(clip)?.aborted === false) throw fault('drivenTwice').in(definition.drive ? 'drive' : 'event');
  if (clip) drivers.set(clip, signal);
  if (definition.drive) {
    for (const key of EVENT_ONLY) if (definition[key]) report(fault('noMoment').in(key), definition);
  }
  if (clip && !sources.all().length) {
    report(fault('nothingDrives').in('source'), definition);
    for (const tree of sources.trees) watch(tree, () => sources.all().length && surroundings.changed(), signal);
    return clip.rest();
  }
  const hasSteps = (tags: { kind: string; children?: typeof tags }[]): boolean =>
    tags.some(({ kind, children = [] }) => kind === 'step' || hasSteps(children));
  if (manner.snap === 'steps' && !hasSteps([...(clip?.definition?.children ?? []), ...definition.children]))
    report(fault('noSteps').in('snap'), definition);
  driveClips(arming, drive);
}
