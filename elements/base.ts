import { ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';
import { withOrigin, writtenOn, type Definition } from '../src/core/definition/index.js';
import { prefetchFeatures } from '../src/core/playback/index.js';
import { fault, squash, type Report } from '../src/core/problems/index.js';
import { adopt, ancestorsInReach, contain, gateAround, leaveBudget, whenOpen } from '../src/core/scene/index.js';
import { clean, isOn } from '../src/core/values/index.js';
import { cloakUntil } from './cloak.js';
import { checkMedia, watchMedia } from './media.js';

/** Reads a boolean attribute, for which `"false"` is false. */
export const flag = { fromAttribute: isOn };

/** What the elements ask of one another. Symbols keep it out of their public interface. */
export const kind = Symbol();
export const written = Symbol();
export const content = Symbol();
export const changed = Symbol();
export const owner = Symbol();
export const box = Symbol();
export const holdsTags = Symbol();
export const shown = Symbol();
export const mediaChanged = Symbol();
export const waitsAtGate = Symbol();

/** Whether a node is one of the tags that a definition is made of. */
export const isPart = (node: Node): node is MotionElement => kind in node;

/** A server writes the property `playbackRate` as the attribute `playbackrate`. This leads back to `playback-rate`. */
const unhyphenated = new Map<string, string>();

/** What all the tags share: attributes go in, under any spelling, and a definition comes out. */
export abstract class MotionElement extends ReactiveElement {
  static override get observedAttributes(): string[] {
    const names = super.observedAttributes;
    for (const name of names) unhyphenated.set(squash(name), name);
    return [...new Set([...names.flatMap((name) => [name, `data-${name}`]), ...names.map(squash)])];
  }

  /** The kind of its definition. A tag that is content, like a connector, has none. */
  [kind]?: Definition['kind'];

  /** False for a tag that holds no others. Those that the parser put inside it, because it was left open, belong further out. */
  [holdsTags] = true;
  /** How it is laid out, unless the page says otherwise. */
  [box] = 'display:contents';

  /** The element that hears of this one's changes. */
  [owner]?: MotionElement;

  #internals?: ElementInternals;
  #isWaiting = false;

  override attributeChangedCallback(spelling: string, old: string | null, value: string | null): void {
    if (old === value) return;
    const name = unhyphenated.get(spelling) ?? spelling.replace(/^data-/, '');
    const text = writtenOn(this, name) ?? this.getAttribute(squash(name));
    super.attributeChangedCallback(name, old, text);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adopt(this.shadowRoot!, `:host{${this[box]}}:host([hidden]:not([hidden=until-found])){display:none}`);
    if (this[waitsAtGate]()) this[owner] = [...ancestorsInReach(this)].find(isPart);
    else this.#join();
  }

  #join(): void {
    contain(this);
    this[owner] = [...ancestorsInReach(this)].find(isPart);
    this[changed]();
    const ready = this[shown];
    if (!ready) return;
    cloakUntil(ready, this);
    // The optional stylesheet hides clips until this state. In a document that does not define the tag, it cannot be set.
    ready.then(() => (this.#internals ??= this.attachInternals()).states.add('ready')).catch(() => {});
  }

  /** What a framework must take over before this tag may start: a part around it, or one of its own tags. */
  #gate(): Element | undefined {
    const inside = this.firstElementChild ? [...this.querySelectorAll('[defer-hydration]')] : [];
    return gateAround(this) ?? inside.find(({ localName }) => /^mc-(?!clip|geom)/.test(localName));
  }

  /** Whether it may not start yet. It starts by itself when it may. */
  [waitsAtGate](): boolean {
    if (!this.#gate()) return false;
    if (this.#isWaiting) return true;
    this.#isWaiting = true;
    prefetchFeatures(this);
    const joined = new Promise<void>((resolve) => {
      const join = (): void => {
        this.#isWaiting = false;
        if (this.isConnected) this.#join();
        resolve(this[shown]);
      };
      whenOpen(() => this.#gate(), join);
    });
    if (this[shown]) cloakUntil(joined, this);
    return true;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    watchMedia(this, () => {});
    this.#isWaiting = false;
    leaveBudget(this);
    this[changed]();
    this[owner] = undefined;
  }

  override requestUpdate(
    name?: PropertyKey,
    old?: unknown,
    options?: PropertyDeclaration,
    ...rest: [boolean?, unknown?]
  ): void {
    super.requestUpdate(name, old, options, ...rest);
    // Constructors set properties too, before a subclass has its fields. There is no render root until then.
    if (name && this.renderRoot && !Object.is(old, this[name as keyof this])) this[changed](this);
  }

  /** Passes word of a change up to whatever compiles this element. `edited` is a tag of which only a property changed. */
  [changed](edited?: Element): void {
    this[owner]?.[changed](edited);
  }

  /** Its `media` has begun or ceased to match. */
  [mediaChanged](): void {
    this[changed]();
  }

  /** For a tag that works by itself, resolves once its first frame is on the page. */
  get [shown](): Promise<void> | undefined {
    return undefined;
  }

  /** The nodes that its definition is bound to. */
  [content](): ParentNode[] {
    return [];
  }

  /**
   * The properties that are set, as plain data.
   * @param raw What the author wrote, for properties whose getters give something else.
   */
  [written](raw: Record<string, unknown> = {}): Record<string, unknown> {
    // Properties that were set before the tag was defined arrive with Lit's first update.
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    const data: Record<string, unknown> = { kind: this[kind] };
    for (const [key, options] of (this.constructor as typeof ReactiveElement).elementProperties as Map<
      string,
      PropertyDeclaration
    >) {
      const value = options.noAccessor ? raw[key] : this[key as keyof this];
      const isDefault = options.converter && isOn(value) === (key === 'keep');
      if (value != null && !isDefault) data[key] = value;
    }
    return data;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }
}

const TIMES = new Set(['at', 'duration', 'delay', 'hiatus', 'poster']);

const isOfAnyElement = (attribute: string): boolean =>
  attribute in HTMLElement.prototype || /^(class$|defer-hydration$|data-|aria-)/.test(attribute);

/** An element's definition, without its children. Whatever looks like a slip of the pen goes to `report`. */
export function define<Kind extends Definition>(element: MotionElement, report: Report): Kind {
  const definition = withOrigin(element[written]() as unknown as Kind, {
    element,
    content: () => element[content](),
    changed: () => element[changed](),
  });
  watchMedia(element, () => element[mediaChanged]());
  checkMedia(element, definition, report);
  const known = (element.constructor as typeof MotionElement).observedAttributes;
  for (const name of element.getAttributeNames().filter((one) => !known.includes(one) && !isOfAnyElement(one))) {
    const documented = known.filter((one) => (unhyphenated.get(one) ?? one) === one);
    report(fault('unknownAttribute', name, documented).in(name), definition);
  }
  for (const [key, value] of Object.entries(definition)) {
    if (TIMES.has(key) && /^(\d?[.,]\d\d?|[2-9])$/.test(clean(value))) {
      report(fault('meantSeconds', key, clean(value)).in(key), definition);
    }
  }
  return definition;
}
