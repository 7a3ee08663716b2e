import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Checkpoint, TimedDefinition } from '../src/core/definition/index.js';
import type { Report } from '../src/core/problems/index.js';
import { isContent } from '../src/core/scene/index.js';
import { changed, content, holdsTags, kind } from './base.js';
import { TargetedElement } from './targeted.js';
import { read } from './timed.js';

type Direction = 'forward' | 'backward';
type Phase = 'delayPhase' | 'activePhase' | 'endDelayPhase' | 'whole';
type Position = number | `${number}%` | 'beginning' | 'end';

/**
 * Changes values of its targets over time.
 *
 * @tag mc-effect
 * @slot - The targets, when there is no `selector`.
 */
export class McEffect extends TargetedElement {
  static override properties: PropertyDeclarations = {
    from: {},
    to: {},
    times: {},
    preset: {},
    keyframes: {},
    split: {},
    type: {},
    options: {},
    composite: {},
    addClass: { attribute: 'add-class' },
    removeClass: { attribute: 'remove-class' },
    addClassAtEnd: { attribute: 'add-class-at-end' },
    removeClassAtEnd: { attribute: 'remove-class-at-end' },
  };

  /** The values to start from, like `opacity: 0; y: 40px`. By default, those that the target has at that point. */
  from?: string | Record<string, unknown>;

  /** The values to end on. By default, those that the target had before. `x: [0, 200, 50]` gives waypoints. */
  to?: string | Record<string, unknown>;

  /** When each waypoint of `to` is reached, like `0, 30%, 100%`. By default, evenly. */
  times?: string | number[];

  /** A named effect, such as `fade-in`. A dynamic value may name it for each target. */
  preset?: string;

  /** The name of a CSS `@keyframes` rule to run. */
  keyframes?: string;

  /** `chars`, `words` or `lines`: the pieces of the targets' text become the targets. */
  split?: string;

  /** A plugin's effect, by name. */
  type?: string;

  /** The options of its preset or type, like `from: left; hide: display`. */
  options?: string | Record<string, unknown> | unknown[];

  /** `add` or `accumulate` layers the effect on what is below it. */
  composite?: string;

  /** Classes to add when the effect starts to move. */
  addClass?: string;

  /** Classes to remove when the effect starts to move. */
  removeClass?: string;

  /** Classes to add when the effect ends. */
  addClassAtEnd?: string;

  /** Classes to remove when the effect ends. */
  removeClassAtEnd?: string;

  override readonly [kind] = 'effect';
  override readonly [holdsTags] = false;
  readonly #checkpoints = new Set<Checkpoint>();

  /** Holds the whole clip when playback next reaches a point of this effect, until all the promises have settled. */
  addRoadblocks(
    direction: Direction,
    phase: Phase,
    position: Position,
    promises: NonNullable<Checkpoint['promises']>,
  ): void {
    this.#checkpoints.add({ direction, phase, position, promises });
    this[changed]();
  }

  /** Resolves when playback next reaches a point of this effect. */
  generateTimePromise(direction: Direction, phase: Phase, position: Position): Promise<void> {
    this[changed]();
    return new Promise((resolve, reject) =>
      this.#checkpoints.add({ direction, phase, position, reached: (error) => (error ? reject(error) : resolve()) }),
    );
  }

  override [read](depth: number, report: Report): TimedDefinition | undefined {
    const definition = super[read](depth, report);
    if (definition?.kind === 'effect' && this.#checkpoints.size) definition.checkpoints = this.#checkpoints;
    return definition;
  }

  override [content](): Element[] {
    // A CMS puts line breaks between tags.
    return [...this.children].filter((child) => isContent(child) && child.localName !== 'br');
  }
}
