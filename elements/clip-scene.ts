import type { ClipDefinition } from '../src/core/definition/index.js';
import { ExtensionPoint, type ByName } from '../src/core/extension/index.js';
import { requestViews, Task, type Clip } from '../src/core/playback/index.js';
import { attempt, type Report } from '../src/core/problems/index.js';
import {
  announce,
  pageOf,
  parseSelector,
  sceneTypes,
  templateOf,
  watch,
  watchLayout,
  watchPrinting,
  watchReducedMotion,
  type Scene,
  type SceneHost,
} from '../src/core/scene/index.js';
import { clean } from '../src/core/values/index.js';
import { define, type MotionElement } from './base.js';

/**
 * What a clip shows beside its scene, such as its player. Each is called after every compile, and with no
 * definition when the clip has left the page. `signal` aborts at the next call.
 */
export const clipViews = new ExtensionPoint<
  ByName<(clip: HTMLElement, signal: AbortSignal, definition?: ClipDefinition, report?: Report) => void>
>();

/** Finds a clip's scene, of whichever kind, and passes on the changes in it. */
export class ClipScene {
  /** Set for a scene that is more than the clip's children. */
  own?: Scene;
  /** Keeps the player and the inspector up to date. The clip plays without waiting for them. */
  readonly views = new Task(
    (report) => this.#showViews(report),
    (problem) => announce(this.host, problem),
  );
  #definition?: ClipDefinition;

  #watching?: AbortController;
  #viewing?: AbortController;

  /**
   * @param running The clip whose timeline shows this scene.
   * @param isOwn Whether a tag belongs to this clip, and not to one inside it.
   */
  constructor(
    private readonly host: MotionElement & { scope?: string },
    private readonly running: () => Clip,
    private readonly isOwn: (tag: Element) => boolean,
  ) {}

  /** The nodes that selectors run on. Throws a fault for a bad `scope`. */
  roots(): ParentNode[] {
    const scope = clean(this.host.scope ?? '');
    if (scope) return [...pageOf(this.host).querySelectorAll(parseSelector(scope))];
    return this.own?.roots ?? [this.host];
  }

  /** Brings the scene up to date, and watches it until the next call. A clip file adds its attributes to `definition`. */
  refresh(definition: ClipDefinition, report: Report): void {
    const { host } = this;
    this.#watching?.abort();
    const { signal } = (this.#watching = new AbortController());
    const invalidate = (): void => this.running().task.invalidate();
    const template = templateOf(host);
    attempt(report, definition, () => {
      if (this.own?.givesWay?.(definition)) this.own = undefined;
      for (const create of sceneTypes.all) this.own ??= create(definition, this.#asHost(invalidate));
      // The tags that a scene puts on the page tell of their arrival, but they are read straight after this.
      this.running().task.absorb(() => this.own?.update(definition, report, signal));
    });
    this.#definition = definition;
    this.views.invalidate();

    const notice = (records: MutationRecord[]): void =>
      templateOf(host) === template ? this.running().notice(records) : invalidate();

    const trees = [host.scope ? host.getRootNode() : host, this.own?.isolated ?? []].flat();
    for (const tree of trees) watch(tree, notice, signal);
    watchLayout(trees, (restyles) => (restyles ? invalidate() : this.running().remeasure()), signal);
    watchPrinting((prints) => this.running().playback.showPoster('print', prints), signal);
    watchReducedMotion(() => this.running().respectReducedMotion(), signal);
  }

  leave(): void {
    this.#watching?.abort();
    this.own?.leave();
    this.#definition = undefined;
    this.views.invalidate();
  }

  #showViews(report: Report): void {
    const definition = this.#definition;
    this.#viewing?.abort();
    const { signal } = (this.#viewing = new AbortController());
    if (definition) requestViews(definition, report);
    else this.#viewing.abort();
    for (const show of clipViews.all) show(this.host, signal, definition, report);
  }

  #asHost(invalidate: () => void): SceneHost {
    return {
      element: this.host,
      properties: [...(this.host.constructor as typeof MotionElement).elementProperties.keys()] as string[],
      invalidate,
      readTags: (roots, selector, report) =>
        roots
          .flatMap((root) => [...root.querySelectorAll<MotionElement>(selector)])
          .filter(this.isOwn)
          .map((tag) => {
            customElements.upgrade(tag);
            return define(tag, report);
          }),
    };
  }
}
