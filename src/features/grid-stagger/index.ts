/** `@stagger(…, grid)`: by distance on the page, whatever lays the targets out. */
import { featureLoaded } from '../../core/extension/index.js';
import { fault } from '../../core/problems/index.js';
import { undisturbed } from '../../core/renderer/index.js';
import { centreOf } from '../../core/scene/index.js';
import { staggerModes, type PerTarget, type Subject } from '../../core/values/index.js';

/** A part of the way across and down. An edge has no place along itself. */
type Origin = [x: number | undefined, y: number | undefined];

function parseOrigin(position: string): Origin {
  const sides = position.toLowerCase().split(/[ -]+/);
  const [x, y] = [
    ['left', 'right'],
    ['top', 'bottom'],
  ].map((pair) => pair.findIndex((side) => sides.includes(side)));
  const origin: Origin = [x < 0 ? undefined : x, y < 0 ? undefined : y];
  if (origin.filter((part) => part !== undefined).length !== sides.length) throw fault('staggerPosition');
  return origin;
}

/** The middle of each target, or nothing for one that is not shown. */
function middlesOf(subjects: Subject[]): (number[] | undefined)[] {
  const uses = subjects.flatMap(({ target }) => (target ? { target } : []));
  let middles: ReturnType<typeof middlesOf> = [];
  undisturbed(uses, () => {
    middles = subjects.map(({ target }) => {
      const box = target?.getClientRects().length ? target.getBoundingClientRect() : undefined;
      return box && centreOf(box);
    });
  });
  return middles;
}

/** The nearest gets 0, and the farthest 1. */
function fractionsOf(subjects: Subject[], origin: Origin): number[] {
  const middles = middlesOf(subjects);
  const shown = middles.filter((middle) => !!middle);
  const point = origin.map((part, axis) => {
    const places = shown.map((middle) => middle[axis]);
    return part === undefined ? undefined : Math.min(...places) * (1 - part) + Math.max(...places) * part;
  });
  const distanceOf = (middle: number[]): number =>
    Math.hypot(...point.map((place, axis) => (place ?? middle[axis]) - middle[axis]));
  const [least, most] = [Math.min, Math.max].map((extreme) => extreme(...shown.map(distanceOf)));
  return middles.map((middle) =>
    middle && most - least > 0.5 ? Math.round(((distanceOf(middle) - least) / (most - least)) * 1e4) / 1e4 : 0,
  );
}

function byDistance(part: number, position: string): PerTarget<number> {
  if (part < 0 || part > 1) throw fault('staggerPosition');
  const known = new WeakMap<object, number[]>();
  const given = isNaN(part) ? parseOrigin(position) : undefined;
  return ({ peers, index, target }) => {
    if (!peers || !target) return 0;
    // The start is where reading starts.
    const origin = given ?? [getComputedStyle(target).direction === 'rtl' ? 1 - part : part, part];
    if (!known.has(peers)) known.set(peers, fractionsOf(peers.all, origin));
    peers.useLayout();
    return known.get(peers)![
      peers.all[index]?.target === target ? index : peers.all.findIndex((peer) => peer.target === target)
    ];
  };
}

staggerModes.add({ grid: byDistance });
featureLoaded('grid stagger');
