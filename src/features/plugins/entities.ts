import type { EffectDefinition } from '../../core/definition/index.js';
import { isA, parseSelector } from '../../core/scene/index.js';
import type { ReadContext, Reader } from '../../core/timeline/index.js';

const values = new WeakMap<Element, unknown>();
const byNode = new WeakMap<Node, Entities>();

/** What a target stands for: an entity, or else the element itself. */
export const entityOf = (target: Element): unknown => (values.has(target) ? values.get(target) : target);

/** The entities of the custom clip that a scene's root, or an entity's stand-in, belongs to. */
export const entitiesAt = (root: Node): Entities | undefined => byNode.get(root);

/**
 * The things in a custom clip that effects can pick. Each has an element that stands in for it, off the
 * page, so that the browser matches selectors and the one compiler sees nothing but elements.
 */
export class Entities {
  /** Reads effects that have no `type`, for a clip that knows how to animate its own entities. */
  animator?: (definition: EffectDefinition, context: ReadContext) => Reader;
  /** Whatever the clip wants its effects to have. */
  context?: unknown;

  readonly #standIns = new DocumentFragment();
  readonly #byId = new Map<string, Element>();

  /** @param onSet Is told of each entity, and whether its id was taken already. */
  constructor(
    root: Node,
    private readonly onSet: (id: string, isTaken: boolean) => void,
  ) {
    byNode.set(root, this);
  }

  /** Returns the stand-in. */
  set(id: string, entity: unknown, classes: string[] = []): Element {
    this.onSet(id, this.#byId.has(id));
    const standIn = this.#byId.get(id) ?? this.#standIns.appendChild(document.createElement('entity'));
    Object.assign(standIn, { id, className: classes.join(' ') });
    this.#byId.set(id, standIn);
    values.set(standIn, entity);
    byNode.set(standIn, this);
    return standIn;
  }

  /** Entities as published plugins look them up. */
  records(selector: string): { id: string; entity: unknown; classes: string[] }[] {
    return this.#match(selector).map((standIn) => ({
      id: standIn.id,
      entity: values.get(standIn),
      classes: [...standIn.classList],
    }));
  }

  /** An entity that is an element is its own target, so that CSS effects work on it too. */
  select(selector: string): Element[] {
    return this.#match(selector).map((standIn) => {
      const entity = values.get(standIn);
      return isA(entity, Element) ? entity : standIn;
    });
  }

  /** An id may be any text, such as a UUID, which CSS would not take. */
  #match(selector: string): Element[] {
    const named = selector.startsWith('#') && this.#byId.get(selector.slice(1));
    if (named) return [named];
    return /^#[\w-]+$/.test(selector) ? [] : [...this.#standIns.querySelectorAll(parseSelector(selector))];
  }
}
