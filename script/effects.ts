import { picksEntities } from '../src/core/scene/index.js';
import { thrownBy } from './check.js';
import { Container, faults, Incident, makeTag, populate, tagWith, type Attrs, type Props } from './incident.js';
import type { EffectClass } from './plugins/effects.js';
import { checkedAttrs } from './plugins/entry.js';

let cssCore: EffectClass | undefined;

/** Has a plugin's class draw every `CSSEffect` that is added from now on. With no class, the browser draws them again. */
export function setCSSCore(Class?: EffectClass): void {
  cssCore = Class;
}

/** Animates CSS properties, from `initialValues` to `animatedAttrs`. */
export class CSSEffect extends Incident {
  [makeTag](): HTMLElement {
    if (cssCore) return new cssCore(this.attrs, this.props)[makeTag]();
    return tagWith('mc-effect', this.props, { from: this.attrs.initialValues, to: this.attrs.animatedAttrs });
  }
}

/** Holds incidents, each at its own time. */
export class Group extends Container {
  constructor(attrs: Attrs = {}, props?: Props) {
    super(attrs, props ?? attrs);
  }

  [makeTag](): HTMLElement {
    return tagWith('mc-group', this.props);
  }
}

interface Part {
  incidentClass: new (attrs: never, props: never) => Incident;
  attrs?: Attrs;
  props?: Props;
  position?: number | string;
}

/** Runs its `incidents` once for each match of its selector. A plugin's subclass gives them by a getter. */
export class Combo extends Group {
  readonly #faults: unknown[] = [];

  constructor(attrs: { incidents: Part[] } | Attrs, props: Props = {}) {
    super(attrs, props);
  }

  get incidents(): Part[] {
    return this.attrs.incidents as Part[];
  }

  override [populate](): void {
    this.#faults.push(...thrownBy(() => (this.attrs = checkedAttrs(this))));
    for (const { incidentClass, attrs = {}, props = {}, position } of this.#faults.length ? [] : this.incidents) {
      const part = new incidentClass(attrs as never, props as never);
      if (!this.addIncident(part, position).result)
        this.#faults.push(...part[faults](picksEntities(this.props.selector)));
    }
  }

  override [faults](picksEntities: boolean): unknown[] {
    return [...super[faults](picksEntities), ...this.#faults];
  }
}

/** Plays a preset on the element or entity with an id, wherever the caller put that. */
function presence(preset: string, { attrs, props }: Incident<Props & { mcid?: string }>): HTMLElement {
  const id = (attrs.definition as Props | undefined)?.id ?? attrs.mcid ?? props.mcid;
  return tagWith('mc-effect', { selector: id ? `!#${CSS.escape(String(id))}` : undefined, ...props }, { preset });
}

/** Shows an element or entity that the clip already has, from this time on. */
export class AddElement extends Incident<Props & { mcid?: string }> {
  [makeTag](): HTMLElement {
    return presence('appear', this);
  }
}

/** Hides an element or entity from this time on. */
export class RemoveElement extends Incident<Props & { mcid?: string }> {
  [makeTag](): HTMLElement {
    return presence('disappear', this);
  }
}
