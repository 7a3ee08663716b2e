/** Finds the lists of waypoints among an effect's values. */
import { attempt } from '../../core/problems/index.js';
import { assigner } from '../../core/properties/index.js';
import { clean, parseNumber, split } from '../../core/values/index.js';
import { fault } from './messages.js';

const MOST = 1000;

export type Written = [name: string, value: unknown];

/** Some properties take one value that is written in brackets, as the lines of a grid are. */
function isOneValue(name: string, text: string): boolean {
  if (name.startsWith('--')) return false;
  // A fault here is only the answer "no".
  const ignore = (): void => {};
  return !!attempt(ignore, { kind: 'effect' }, () => assigner(name)(text));
}

/**
 * A value's waypoints, if it has any.
 * @param isCss False for a shape or a plugin, whose own values may be lists.
 */
export function waypointsOf([name, value]: Written, isCss: boolean): unknown[] | undefined {
  const text = typeof value === 'string' ? clean(value) : '';
  const isList = text.startsWith('[') && text.endsWith(']') && !(isCss && isOneValue(name, text));
  if (!isList && !Array.isArray(value)) return;
  const points: unknown[] = Array.isArray(value) ? value : split(text.slice(1, -1), ',');
  if (points.length < 2) throw fault('fewWaypoints', name);
  if (points.length > MOST) throw fault('manyWaypoints', name, MOST);
  return points;
}

export function parseTimes(text: string): number[] {
  const times = text
    .replace(/^\[|\]$/g, '')
    .split(/[ ,]+/)
    .filter(Boolean)
    .map((time) => (/^[\d.]+%?$/.test(time) ? parseNumber(time) : NaN));
  if (!times.every((time, index) => time >= (times[index - 1] ?? 0) && time <= 1)) throw fault('badTimes');
  return times;
}
