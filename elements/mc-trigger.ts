import type { PropertyDeclarations } from '@lit/reactive-element';
import type { TriggerDefinition } from '../src/core/definition/index.js';
import type { Report } from '../src/core/problems/index.js';
import { pageOf, timelineElements, watch } from '../src/core/scene/index.js';
import { actsOnClip, findSources, Trigger, type LiveTag, type Surroundings } from '../src/core/triggers/index.js';
import { clean } from '../src/core/values/index.js';
import { changed, define, kind } from './base.js';
import { clipFor, whyNoClip } from './clip-for.js';
import { absent, enclosing, LiveElement, readAll, start, task } from './live.js';
import { runningClip, sceneRoots, type McClip } from './mc-clip.js';
import { readChildren } from './timed.js';

/**
 * Acts on a clip, runs a reaction or fires a named event when an event comes.
 *
 * @tag mc-trigger
 * @slot - The effects of its reaction.
 * @fires {CustomEvent} mc-finish - A reaction has reached its end. `detail.sources` lists what set it off.
 * @fires {CustomEvent<Problem>} mc-error - Something in the markup is wrong.
 */
export class McTrigger extends LiveElement {
  static override properties: PropertyDeclarations = {
    event: {},
    while: {},
    drive: {},
    smooth: {},
    snap: {},
    scroller: {},
    media: {},
    source: {},
    for: {},
    action: {},
    value: {},
    limit: {},
    threshold: {},
    keys: {},
    range: {},
    fire: {},
    params: {},
    overlap: {},
    poster: {},
  };

  override readonly [kind] = 'trigger';
  readonly #trigger = new Trigger();

  /** One or more of: any DOM event, `load`, `view`, `leave`, `hover`, `scroll`, or a named event. */
  event?: string;

  /** In place of an event: plays while the source matches this selector, like `[open]`, and turns back when it stops. */
  while?: string;

  /** In place of an event: ties time to `pointer-x`, `pointer-y`, `drag-x`, `drag-y`, or an input's `value`. */
  drive?: string;

  /** For `drive` and scrolling: how long time takes to catch up. */
  smooth?: string | number;

  /** For `drive` and scrolling: time settles on the nearest stop of the `steps`, or of this many equal ones. */
  snap?: string | number;

  /** Which scroller drives, when not the nearest: `window`, or a selector. */
  scroller?: string;

  /** A media query, like `(min-width: 700px)`. While it does not match, the tag is as if absent. */
  media?: string;

  /** Whose events count: a selector, `window` or `document`. By default the enclosing clip or its `scope`, else the document. */
  source?: string;

  /** The id of the clip to act on. By default, the enclosing one. */
  for?: string;

  /** `play` (the default), `play-back`, `pause`, `toggle`, `restart`, `reverse`, `stop`, `seek`, `next`, `previous`, `go-to` or `turn-to`. */
  action?: string;

  /** The action's argument: for `seek`, a time or a percentage; for `go-to` and `turn-to`, a step's name or number. It may be a dynamic value of the source. */
  value?: string | number;

  /** How many times each source may fire it. `view` fires once by default. */
  limit?: string | number;

  /** How much of a source must be in view, from 0 to 1. */
  threshold?: string | number;

  /** The keys that count for a key event, like `ArrowRight Space Ctrl+k`. */
  keys?: string;

  /** The stretch of scrolling that drives the clip, as in CSS `animation-range`. */
  range?: string;

  /** Named events to fire, which triggers, waits and sheets hear. */
  fire?: string;

  /** Parameters for its reaction, and for the events that it fires. */
  params?: string | Record<string, unknown>;

  /** What a firing does while the reaction is still running: `replace` (the default), `queue` or `ignore`. */
  overlap?: string;
  /** The frame of its reaction for print and reduced motion, as on a clip. */
  poster?: string | number;

  constructor() {
    super();
    timelineElements.add(this);
  }

  override connectedCallback(): void {
    // These look at how things stand, so they can miss nothing.
    if (/^(view|scroll)$/i.test(clean(this.event ?? ''))) this[task].mayWait(() => this.#watched());
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A tag that is only being moved keeps its results.
    queueMicrotask(() => this.isConnected || this.#trigger.dispose());
  }

  override [absent](): void {
    this.#trigger.dispose();
  }

  override [readAll](report: Report): TriggerDefinition {
    return Object.assign(define<TriggerDefinition>(this, report), { children: readChildren([this], 0, report) });
  }

  [start](tag: LiveTag, stop: () => void): void {
    const { report, waits, signal } = tag;
    const definition = tag.definition as TriggerDefinition;
    const clip = clipFor(this);
    this[enclosing]?.[runningClip].task.flush();
    const isLost = actsOnClip(definition) && !clip;
    try {
      if (isLost) {
        watch(this.getRootNode(), () => clipFor(this) && this[changed](), signal);
        throw whyNoClip(this);
      }
      this.#trigger.arm(definition, this.#surroundings(clip), report, signal);
    } catch (error) {
      if (!isLost) stop();
      report(error, definition);
      // A clip that waited for this trigger would keep its entrances hidden for good.
      const waiting = (clip ?? this[enclosing])?.[runningClip];
      const isFinal = !waits.any && document.readyState !== 'loading';
      if (isFinal && actsOnClip(definition) && waiting?.playback.paused && !waiting.playback.time) waiting.rest();
    }
  }

  #watched(): ParentNode[] {
    try {
      return findSources(clean(this.source ?? ''), this.#surroundings(clipFor(this))).all();
    } catch {
      // Arming reports a bad `source`.
      return [];
    }
  }

  #surroundings(acted?: McClip): Surroundings {
    const around = this[enclosing];
    // The document is always in view, so outside a clip these events look at the clip that they act on.
    const clip =
      around ??
      (this.while || this.drive || /^(view|leave|hover|scroll)$/i.test(clean(this.event)) ? acted : undefined);
    return {
      page: pageOf(around ?? this),
      scene: () => around?.[sceneRoots]() ?? [],
      clip: around && (() => around[runningClip]),
      target: () => clipFor(this)?.[runningClip],
      reportLate: (error, definition) => this[task].add(error, definition),
      changed: () => this[changed](),
      clipElements: clip && (() => (clip.scope ? (clip[sceneRoots]() as Element[]) : [clip])),
    };
  }
}
