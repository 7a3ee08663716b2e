import type { PropertyDeclarations } from '@lit/reactive-element';
import type { TriggerDefinition } from '../src/definition/definition.js';
import { Task } from '../src/playback/task.js';
import { fault, type Report } from '../src/problems/fault.js';
import { whenParsed } from '../src/scene/parsed.js';
import { timelineElements } from '../src/scene/select.js';
import { watch } from '../src/scene/watch.js';
import type { Surroundings } from '../src/triggers/sources.js';
import { Trigger } from '../src/triggers/trigger.js';
import { clean } from '../src/values/text.js';
import { changed, define, kind, MotionElement } from './base.js';
import { announce } from './events.js';
import { enclosingClip, McClip, members, player, sceneRoots, type Member } from './mc-clip.js';

/**
 * Acts on a clip when an event comes.
 *
 * @tag mc-trigger
 * @fires {CustomEvent<Problem>} mc-error - Something in the markup is wrong.
 */
export class McTrigger extends MotionElement {
  static override properties: PropertyDeclarations = {
    event: {},
    source: {},
    for: {},
    action: {},
    value: {},
    limit: {},
    threshold: {},
  };

  override readonly [kind] = 'trigger';

  readonly #trigger = new Trigger();
  readonly #task = new Task(
    (report) => this.#arm(report),
    (problem) => announce(this.#enclosing ?? this, problem),
  );
  readonly #member: Member = { task: this.#task, settle: () => this.#task.settle() };
  #enclosing?: McClip;
  #armed?: AbortController;

  /** One or more of: any DOM event, `load` or `view`. */
  event?: string;

  /** Whose events count: a selector, `window` or `document`. By default the enclosing clip, else the document. */
  source?: string;

  /** The id of the clip to act on. By default, the enclosing one. */
  for?: string;

  /** `play` (the default), `pause`, `toggle`, `restart`, `reverse`, `stop` or `seek`. */
  action?: string;

  /** The action's argument: for `seek`, a time or a percentage. */
  value?: string | number;

  /** How many times each source may fire it. `view` fires once by default. */
  limit?: string | number;

  /** How much of a source must be in view, from 0 to 1. */
  threshold?: string | number;

  constructor() {
    super();
    timelineElements.add(this);
  }

  override connectedCallback(): void {
    this.#enclosing = enclosingClip(this);
    this.#enclosing?.[members].add(this.#member);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#armed?.abort();
    this.#enclosing?.[members].delete(this.#member);
    this.#enclosing = undefined;
  }

  override [changed](): void {
    this.#task.invalidate();
  }

  #id(): string {
    return clean(this.for ?? '').replace(/^#/, '');
  }

  #page(): Document | ShadowRoot {
    return (this.#enclosing ?? this).getRootNode() as Document | ShadowRoot;
  }

  #findClip(): McClip | undefined {
    const id = this.#id();
    if (!id) return this.#enclosing;
    const clip = (this.getRootNode() as Document).getElementById(id) ?? this.#page().getElementById(id);
    return clip instanceof McClip ? clip : undefined;
  }

  #surroundings(): Surroundings {
    const enclosing = this.#enclosing;
    // The document is always in view, so outside a clip `view` looks at the clip that it acts on.
    const clip = enclosing ?? (/^view$/i.test(clean(this.event)) ? this.#findClip() : undefined);
    return {
      page: this.#page(),
      scene: () => enclosing?.[sceneRoots]() ?? [],
      clipElements: clip && (() => (clip.scope ? (clip[sceneRoots]() as Element[]) : [clip])),
    };
  }

  #arm(report: Report): void {
    this.#armed?.abort();
    if (!this.isConnected) return;
    const { signal } = (this.#armed = new AbortController());
    const definition = define<TriggerDefinition>(this, report);
    const clip = this.#findClip();
    this.#enclosing?.[player].task.flush();
    try {
      if (!clip) return this.#awaitClip(signal);
      this.#trigger.arm(definition, this.#surroundings(), () => this.#findClip()?.[player], signal);
    } catch (error) {
      report(error, definition);
      // A clip that waited for this trigger would keep its entrances hidden for good.
      const playback = (clip ?? this.#enclosing)?.[player].playback;
      if (playback?.paused && !playback.time) playback.finish();
    }
  }

  #awaitClip(signal: AbortSignal): void {
    const id = this.#id();
    watch(this.getRootNode(), () => this.#findClip() && this[changed](), signal);
    if (document.readyState === 'loading') return whenParsed(() => this[changed](), signal);
    if (!id) throw fault('noClip');
    const among = [...this.#page().querySelectorAll('mc-clip[id]')].map((clip) => clip.id);
    throw fault('unknownClip', id, among).in('for');
  }
}
