import { runningClip, type McClip } from '../elements/mc-clip.js';
import { followVolume } from '../src/features/media/index.js';
import {
  contextOf,
  registerClipType,
  scenesFromScript,
  type CustomScene,
  type PluginContext,
  type SceneContext,
} from '../src/features/plugins/index.js';
import { thrownBy } from './check.js';
import { addressesOf, clipTag, mount, ScriptClip, type ClipProps } from './clips.js';
import { faults, makeTag, type Attrs } from './incident.js';
import { checkedAttrs, entries, faultsOfLacks, type PluginEntry } from './plugins/entry.js';
import { templateWith, type WithMarkup } from './plugins/markup.js';

const sceneOf = Symbol();
let unnamed = 0;

export function registerBrowserClip(Class: typeof BrowserClip, entry: PluginEntry): void {
  entries.set(Class, entry);
  registerClipType(entry.names, { rules: entry.rules, create: () => new Class({}, {})[sceneOf](false) });
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- A subclass may define these members as getters. */
export interface BrowserClip extends WithMarkup {}

/** The base of a plugin's clip, which draws its own scene. */
export class BrowserClip extends ScriptClip {
  context!: PluginContext;
  #scene?: SceneContext;
  /** Aborts when the scene is disposed of. */
  #drawn = new AbortController();

  constructor(attrs?: Attrs, props?: ClipProps) {
    super(attrs, { ...props });
    this[mount]();
  }

  /** Lets a clip that makes sound follow the player's volume. The method returns that volume as it is now. */
  get DescriptiveIncident(): { volumeChangeSubscribe(id: string, setVolume: (volume: number) => void): number } {
    const { playback } = (this.#scene!.host as McClip)[runningClip];
    return { volumeChangeSubscribe: (_id, setVolume) => followVolume(playback, setVolume, this.#drawn.signal) };
  }

  /** Draws the scene in `context.rootElement`, and sets its entities. It runs again when the attributes change. */
  onAfterRender(): void {
    this.afterRender();
  }

  /** Another name for `onAfterRender`. */
  afterRender(): void {}

  /** Undoes whatever `onAfterRender` started, when the clip leaves the page or is drawn again. */
  onDispose(): void {}

  /** Lets `!#id` and `!.class` pick something. */
  setCustomEntity(id: string, entity: unknown, classes: string[] = []): void {
    // Published effects expect a record of the entity as their `element`, and ours the entity itself. This serves both.
    if (Object.isExtensible(entity) && !('entity' in (entity as object)))
      Object.defineProperty(entity, 'entity', { value: entity, writable: true, configurable: true });
    this.#scene!.entities.set(id, entity, classes);
  }

  getElements(selector: string): unknown[] {
    return this.context.getElements(selector);
  }

  /** Has the clip wait until `contextLoaded`, for a scene that loads what its effects need. */
  contextLoading(): void {
    this.#scene!.setLoading(true);
  }

  contextLoaded(): void {
    this.#scene!.setLoading(false);
  }

  /** @param isTrusted Whether its attributes come from script, and not from a tag. */
  [sceneOf](isTrusted: boolean): CustomScene {
    return {
      markup: (attrs) => {
        this.attrs = attrs;
        const { html = '', css = '', fonts = [] } = this;
        if (!html && !css && !fonts.length) return;
        return { html: isTrusted || !html ? templateWith(html).content : html, css, fonts: addressesOf(fonts)! };
      },
      render: (scene) => {
        const { rootElement, entities } = scene;
        this.#scene = scene;
        this.#drawn = new AbortController();
        entities.context = this.context = contextOf(rootElement, [rootElement.parentNode!]);
        Object.assign(this.props, { rootElement });
        faultsOfLacks(this).forEach(scene.fail);
        this.onAfterRender();
      },
      dispose: () => {
        this.#drawn.abort();
        this.onDispose();
      },
    };
  }

  override [faults](picksEntities: boolean): unknown[] {
    return [...super[faults](picksEntities), ...thrownBy(() => checkedAttrs(this))];
  }

  [makeTag](): HTMLElement {
    const Class = this.constructor as typeof BrowserClip;
    if (!entries.has(Class)) registerBrowserClip(Class, { plugin: 'script', names: [`${Class.name}-${++unnamed}`] });
    const tag = this[clipTag]('mc-clip', { type: entries.get(Class)!.names[0], options: this.attrs });
    scenesFromScript.set(tag, this[sceneOf](true));
    return tag;
  }
}
