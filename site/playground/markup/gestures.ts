/** Writes what a handle has done: as `from`, `to` or a waypoint, or as the place of an element. */
import { parseNumber } from '../../../src/core/values/index.js';
import type { Gesture, Handled } from '../messages.js';
import { attributeChanges, manyAttributeChanges, type Change, type Edit } from './changes.js';
import { addEffect } from './effects.js';
import { entriesOf, isPlainList, valueIn, waypointsIn, withEntry } from './lists.js';
import type { Markup, Tag } from './markup.js';

/** The edit, if there is one, and what to tell the author. */
export type Outcome = [edit: Edit | undefined, words: string];

/** A playhead this near a waypoint is on it. */
const NEAR = 0.02;

const NEW_EFFECT = 500;

const spelled = (name: string, value: number): string => `${+value.toFixed(name === 'scale' ? 2 : 0) || 0}`;

const changesOf = ({ values }: Gesture): [string, Handled][] => Object.entries(values);

const withValues = (list: string | undefined, gesture: Gesture): string | undefined =>
  changesOf(gesture).reduce((text, [name, { after }]) => withEntry(text, name, spelled(name, after)), list);

/** Only an element with a place of its own in `style` has one to change. */
function place(markup: Markup, tag: Tag, gesture: Gesture): Outcome | undefined {
  let style = markup.get(tag, 'style') ?? '';
  const isPlaced =
    valueIn(style, 'position') === 'absolute' &&
    ['left', 'top'].every((side) => /^-?[\d.]+px$|^0$/.test(valueIn(style, side) ?? ''));
  if (!isPlaced || !isPlainList(style)) return;
  for (const [name, { before, after }] of changesOf(gesture)) {
    const [property, unit] = { x: ['left', 'px'], y: ['top', 'px'], rotate: ['rotate', 'deg'] }[name] ?? ['scale', ''];
    const own = parseFloat(valueIn(style, property) ?? (name === 'scale' ? '1' : '0'));
    style = withEntry(
      style,
      property,
      spelled(name, name === 'scale' ? (own * after) / (before || 1) : own + after - before) + unit,
    )!;
  }
  return [
    { changes: attributeChanges(markup, tag, 'style', style) },
    'It has a new place. To animate it by its handles, add an effect of your own.',
  ];
}

function newEffect(markup: Markup, tag: Tag, gesture: Gesture): Outcome {
  const time = Math.round(gesture.time / 10) * 10;
  const values = withValues(undefined, gesture);
  const timing =
    time < NEW_EFFECT
      ? { at: undefined, duration: `${time}` }
      : { at: time > NEW_EFFECT ? `${time - NEW_EFFECT}` : undefined };
  const edit = addEffect(markup, tag, time ? { ...timing, to: values } : { at: undefined, from: values });
  return [{ ...edit, replays: false }, `A new effect ${time ? 'ends' : 'starts'} there.`];
}

const evenTimes = (count: number): number[] => Array.from({ length: count }, (_, at) => at / (count - 1));

const timesText = (times: number[]): string | undefined =>
  evenTimes(times.length).every((even, at) => Math.abs(even - times[at]) < 0.005)
    ? undefined
    : times.map((time) => (time ? `${Math.round(time * 100)}%` : '0')).join(', ');

const timesOf = (markup: Markup, effect: Tag, count: number): number[] =>
  markup
    .get(effect, 'times')
    ?.match(/[\d.]+%?/g)
    ?.map(parseNumber) ?? evenTimes(count);

export function withoutWaypoint(markup: Markup, effect: Tag, place: number): Change[] {
  let to = markup.get(effect, 'to');
  let count = 0;
  for (const { name, value } of isPlainList(to ?? '') ? entriesOf(to) : []) {
    const list = waypointsIn(value);
    count = list?.length ?? count;
    if (list) to = withEntry(to, name, `[${list.toSpliced(place, 1).join(', ')}]`);
  }
  const times = timesText(timesOf(markup, effect, count).toSpliced(place, 1));
  return count > 2 ? manyAttributeChanges(markup, effect, { to, times }) : [];
}

