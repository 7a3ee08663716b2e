import type { McClip } from '../elements/mc-clip.js';
import type { Rules } from '../src/core/definition/rules.js';
import type { StoredClip } from '../src/core/definition/stored.js';
import { attempt, blame } from '../src/core/problems/fault.js';
import type { Problem } from '../src/core/problems/problem.js';
import {
  registerClipType,
  scenesFromScript,
  type CustomScene,
  type SceneContext,
} from '../src/features/plugins/index.js';
import { faultsFromScript, places } from '../src/features/stage/index.js';
import { validateEntries } from '../src/features/validation/index.js';
import { Container, makeTag, tagOf, tagWith, type Attrs, type Props } from './incident.js';

export interface ClipProps extends Props {
  /** Where the clip goes. A clip that is added to another needs none. */
  host?: Element | null;
  containerParams?: { width?: string | number; height?: string | number };
  initParams?: Attrs;
  /** What `initParams` must be. A rule's `default` fills in a missing value. */
  initParamsValidationRules?: Rules;
  fonts?: (string | { type?: string; src: string })[];
}

/** Symbols, so that a plugin's own methods cannot override these by accident. */
export const clipTag = Symbol();
export const mount = Symbol();

/** A clip that script has made. */
export abstract class ScriptClip<Given extends ClipProps = ClipProps> extends Container<Given> {
  /** Its `<mc-clip>`, which has the whole playback interface and emits the events. */
  get element(): McClip {
    return tagOf(this) as McClip;
  }

  get ready(): Promise<void> {
    return this.element.ready;
  }

  get problems(): Problem[] {
    return this.element.problems;
  }

  get duration(): number {
    return this.element.duration;
  }

  get currentTime(): number {
    return this.element.currentTime;
  }

  get speed(): number {
    return this.element.playbackRate;
  }
  set speed(rate: number) {
    this.element.playbackRate = rate;
  }

  play(): void {
    this.element.play();
  }

  pause(): void {
    this.element.pause();
  }

  stop(): void {
    this.element.stop();
  }

  seek(milliseconds: number): void {
    this.element.currentTime = milliseconds;
  }

  /** The clip as plain data, which `<mc-clip src>` can load. */
  exportDefinition(): StoredClip {
    return this.element.toJSON();
  }

  /** A clip's tag, with what all kinds of clip have in common. */
  protected [clipTag](name: string, properties: object): HTMLElement {
    const { containerParams, initParams, initParamsValidationRules: rules, fonts, selector, ...timing } = this.props;
    const addresses = fonts?.map((font) => (typeof font === 'string' ? font : font.src));
    const tag = tagWith(name, timing, {
      ...containerParams,
      params: initParams,
      fonts: addresses,
      ...properties,
    }) as McClip;
    if (selector) places.set(tag, selector);
    if (rules) checkParams(tag, initParams ?? {}, rules);
    return tag;
  }

  protected [mount](): void {
    this.props.host?.append(this.element);
  }
}

function checkParams(tag: McClip, params: Attrs, rules: Rules): void {
  let fault: unknown;
  attempt(
    (error) => (fault = error),
    { kind: 'sheet' },
    () => (tag.params = blame('params', () => validateEntries(Object.entries(params), rules, false))),
  );
  if (fault) faultsFromScript.set(tag, fault);
}

export interface HTMLClipProps extends ClipProps {
  html?: string;
  css?: string;
}

let policy: { createHTML(html: string): string } | undefined;

/** Script that passes HTML vouches for it. The policy's name is for pages that list theirs. */
function trusted(html: string): string {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: typeof policy): typeof policy };
  };
  policy ??= trustedTypes?.createPolicy('motion-clip', { createHTML: (text) => text });
  return policy?.createHTML(html) ?? html;
}

/** A clip whose scene is HTML and CSS, isolated from the page. */
export class HTMLClip extends ScriptClip<HTMLClipProps> {
  constructor(attrsOrProps: HTMLClipProps, props?: HTMLClipProps) {
    super({}, { ...attrsOrProps, ...props });
    this[mount]();
  }

  [makeTag](): HTMLElement {
    const { html = '', css } = this.props;
    const template = document.createElement('template');
    template.innerHTML = trusted(html);
    if (css)
      template.content.prepend(
        Object.assign(template.content.ownerDocument.createElement('style'), { textContent: css }),
      );
    const tag = this[clipTag]('mc-clip', {});
    tag.append(template);
    return tag;
  }
}

export type ClipClass = new (attrs?: Attrs, props?: ClipProps) => BrowserClip;

const typeNames = new WeakMap<object, string>();
let unnamed = 0;

const sceneOf = Symbol();

export function registerClip(Class: ClipClass, names: string[], rules?: Rules): void {
  typeNames.set(Class, names[0]);
  registerClipType(names, { rules, create: () => new Class({}, {})[sceneOf]() });
}

/** The base of a plugin's clip, which draws its own scene. */
export class BrowserClip extends ScriptClip {
  context!: Pick<SceneContext, 'document' | 'window' | 'rootElement'>;
  #entities?: SceneContext['entities'];

  constructor(attrs?: Attrs, props?: ClipProps) {
    super(attrs, props);
    this[mount]();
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
    this.#entities!.set(id, entity, classes);
  }

  [sceneOf](): CustomScene {
    return {
      render: ({ document, window, rootElement, entities }, attrs) => {
        entities.context = this.context = { document, window, rootElement };
        this.#entities = entities;
        this.attrs = attrs;
        this.onAfterRender();
      },
      dispose: () => this.onDispose(),
    };
  }

  [makeTag](): HTMLElement {
    const Class = this.constructor as ClipClass;
    if (!typeNames.has(Class)) registerClip(Class, [`${Class.name}-${++unnamed}`]);
    const tag = this[clipTag]('mc-clip', { type: typeNames.get(Class), options: this.attrs });
    scenesFromScript.set(tag, this[sceneOf]());
    return tag;
  }
}
