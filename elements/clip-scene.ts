import type { ClipDefinition } from '../src/core/definition/definition.js';
import type { Clip } from '../src/core/playback/clip.js';
import { attempt, type Report } from '../src/core/problems/fault.js';
import { lazy } from '../src/core/problems/loading.js';
import { pageOf, parseSelector } from '../src/core/scene/match.js';
import { watchPrinting, watchReducedMotion } from '../src/core/scene/page.js';
import { watch } from '../src/core/scene/watch.js';
import { clean, isOn } from '../src/core/values/text.js';
import type { Stage } from '../src/features/stage/stage.js';
import { kind } from './base.js';
import type { McClip } from './mc-clip.js';

const stages = lazy('stages', () => import('../src/features/stage/stage.js'));
export const players = lazy('player', () => import('./player/index.js'));
const debugging = lazy('debug', () => import('./inspector/index.js'));

/** Finds a clip's scene, of whichever kind, and passes on the changes in it. */
export class ClipScene {
  stage?: Stage;
  #hasControls = false;
  #watching?: AbortController;

  /** @param player The clip whose timeline shows this scene. */
  constructor(
    private readonly host: McClip,
    private readonly player: () => Clip,
  ) {}

  /** The nodes that selectors run on. Throws a fault for a bad `scope`. */
  roots(): ParentNode[] {
    const scope = clean(this.host.scope ?? '');
    if (scope) return [...pageOf(this.host).querySelectorAll(parseSelector(scope))];
    return this.stage?.roots ?? [this.host];
  }

  /** Brings the scene up to date, and watches it until the next call. A clip file adds its attributes to `definition`. */
  refresh(definition: ClipDefinition, report: Report): void {
    const { host } = this;
    this.#watching?.abort();
    const { signal } = (this.#watching = new AbortController());
    const invalidate = (): void => this.player().task.invalidate();
    const template = this.#template();
    attempt(report, definition, () => {
      if (template || host.src || host.width || host.height || host.fonts || host.type || host[kind] !== 'clip')
        this.stage ??= new (stages().Stage)(host, invalidate);
      this.stage?.update(definition, template, report, signal);
    });
    if (isOn(definition.controls) || this.#hasControls)
      attempt(report, definition, () => (this.#hasControls = players().updateControls(host, definition, report)));
    if (host.debug) attempt(report, definition, () => debugging().showDebugging(host, signal));

    const notice = (records: MutationRecord[]): void =>
      this.#template() === template ? this.player().notice(records) : invalidate();
    const remeasure = ({ target }: Event): void =>
      target instanceof HTMLLinkElement ? invalidate() : this.player().remeasure();
    for (const tree of [host.scope ? host.getRootNode() : host, this.stage?.scene ?? []].flat()) {
      watch(tree, notice, signal);
      tree.addEventListener('load', remeasure, { capture: true, signal });
    }
    addEventListener('resize', remeasure, { signal });
    watchPrinting((prints) => this.player().playback.print(prints), signal);
    watchReducedMotion(() => this.player().respectReducedMotion(), signal);
    document.fonts.addEventListener('loadingdone', remeasure, { signal });
  }

  leave(): void {
    this.#watching?.abort();
    this.stage?.leave();
    if (this.#hasControls) this.#hasControls = players().updateControls(this.host);
  }

  #template(): HTMLTemplateElement | undefined {
    // A CMS may have wrapped it in a paragraph, or an effect before it may be left open.
    return [...this.host.getElementsByTagName('template')].find(
      (template) => template.content && template.parentElement!.closest(':not(p,mc-effect)') === this.host,
    );
  }
}
