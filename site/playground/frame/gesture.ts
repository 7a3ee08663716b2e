/** Works out what a handle's change means at the playhead. */
import { writtenOn } from '../../../src/core/definition/index.js';
import { entriesOf, waypointsIn } from '../markup/lists.js';
import { HANDLED, indexOf, type Gesture } from '../messages.js';
import { NO_CHANGE, poseOf, type Nudge, type Pose } from './nudge.js';
import type { Clip } from './playheads.js';
import type { Line } from './rows.js';

const written = ({ row }: Line, name: string): string => writtenOn(row.element, name) ?? '';

/** Whether an effect moves an element by values of its own. */
export const takesValues = (line: Line, target: Element): boolean =>
  line.row.kind === 'effect' &&
  line.row.targets.includes(target) &&
  !['preset', 'keyframes', 'type'].some((name) => written(line, name)) &&
  !written(line, 'selector').includes('::');

/** The effect that is under way at the playhead, and of several, one that has such a value already. */
function lineAt(lines: Line[], target: Element, names: string[]): Line | undefined {
  const covering = lines.filter((line) => {
    if (!takesValues(line, target)) return false;
    const [start, end] = line.row.firstMoveOf(target);
    return start - 1 <= line.clip.currentTime && line.clip.currentTime <= end + 1;
  });
  const hasValue = (line: Line): boolean =>
    entriesOf(`${written(line, 'from')};${written(line, 'to')}`).some(({ name }) => names.includes(name));
  return covering.findLast(hasValue) ?? covering.at(-1);
}

function poseAt(clip: Clip, time: number, target: Element): Pose {
  const now = clip.currentTime;
  clip.currentTime = time;
  const pose = poseOf(target);
  clip.currentTime = now;
  return pose;
}

function seenIn(line: Line, target: Element, pose: Pose): Gesture['seen'] {
  const style = getComputedStyle(target);
  const names = entriesOf(written(line, 'to')).flatMap(({ name, value }) => (waypointsIn(value) ? name : []));
  const shown = (name: string): string =>
    name in pose && name !== 'scale'
      ? `${+pose[name as keyof Pose].toFixed(0)}`
      : style.getPropertyValue(name.replace(/[A-Z]/g, '-$&').toLowerCase()).replace(/(\.\d\d)\d+/g, '$1');
  return Object.fromEntries(
    names.map((name) => [name, shown(name)]).filter(([, value]) => /^[\w .,%#()/+-]+$/.test(value)),
  );
}

/** @param chosen The effect that is selected, if one is. */
export function gestureOf(nudge: Nudge, lines: Line[], clip?: Clip, chosen?: Line): Gesture {
  const { target, change } = nudge;
  const names = HANDLED.filter((name) => change[name] !== NO_CHANGE[name]);
  const line = chosen && takesValues(chosen, target) ? chosen : lineAt(lines, target, names);
  const time = (line?.clip ?? clip)?.currentTime ?? 0;
  const [start, end] = line?.row.firstMoveOf(target) ?? [time, time];
  return nudge.beneath(() => {
    const before = poseOf(target);
    const [first, last] = [start, end].map((at) => (line ? poseAt(line.clip, at, target) : before));
    const values = names.map((name) => {
      const after = name === 'scale' ? (before.scale || 1) * change.scale : before[name] + change[name];
      return [name, { before: before[name], after, start: first[name], end: last[name] }];
    });
    return {
      tagIndex: indexOf(target),
      effectIndex: line && indexOf(line.row.element),
      part: end > start ? Math.min(Math.max((time - start) / (end - start), 0), 1) : 1,
      time,
      mayPlace: !chosen && (!time || time >= clip!.duration),
      needsCentre: nudge.needsCentre,
      values: Object.fromEntries(values),
      seen: line ? seenIn(line, target, before) : {},
    };
  });
}
