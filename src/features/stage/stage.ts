import type { ClipDefinition, StoredClip } from '../../core/definition/index.js';
import { attempt, blame, Fault, unlessWaiting, type Report } from '../../core/problems/index.js';
import { templateOf, unwatched, watch, watchLayout, type Scene, type SceneHost } from '../../core/scene/index.js';
import { clean, lotOf, parseParams, randomSequence, type Params } from '../../core/values/index.js';
import { Frame, sizeOf } from '../frame/index.js';
import { composedTypeOf, PluginCanvas, type Dress } from '../plugins/index.js';
import type { ClipFile } from './clip-file.js';
import { addressesIn, Fonts } from './fonts.js';
import { faultsFromScript } from './from-script.js';
import { IsolatedScene } from './isolated-scene.js';
import { fault } from './messages.js';
import { placeChildren } from './places.js';
import { Composition, stampMarkup } from './plugin-scenes.js';
import { Source } from './source.js';
import { stamp, type Stamped, type Stamping } from './stamp.js';
import { nodesOf } from './templates/render.js';

const BOARD_WIDTH = '640px';

/** Whatever a clip shows in its own shadow root: an isolated scene, a clip file, or a plugin's drawing. */
export class Stage implements Scene {
  readonly #frame: Frame;
  readonly #source: Source;
  readonly #composition = new Composition();
  readonly #fonts: Fonts;
  /** Set when a plugin draws the scene. */
  #canvas?: PluginCanvas;
  /** The markup that it drew over. */
  #dressed?: Stamped & { fonts: string[] };
  /** Set when a plugin composes the scene. */
  #composed?: ClipFile;
  #isolated?: IsolatedScene;
  /** What the isolated scene was last made from. */
  #ingredients?: unknown[];

  constructor(private readonly host: SceneHost) {
    this.#source = new Source(host);
    this.#fonts = new Fonts(host.element, host.invalidate);
    this.#frame = new Frame(host.element);
  }

  get params(): Params | undefined {
    return this.#source.params;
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
    const { element } = this.host;
    const complain = (error: unknown): void => report(error, definition);
    const template = templateOf(element);
    const isBoard = definition.tag === 'geom-board';
    this.#source.load(definition, report);
    this.#frame.slot.hidden = !!this.#source.file;
    this.#compose(definition, report);
    const [width, height] = sizeOf(definition, report);
    attempt(report, definition, () => this.#stamp(definition, template, report));
    this.#setCanvas(isBoard || (!!definition.type && !composedTypeOf(definition)));
    // A scene that measures its room must find it in place.
    this.#frame.resize(width ?? (isBoard ? BOARD_WIDTH : undefined), height);
    const dress: Dress = (parent, markup) => {
      this.#canvas!.root.adoptedStyleSheets = [];
      this.#dressed = markup && {
        ...stampMarkup(parent, markup, this.#stamping(definition, report)),
        fonts: markup.fonts,
      };
    };
    attempt(report, definition, () =>
      this.#canvas?.update([this.isolated ?? element], definition, report, signal, dress),
    );
    [...this.#stamped.flatMap(({ errors }) => errors), ...(faultsFromScript.get(element) ?? [])].forEach(complain);
    if (this.isolated) unwatched(() => placeChildren(element, this.isolated!, complain));
    if (this.#canvas) this.#frame.fit();
    if (this.#composed && this.#hasNoRoom()) complain(fault('noRoom').in('type'));

    const restamp = (): void => {
      this.#ingredients = undefined;
      this.host.invalidate();
    };
    for (const source of template ? [template, template.content] : []) watch(source, restamp, signal);
    this.#loadFonts(addressesIn([definition.fonts ?? [], this.#dressed?.fonts ?? []].flat()), complain, signal);
  }

  forgetParams(): void {
    this.#source.params = undefined;
  }

  exported(own: StoredClip): StoredClip | undefined {
    return this.#source.exported(own);
  }

  leave(): void {
    this.#frame.leave();
    this.#canvas?.leave();
    this.#fonts.remove();
  }

  get #stamped(): Stamped[] {
    return [this.#isolated?.stamped ?? [], this.#dressed ?? []].flat();
  }

  #hasNoRoom(): boolean {
    const { element } = this.#frame;
    return !!element.offsetWidth && !element.offsetHeight;
  }

  /** The old scene stays while a new one is on its way. */
  #compose(definition: ClipDefinition, report: Report): void {
    this.#composed = unlessWaiting(
      () => attempt(report, definition, () => this.#composition.read(definition, report)),
      () => this.#composed,
    );
  }

  #setCanvas(isNeeded: boolean): void {
    if (!isNeeded) {
      this.#canvas?.remove();
      this.#canvas = this.#dressed = undefined;
    } else if (!this.#canvas) {
      this.#canvas = new PluginCanvas(this.host);
      this.#frame.canvas.prepend(this.#canvas.element);
    }
  }

  #loadFonts(asked: string[], complain: (error: unknown) => void, signal: AbortSignal): void {
    const [links, styles] = (['links', 'styles'] as const).map((key) => this.#stamped.flatMap((part) => part[key]));
    // A linked stylesheet still applies when its server will not let script read it.
    for (const [address, error] of this.#fonts.update([...asked, ...links], styles))
      if (asked.includes(address)) complain(error instanceof Fault ? error.in('fonts') : error);
    for (const family of this.#fonts.refused) complain(fault('siteFont', family));
    // A stylesheet of the site's that comes late may use one of the same names.
    if (this.#fonts.isGuest)
      watchLayout([this.host.element.ownerDocument], (restyles) => restyles && this.host.invalidate(), signal);
    this.#fonts.await();
  }

  /** `values` changes whenever the same template would come out differently. */
  #stamping(definition: ClipDefinition, report: Report): Stamping & { values: string } {
    const clip = this.host.element;
    const params = attempt(report, definition, () => blame('params', () => parseParams(definition.params))) ?? {};
    const seed = clean(definition.seed ?? '') || `${lotOf(clip)}`;
    const values =
      attempt(
        () => {},
        definition,
        () => JSON.stringify([seed, params]),
      ) ?? `${Math.random()}`;
    const scope = { variables: { params, initParams: params }, random: randomSequence(seed), joinsText: true };
    return { clip, scope, values, base: this.#source.file?.base };
  }

  #stamp(definition: ClipDefinition, template: HTMLTemplateElement | undefined, report: Report): void {
    const sources = [this.#composed, this.#source.file ?? template].filter((source) => !!source);
    if (!sources.length) {
      this.#isolated?.element.remove();
      this.#isolated = this.#ingredients = undefined;
      return;
    }
    if (!this.#isolated) {
      this.#isolated = new IsolatedScene(this.host.element);
      this.#frame.canvas.prepend(this.#isolated.element);
    }
    const stamping = this.#stamping(definition, report);
    const ingredients = [sources[0], sources[1], stamping.values, this.host.element.ownerDocument];
    if (this.#ingredients?.every((earlier, index) => earlier === ingredients[index])) return;
    const nodes = sources.flatMap((source) =>
      'fragment' in source ? [...source.fragment.childNodes] : nodesOf(source),
    );
    this.#isolated.stamped = stamp(this.#isolated.root, nodes, stamping);
    this.#ingredients = ingredients;
  }
}
