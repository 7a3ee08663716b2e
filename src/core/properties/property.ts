import { difference, mixQuantities, weightedSum } from '../values/index.js';
import { known, type Reading } from './probe.js';

/** One end of a movement. */
export interface Value {
  /** What is blended. */
  text: string;
  /** What is shown at rest, where that differs: `auto` moves as pixels and rests as `auto`. */
  rest?: string;
  /** The target looks the same with no animation at all, so the track can let go here. */
  own?: boolean;
  /** It is the own value only by chance: an effect names it. */
  isNamed?: boolean;
  /** It is the own value with something added. */
  isRelative?: boolean;
  /** The browser can supply this value itself, and keep it up to date. */
  live?: boolean;
  /** It came from layout. */
  measured?: boolean;
}

/** Writes a value to its target, or with none, puts back what the page had. */
export type Writer = (text?: string) => void;

/** How script draws a property. */
export interface Scripting {
  writerOf(target: Element): Writer;
  /** What is written stays when the track is taken away. */
  stays?: boolean;
  /** Rewinding to time 0 undoes the track, even when its effect starts there. */
  undoneAtZero?: boolean;
  /** Blends two values. By default numbers and colours blend, and the rest flips halfway. */
  mix?: (from: string, to: string, progress: number) => string;
}

/** What the renderer's `customOutput()` gives. Only the renderer looks inside. */
export interface CustomOutput {
  readonly isCustom: true;
}

/**
 * Something about a target that can change over time: a CSS property, an attribute, a class.
 * Each kind of effect plugs into the one compiler by implementing this.
 */
export interface Property {
  /** Effects on one name share a track. */
  name: string;
  /** Its key in a keyframe, if Web Animations draw it. */
  key?: string;
  /** Set if it is the property of one of the target's pseudo-elements. */
  pseudo?: string;
  /** The target's value with no animation, one for each part. */
  own(target: Element): Reading<Value[]>;
  /** Turns checked text into a value. `alongside` is what the effect sets with it, and `start` what it moves from. */
  value(target: Element, text: string, alongside: () => Keyframe, start?: Value): Reading<Value>;
  /** The value at some point of a movement, for an effect that takes over there. */
  blend(target: Element, from: string, to: string, progress: number): Reading<string>;
  /** Whether `text` looks the same as the target's own value. */
  equals(target: Element, text: string, own: Value): Reading<boolean>;
  /** Applies `+=` or `-=`. */
  offset(start: string, amount: string, sign: number): string;

  /** For a property whose parts have timings of their own. */
  parts?: {
    neutral: string[];
    split(target: Element, text: string): Reading<string[]>;
    /** `used` marks the parts that are not neutral throughout. */
    join(texts: string[], used: boolean[]): string;
  };
  /** Showing it does something that cannot be taken back, so it is left out when the timeline is only measured. */
  acts?: boolean;
  /** It matters even while its target is off the screen, as sound does. */
  reachesOffScreen?: boolean;
  /** Showing it changes the nodes inside its target. */
  rewritesContent?: boolean;
  /** It moves what its target holds, and never the target. */
  staysInPlace?: boolean;
  /**
   * How it is drawn, if not by a plain Web Animation: as samples where the browser can set it but not blend it,
   * by script where Web Animations cannot reach it, or by an output of a feature's own.
   */
  output?: 'samples' | Scripting | CustomOutput;
}

/** A checked value for a property, or for one part of it. */
export interface Assignment {
  property: Property;
  part?: number;
  text: string;
}

/** What a declaration sets: the same for all targets, or worked out for each. With no target it is only being checked. */
export type Assigner = Assignment[] | ((target?: Element) => Assignment[]);

/** The behaviour of values that are single numbers, lengths or angles. */
export const arithmetic: Pick<Property, 'value' | 'blend' | 'equals' | 'offset'> = {
  value: (_target, text) => known({ text }),
  blend: (_target, from, to, progress) => known(mixQuantities(from, to, progress)),
  equals: (_target, text, own) => known(text === own.text || difference(text, own.text) === 0),
  offset: (start, amount, sign) => weightedSum(start, 1, amount, sign),
};

/** A number or a word that script reads from a target and writes to it. */
export function scripted(
  name: string,
  read: (target: Element) => string,
  writerOf: (target: Element) => Writer,
): Property {
  return {
    ...arithmetic,
    name,
    own: (target) => known([{ text: read(target), own: true }]),
    output: { writerOf },
  };
}

/** Properties that browsers animate off the main thread, on an element or on its pseudo-elements. */
export const COMPOSITED = /^(opacity|translate|rotate|scale|transform|filter|backdrop-filter)(::|$)/;
