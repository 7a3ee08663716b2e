import type { ClipDefinition, Scalar, TimedDefinition } from '../definition/index.js';
import { attempt, fault, type Report } from '../problems/index.js';
import {
  field,
  isOn,
  LINEAR,
  parseEasing,
  parseNumber,
  parseTime,
  type Easing,
  type PerTarget,
} from '../values/index.js';

/** What `at` says: an offset from the parent's start, or from an edge of another item. */
export interface Position {
  anchor?: string;
  edge?: 'start' | 'end';
  offset: number;
}

/** The timing attributes of one item, read for one target. */
export interface Pace {
  at?: Position;
  /** Absent for a group that takes as long as its children. */
  duration?: number;
  delay: number;
  hiatus: number;
  repeats: number;
  rate: number;
  alternate: boolean;
  easing: Easing;
  keep: boolean;
}

export const DEFAULT_DURATION = 500;

function parsePosition(text: string): Position {
  const relative = /^(?:(.*)\.(start|end))? *(?:([+-])=? *(.+))?$/i.exec(text);
  if (relative) {
    const [, anchor = 'prev', edge = 'end', sign, offset = '0'] = relative;
    return { anchor, edge: edge.toLowerCase() as 'end', offset: parseTime(offset) * (sign === '-' ? -1 : 1) };
  }
  if (/^[\d.]/.test(text)) return { offset: parseTime(text) };
  throw fault('badPosition');
}

export function parseLength(text: string): number {
  const time = parseTime(text);
  if (time < 0) throw fault('negativeTime');
  return time;
}

function parseRepeats(text: string): number {
  const repeats = /^infinit[ey]$/i.test(text) ? Infinity : parseNumber(text);
  if (repeats <= 0) throw fault('noRepeats');
  return repeats;
}

export function parseRate(text: string): number {
  return parseNumber(text.replace(/[x×]$/i, ''));
}

function parseMovingRate(text: string): number {
  const rate = parseRate(text);
  if (Math.abs(rate) < 1e-9) throw fault('zeroRate');
  return rate;
}

export function readPace(definition: TimedDefinition): PerTarget<Pace> {
  const at = field('at', definition.at, parsePosition);
  const duration = field('duration', definition.duration, parseLength);
  const delay = field('delay', definition.delay, parseLength);
  const hiatus = field('hiatus', definition.hiatus, parseLength);
  const repeats = field('repeats', definition.repeats, parseRepeats);
  const rate = field('playbackRate', definition.playbackRate, parseMovingRate);
  const easing = field('easing', definition.easing, parseEasing);
  const alternate = field('alternate', definition.alternate === '' || definition.alternate, isOn);
  const keep = field('keep', definition.keep, isOn);
  const loops = definition.kind === 'clip' && isOn(definition.loop);
  return (subject) => ({
    at: at(subject),
    duration: duration(subject) ?? (definition.kind === 'effect' ? DEFAULT_DURATION : undefined),
    delay: delay(subject) ?? 0,
    hiatus: hiatus(subject) ?? 0,
    repeats: repeats(subject) ?? (loops ? Infinity : 1),
    rate: rate(subject) ?? 1,
    alternate: alternate(subject) ?? false,
    easing: easing(subject) ?? LINEAR,
    keep: keep(subject) ?? true,
  });
}

/** The outermost clip leaves its rate and looping to playback, and plays even if its `duration` is faulty. */
export function readOuterPace(clip: ClipDefinition, report: Report): PerTarget<Pace> {
  const paceWith = (duration?: Scalar): PerTarget<Pace> => readPace({ kind: 'clip', duration, children: [] });
  return (subject) => attempt(report, clip, () => paceWith(clip.duration)(subject)) ?? paceWith()(subject);
}
