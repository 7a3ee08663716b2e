import { bindings, type ClipDefinition } from '../../core/definition/definition.js';
import { blame, Fault, type Report } from '../../core/problems/fault.js';
import { Loading } from '../../core/problems/loading.js';
import { sceneOwners } from '../../core/scene/ancestors.js';
import { html } from '../../core/scene/create.js';
import type { SceneHost } from '../../core/scene/scene-types.js';
import { unwatched } from '../../core/scene/watch.js';
import { readOptions } from '../validation/index.js';
import { Entities } from './entities.js';
import { fault } from './messages.js';
import { clipTypeNamed, clipTypesByTag, scenesFromScript, type CustomScene } from './registry.js';

/** The part of a stage in which a plugin draws. */
export class PluginCanvas {
  readonly element = html('div');
  readonly root = this.element.attachShadow({ mode: 'open' });
  scene?: CustomScene;

  /** What the scene was last drawn from. */
  #drawn?: [type: unknown, attributes: string];
  #errors: Parameters<Report>[] = [];

  constructor(private readonly host: SceneHost) {
    this.element.style.cssText =
      'all: initial; display: block; height: 100%; visibility: inherit; pointer-events: inherit';
    sceneOwners.set(this.root, host.element);
  }

  /** Draws the scene again if what it is made from has changed. */
  update(roots: ParentNode[], definition: ClipDefinition, report: Report, signal: AbortSignal): void {
    const type = clipTypesByTag.get(bindings.get(definition)!.kind!) ?? blame('type', () => clipTypeNamed(definition));
    const attrs =
      type.read?.(definition, (selector) => this.host.readTags(roots, selector, report), report, signal) ??
      readOptions(definition, type.rules, false)({ index: 0, total: 1, item: { definition } });
    const text = JSON.stringify(attrs);
    if (this.#drawn?.[0] !== type || this.#drawn[1] !== text) {
      this.leave();
      const rootElement = html('div');
      rootElement.style.cssText = 'position: relative; height: 100%';
      this.root.replaceChildren(rootElement);
      const context = {
        document,
        window,
        rootElement,
        host: this.host.element,
        entities: new Entities(this.root),
        report: (...problem: Parameters<Report>) => this.#errors.push(problem),
      };
      this.#errors = [];
      try {
        unwatched(() => {
          this.scene = scenesFromScript.get(this.host.element) ?? type.create();
          this.scene.render(context, attrs as Record<string, unknown>);
        });
      } catch (error) {
        if (error instanceof Loading) throw error;
        this.#errors.push([
          error instanceof Fault ? error : fault('scriptFailed', String(error)).in('type'),
          definition,
        ]);
      }
      this.#drawn = [type, text];
    }
    for (const [error, where] of this.#errors) report(error, where);
  }

  leave(): void {
    if (this.#drawn) this.scene?.dispose?.();
    this.#drawn = undefined;
  }

  remove(): void {
    this.leave();
    this.element.remove();
  }
}
