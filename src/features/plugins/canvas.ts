import type { ClipDefinition } from '../../core/definition/index.js';
import { blame, Fault, unlessWaiting, waitFor, type Report } from '../../core/problems/index.js';
import { html, sceneOwners, unwatched, type SceneHost } from '../../core/scene/index.js';
import { readOptions } from '../validation/index.js';
import { PATIENCE } from './blocks.js';
import { Entities } from './entities.js';
import { fault } from './messages.js';
import {
  clipTypeNamed,
  clipTypesByTag,
  scenesFromScript,
  type ClipType,
  type CustomScene,
  type Markup,
  type SceneContext,
} from './registry.js';

/** Puts a plugin's markup in the element that it draws in, and its styles in that element's root. */
export type Dress = (rootElement: HTMLElement, markup?: Markup) => void;

/** The part of a stage in which a plugin draws. */
export class PluginCanvas {
  readonly element = html('div');
  readonly root = this.element.attachShadow({ mode: 'open' });
  scene?: CustomScene;

  /** What the scene was last drawn from. */
  #drawn?: [type: unknown, attributes: string];
  #errors: Parameters<Report>[] = [];
  /** Set while the scene loads something that its effects need. */
  #loading?: { done: Promise<void>; end(): void };
  #isDrawing = false;

  constructor(private readonly host: SceneHost) {
    this.element.style.cssText =
      'all: initial; display: block; height: 100%; visibility: inherit; pointer-events: inherit';
    sceneOwners.set(this.root, host.element);
  }

  /** Draws the scene again if what it is made from has changed. */
  update(roots: ParentNode[], definition: ClipDefinition, report: Report, signal: AbortSignal, dress: Dress): void {
    const type = clipTypesByTag.get(definition.tag!) ?? blame('type', () => clipTypeNamed(definition));
    const attrs =
      type.read?.(definition, (selector) => this.host.readTags(roots, selector, report), report, signal) ??
      readOptions(definition, type.rules, false)({ index: 0, total: 1, item: { definition } });
    const text = JSON.stringify(attrs);
    if (this.#drawn?.[0] !== type || this.#drawn[1] !== text) {
      this.leave();
      unlessWaiting(() => this.#draw(type, attrs as Record<string, unknown>, definition, dress));
      this.#drawn = [type, text];
    }
    if (this.#loading) waitFor(this.#loading.done);
    for (const [error, where] of this.#errors) report(error, where);
  }

  leave(): void {
    if (this.#drawn) this.scene?.dispose?.();
    this.#drawn = undefined;
    this.#loading?.end();
  }

  remove(): void {
    this.leave();
    this.element.remove();
  }

  #draw(type: ClipType, attrs: Record<string, unknown>, definition: ClipDefinition, dress: Dress): void {
    const rootElement = html('div');
    rootElement.style.cssText = 'position: relative; height: 100%';
    this.root.replaceChildren(rootElement);
    const context = this.#contextFor(rootElement, definition);
    this.#isDrawing = true;
    try {
      unwatched(() => {
        this.scene = scenesFromScript.get(this.host.element) ?? type.create();
        dress(rootElement, this.scene.markup?.(attrs));
        this.scene.render(context, attrs);
      });
    } catch (error) {
      this.#loading?.end();
      context.fail(error instanceof Fault ? error : fault('scriptFailed', String(error)).in('type'));
    } finally {
      this.#isDrawing = false;
    }
  }

  /** It may be used long after drawing, by a scene that loads things. It goes dead with that scene. */
  #contextFor(rootElement: HTMLElement, definition: ClipDefinition): SceneContext {
    const errors: Parameters<Report>[] = (this.#errors = []);
    const isCurrent = (): boolean => errors === this.#errors && (this.#isDrawing || !!this.#drawn);
    const changed = (): void => {
      if (isCurrent() && !this.#isDrawing) this.host.invalidate();
    };
    const fail = (error: unknown): void => {
      errors.push([error, definition]);
      changed();
    };
    return {
      document,
      window,
      rootElement,
      host: this.host.element,
      entities: new Entities(this.root, (id, isTaken) =>
        isTaken ? fail(fault('sameEntity', id).in('type')) : changed(),
      ),
      report: (...problem) => errors.push(problem),
      fail,
      setLoading: (isLoading) => {
        if (!isCurrent() || isLoading === !!this.#loading) return;
        if (isLoading) this.#startLoading(() => fail(fault('stillLoading', PATIENCE / 1000).in('type')));
        else this.#loading!.end();
        changed();
      },
    };
  }

  #startLoading(gaveUp: () => void): void {
    let resolve: () => void;
    const end = (): void => {
      clearTimeout(timer);
      this.#loading = undefined;
      resolve();
    };
    const timer = setTimeout(() => {
      end();
      gaveUp();
    }, PATIENCE);
    this.#loading = { done: new Promise((done) => (resolve = done)), end };
  }
}
