import { kind, sceneOwners, type MotionElement } from '../../../elements/base.js';
import type { ClipDefinition } from '../../core/definition/definition.js';
import { blame, fault, Fault, type Report } from '../../core/problems/fault.js';
import { lazy, Loading } from '../../core/problems/loading.js';
import { html } from '../../core/scene/create.js';
import { unwatched } from '../../core/scene/watch.js';
import { clipTypeNamed, scenesFromScript, type CustomScene } from '../plugins/registry.js';
import { readOptions } from '../validation/options.js';
import { Entities } from './entities.js';

const boards = lazy('geometry', () => import('../geometry/board.js'));

/** The part of a stage in which a plugin draws. */
export class Custom {
  readonly element = html('div');
  readonly root = this.element.attachShadow({ mode: 'open' });
  scene?: CustomScene;

  /** What the scene was last drawn from. */
  #drawn?: [type: unknown, attributes: string];
  #errors: Parameters<Report>[] = [];

  constructor(private readonly host: MotionElement) {
    this.element.style.cssText =
      'all: initial; display: block; height: 100%; visibility: inherit; pointer-events: inherit';
    sceneOwners.set(this.root, host);
  }

  /** Draws the scene again if what it is made from has changed. */
  update(roots: ParentNode[], definition: ClipDefinition, report: Report, signal: AbortSignal): void {
    const type = this.host[kind] === 'geom-board' ? boards().boardType : blame('type', () => clipTypeNamed(definition));
    const attrs =
      type.read?.(roots, definition, report, signal) ??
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
        host: this.host,
        entities: new Entities(this.root),
        report: (...problem: Parameters<Report>) => this.#errors.push(problem),
      };
      this.#errors = [];
      try {
        unwatched(() => {
          this.scene = scenesFromScript.get(this.host) ?? type.create();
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