/** All of an effect's lists share its `times`, so each gets a value at a new waypoint: the one that it shows there. */
function waypoint(markup: Markup, effect: Tag, gesture: Gesture, part: number): Outcome {
  let from = markup.get(effect, 'from');
  let to = markup.get(effect, 'to');
  const lists = new Map(
    entriesOf(to).flatMap(({ name, value }) => (waypointsIn(value) ? [[name, waypointsIn(value)!]] : [])),
  );
  const counts = new Set(Array.from(lists.values(), ({ length }) => length));
  if (counts.size > 1) return [undefined, 'Its lists of waypoints differ in length, so they are left alone.'];
  const times = timesOf(markup, effect, [...counts][0] ?? 2);
  for (const [name, { start, end }] of changesOf(gesture).filter(([one]) => !lists.has(one))) {
    const ends = [valueIn(from, name), valueIn(to, name)];
    const between = times.map((time) => spelled(name, start + (end - start) * time));
    lists.set(name, [ends[0] ?? between[0], ...between.slice(1, -1), ends[1] ?? between.at(-1)!]);
    from = withEntry(from, name);
  }
  let at = times.findIndex((time) => Math.abs(time - part) <= NEAR);
  const isNew = at < 0;
  if (isNew) {
    at = times.filter((time) => time < part).length;
    times.splice(at, 0, part);
    for (const [name, list] of lists) list.splice(at, 0, gesture.seen[name] ?? list[Math.max(at - 1, 0)]);
  }
  for (const [name, { after }] of changesOf(gesture)) lists.get(name)![at] = spelled(name, after);
  for (const [name, list] of lists)
    if (isNew || name in gesture.values) to = withEntry(to, name, `[${list.join(', ')}]`);
  const changes = manyAttributeChanges(markup, effect, { from, to, ...(isNew && { times: timesText(times) }) });
  return [
    { changes },
    `Line ${markup.lineOf(effect)} has ${isNew ? 'a' : 'another value at its'} waypoint at ${Math.round(part * 100)}%.`,
  ];
}

function inEffect(markup: Markup, effect: Tag, gesture: Gesture): Outcome {
  const lists = ['from', 'to'].map((side) => markup.get(effect, side) ?? '');
  const written = changesOf(gesture).flatMap(([name]) => lists.flatMap((list) => valueIn(list, name) ?? []));
  const isWhole = lists.some((list) => valueIn(list, 'translate')) && ('x' in gesture.values || 'y' in gesture.values);
  if (!lists.every(isPlainList) || written.some((value) => value.includes('@')) || isWhole)
    return [undefined, `Line ${markup.lineOf(effect)} says more of that value than a handle can, so it is left alone.`];
  const end = [0, 1].find((edge) => Math.abs(gesture.part - edge) <= NEAR);
  const part = end ?? gesture.part;
  if (end === undefined || written.some(waypointsIn)) return waypoint(markup, effect, gesture, part);
  const side = part ? 'to' : 'from';
  const changes = attributeChanges(markup, effect, side, withValues(lists[part], gesture));
  return [{ changes }, `Line ${markup.lineOf(effect)} now ${part ? 'ends' : 'starts'} there.`];
}

export function outcomeOf(markup: Markup, gesture: Gesture): Outcome {
  const tag = markup.tags[gesture.tagIndex];
  const effect = markup.tags[gesture.effectIndex ?? -1];
  if (!tag) return [undefined, ''];
  const placed = gesture.mayPlace && effect?.name !== 'mc-effect' && place(markup, tag, gesture);
  if (placed) return placed;
  const [edit, words] =
    effect?.name === 'mc-effect' ? inEffect(markup, effect, gesture) : newEffect(markup, tag, gesture);
  const centred = withEntry(
    withEntry(markup.get(tag, 'style'), 'transform-box', 'fill-box'),
    'transform-origin',
    'center',
  );
  if (gesture.needsCentre) edit?.changes.push(...attributeChanges(markup, tag, 'style', centred));
  return [edit, words];
}
