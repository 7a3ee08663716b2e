import { bindings, type ClipDefinition } from '../../core/definition/definition.js';
import type { StoredClip } from '../../core/definition/stored.js';
import { Slot } from '../../core/extension-point.js';
import { attempt, blame, Fault, type Report } from '../../core/problems/fault.js';
import { Loading } from '../../core/problems/loading.js';
import { ancestors } from '../../core/scene/ancestors.js';
import { sceneHosts } from '../../core/scene/match.js';
import { watchLayout } from '../../core/scene/page.js';
import { templateOf, type Scene, type SceneHost } from '../../core/scene/scene-types.js';
import { unwatched, watch } from '../../core/scene/watch.js';
import { lotOf, randomSequence } from '../../core/values/context.js';
import { parseParams, type Params } from '../../core/values/params.js';
import { clean } from '../../core/values/text.js';
import { absolute, Download } from '../files/index.js';
import { PluginCanvas } from '../plugins/index.js';
import type { ClipFile } from './clip-files/index.js';
import { Fonts } from './fonts.js';
import { Frame, readSize } from './frame.js';
import { faultsFromScript, placeChildren } from './from-script.js';
import { IsolatedScene } from './isolated-scene.js';
import { fault } from './messages.js';
import { nodesOf } from './templates/render.js';

/** Loads a JSON definition or an HTML fragment. It rejects with a fault. */
export const fileLoader = new Slot<(address: string) => Promise<ClipFile>>('clip files');

/** Files may load files this many levels down. */
const MAX_DEPTH = 4;

const BOARD_WIDTH = '640px';

/** What only the page may say of a clip, whatever its file says. */
const PAGE_ONLY = ['src', 'scope', 'at', 'name', 'debug'];

