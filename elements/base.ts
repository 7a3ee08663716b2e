import { css, ReactiveElement, type CSSResultGroup, type PropertyDeclaration } from '@lit/reactive-element';
import { bindings, type Binding, type Definition } from '../src/definition/definition.js';
import { isOn } from '../src/values/text.js';

/** Reads a boolean attribute, for which `"false"` is false. */
export const flag = { fromAttribute: isOn };

/** What the elements ask of one another. Symbols keep it out of their public interface. */
export const read = Symbol();
export const changed = Symbol();

/** The clip that each isolated scene belongs to. */
export const sceneOwners = new WeakMap<Node, Element>();

/** The ancestors of `node`, nearest first. They lead out of an isolated scene, but out of no other shadow root. */
export function* ancestors(node: Node): Generator<Node> {
  for (let parent: Node | undefined = node; (parent = parent.parentNode ?? sceneOwners.get(parent));) yield parent;
}

/** What all the tags share: attributes go in, under either spelling, and a definition comes out. */
export abstract class MotionElement extends ReactiveElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: contents;
    }
    :host([hidden]) {
      display: none;
    }
  `;

  static override get observedAttributes(): string[] {
    return super.observedAttributes.flatMap((name) => [name, `data-${name}`]);
  }

  /** The element that hears of this one's changes. */
  #owner?: MotionElement;

  override attributeChangedCallback(spelling: string, old: string | null, value: string | null): void {
    const name = spelling.replace(/^data-/, '');
    if (old !== value)
      super.attributeChangedCallback(name, old, this.getAttribute(name) ?? this.getAttribute(`data-${name}`));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#owner = undefined;
    for (const ancestor of ancestors(this)) {
      if (!(ancestor instanceof MotionElement)) continue;
      this.#owner = ancestor;
      break;
    }
    this[changed]();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[changed]();
    this.#owner = undefined;
  }

  override requestUpdate(
    name?: PropertyKey,
    old?: unknown,
    options?: PropertyDeclaration,
    ...rest: [boolean?, unknown?]
  ): void {
    super.requestUpdate(name, old, options, ...rest);
    // Constructors set properties too, before a subclass has its fields. There is no render root until then.
    if (name && this.renderRoot && !Object.is(old, this[name as keyof this])) this[changed]();
  }

  /** Passes word of a change up to whatever compiles this element. */
  [changed](): void {
    this.#owner?.[changed]();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }

  /** A definition with the properties that are set, tied to this element. */
  protected define<Kind extends Definition>(own: Partial<Kind>, content: Binding['content'] = () => []): Kind {
    // Properties that were set before the tag was defined arrive with Lit's first update.
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    const definition: Record<string, unknown> = { kind: own.kind };
    for (const [key, options] of (this.constructor as typeof ReactiveElement).elementProperties) {
      const value = key in own ? own[key as keyof Kind] : this[key as keyof this];
      const isDefault = options.converter && isOn(value) === (key === 'keep');
      if (options.attribute !== false && value != null && !isDefault) definition[key as string] = value;
    }
    if ('children' in own) definition.children = own.children;
    bindings.set(definition as unknown as Kind, { element: this, content });
    return definition as unknown as Kind;
  }
}
