import { fault } from '../problems/index.js';
import { parseQuantity } from '../values/index.js';
import { known } from './probe.js';
import { arithmetic, type Assigner, type Property } from './property.js';

type Side = 'scrollTop' | 'scrollLeft';

/** Where each scroller was before a track moved it, and where the track left it. */
const moves = new WeakMap<Element, Partial<Record<Side, [origin: number, left: number]>>>();

function startOf(target: Element, side: Side): number {
  const [origin, left] = moves.get(target)?.[side] ?? [];
  return left === target[side] ? origin! : target[side];
}

function scrollProperty(side: Side): Property {
  return {
    ...arithmetic,
    name: side,
    acts: true,
    own: (target) => known([{ text: `${startOf(target, side)}` }]),
    equals: () => known(false),
    reachesOffScreen: true,
    output: {
      // The reader's place is theirs: taking a track away does not scroll back.
      stays: true,
      writerOf: (target) => (text) => {
        const origin = startOf(target, side);
        target.scrollTo({ [side === 'scrollTop' ? 'top' : 'left']: Number(text), behavior: 'instant' });
        moves.set(target, { ...moves.get(target), [side]: [origin, target[side]] });
      },
    },
  };
}

export const scrollAssigner =
  (side: Side) =>
  (written: string): Assigner => {
    const [amount, unit] = parseQuantity(written) ?? [];
    if (unit !== '' && unit !== 'px') throw fault('notNumber', written);
    return [{ property: scrollProperty(side), text: `${amount}` }];
  };