/** Addresses are parted by spaces, or by a comma and a space: a font service's own addresses hold commas. */
const addressesIn = (fonts: unknown): string[] =>
  [fonts ?? []]
    .flat()
    .flatMap((entry) =>
      clean(entry)
        .replace(/^\[|\]$|"/g, ' ')
        .split(/,? +|,(?=https?:|\.{0,2}\/)|(?<=\.css),/),
    )
    .filter((address) => address && address !== ',');

/** Whatever a clip shows in its own shadow root: an isolated scene, a clip file, or a frame that scales. */
export class Stage implements Scene {
  /** The parameters in force, when some came from a file. */
  params?: Params;

  readonly #frame = new Frame();
  readonly #slot: HTMLSlotElement;
  readonly #source = new Download((address) => {
    const outer = [...ancestors(this.host.element)].filter((node) => sceneHosts.has(node) && 'src' in node && node.src);
    if (outer.length >= MAX_DEPTH) throw fault('filesTooDeep', MAX_DEPTH);
    return fileLoader.get()(address);
  });
  readonly #fonts: Fonts;
  /** Set when a plugin draws the scene. */
  #canvas?: PluginCanvas;
  #isolated?: IsolatedScene;
  #file?: ClipFile;
  /** What the scene was last made from. */
  #stamped?: [source: object, values: string, home: Document];

  constructor(private readonly host: SceneHost) {
    this.#fonts = new Fonts(host.element, host.invalidate);
    this.#slot = host.element.shadowRoot!.querySelector('slot')!;
    this.#slot.replaceWith(this.#frame.element);
    this.#frame.canvas.append(this.#slot);
  }

  get drawing(): unknown {
    return this.#canvas?.scene;
  }

  get isolated(): ShadowRoot | undefined {
    return this.#isolated?.root;
  }

  /** A custom clip's own children, such as captions, are part of its scene. */
  get roots(): ParentNode[] {
    return this.#canvas
      ? [this.#canvas.root, this.isolated ?? this.host.element]
      : [this.isolated ?? this.host.element];
  }

  update(definition: ClipDefinition, report: Report, signal: AbortSignal): void {
    const template = templateOf(this.host.element);
    const isBoard = bindings.get(definition)!.kind === 'geom-board';
    this.#load(definition, report);
    const [width, height] = (['width', 'height'] as const).map((key) =>
      attempt(report, definition, () => blame(key, () => readSize(definition[key], key))),
    );
    const isCustom = !!definition.type || isBoard;
    attempt(report, definition, () => this.#stamp(definition, template, report));
    if (!isCustom) {
      this.#canvas?.remove();
      this.#canvas = undefined;
    } else if (!this.#canvas) {
      this.#canvas = new PluginCanvas(this.host);
      this.#frame.canvas.prepend(this.#canvas.element);
    }
    // A scene that measures its room must find it in place.
    this.#frame.resize(width ?? (isBoard ? BOARD_WIDTH : undefined), height);
    attempt(report, definition, () =>
      this.#canvas?.update([this.isolated ?? this.host.element], definition, report, signal),
    );
    for (const error of [...(this.#isolated?.errors ?? []), faultsFromScript.get(this.host.element) ?? []].flat())
      report(error, definition);
    if (this.isolated)
      attempt(report, definition, () => unwatched(() => placeChildren(this.host.element, this.isolated!)));

    const restamp = (): void => {
      this.#stamped = undefined;
      this.host.invalidate();
    };
    for (const source of template ? [template, template.content] : []) watch(source, restamp, signal);

    const asked = addressesIn(definition.fonts);
    const failures = this.#fonts.update([...asked, ...(this.#isolated?.links ?? [])], this.#isolated?.styles ?? []);
    // A linked stylesheet still applies when its server will not let script read it.
    for (const [address, error] of failures)
      if (asked.includes(address)) report(error instanceof Fault ? error.in('fonts') : error, definition);
    for (const family of this.#fonts.refused) report(fault('siteFont', family), definition);
    // A stylesheet of the site's that comes late may use one of the same names.
    if (this.#fonts.isGuest)
      watchLayout([this.host.element.ownerDocument], (restyles) => restyles && this.host.invalidate(), signal);
    this.#fonts.await();
  }

  forgetParams(): void {
    this.params = undefined;
  }

  /** What a loaded clip exports: its file, with what the tag adds. */
  exported(own: StoredClip): StoredClip | undefined {
    if (!this.#file) return;
    const stored = structuredClone(this.#file.stored);
    for (const [key, value] of Object.entries(own)) {
      if (key === 'children') stored.children = [...(stored.children ?? []), ...own.children!];
      else if (key === 'params' && this.params) stored.params = JSON.parse(JSON.stringify(this.params));
      else if (key !== 'src' && key !== 'scene') stored[key] = value;
    }
    return stored;
  }

  leave(): void {
    this.#frame.leave();
    this.#canvas?.leave();
    this.#fonts.remove();
  }

  /** Loads the clip's file, and fills in from it what the tag does not say. */
  #load(definition: ClipDefinition, report: Report): void {
    const src = clean(definition.src ?? '');
    try {
      this.#file = src ? blame('src', () => this.#source.read(src)) : undefined;
    } catch (error) {
      report(error, definition);
      if (!(error instanceof Loading)) this.#file = undefined;
    }
    this.#slot.hidden = !!this.#file;
    this.params = undefined;
    if (!this.#file) return;

    const { stored, removed, base, doubt, keys } = this.#file;
    const own = definition as unknown as Record<string, unknown>;
    own.params = this.params = attempt(report, definition, () =>
      blame('params', () => ({ ...parseParams(stored.params as string), ...parseParams(definition.params) })),
    );
    own.fonts ??= addressesIn(stored.fonts).map((address) => absolute(address, base));
    for (const key of this.host.properties) {
      if (!PAGE_ONLY.includes(key) && stored[key] != null) own[key] ??= stored[key];
    }
    const { properties } = this.host;
    if (stored.kind !== bindings.get(definition)!.kind && stored.kind !== 'clip')
      report(fault('wrongTag', stored.kind).in('src'), definition);
    else
      for (const key of keys)
        if (!properties.includes(key))
          report(fault('unknownKey', key, [...properties, 'scene', 'children']).in('src'), definition);
    if (doubt) report(doubt.in('src'), definition);
    if (removed.length) report(fault('sanitized', removed).in('src'), definition);
    if (stored.scope && !definition.scope) report(fault('scopeInFile', String(stored.scope)).in('src'), definition);
  }

  #stamp(definition: ClipDefinition, template: HTMLTemplateElement | undefined, report: Report): void {
    const source = this.#file ?? template;
    if (!source) {
      this.#isolated?.element.remove();
      this.#isolated = this.#stamped = undefined;
      return;
    }
    if (!this.#isolated) this.#frame.canvas.prepend((this.#isolated = new IsolatedScene(this.host.element)).element);
    const home = this.host.element.ownerDocument;
    const params = attempt(report, definition, () => blame('params', () => parseParams(definition.params))) ?? {};
    const seed = clean(definition.seed ?? '') || `${lotOf(this.host.element)}`;
    const values =
      attempt(
        () => {},
        definition,
        () => JSON.stringify([seed, params]),
      ) ?? `${Math.random()}`;
    if (this.#stamped?.[0] === source && this.#stamped[1] === values && this.#stamped[2] === home) return;
    const nodes = this.#file ? [...this.#file.fragment.childNodes] : nodesOf(template!);
    this.#isolated.stamp(
      nodes,
      { variables: { params, initParams: params }, random: randomSequence(seed) },
      this.#file?.base,
    );
    this.#stamped = [source, values, home];
  }
}
