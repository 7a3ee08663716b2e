import type { Rules } from '../src/core/definition/rules.js';
import { registerEffectType, type EffectInstance } from '../src/features/plugins/index.js';
import { Container, Incident, makeTag, tagWith, type Attrs, type Props } from './incident.js';

/** Animates CSS properties, from `initialValues` to `animatedAttrs`. */
export class CSSEffect extends Incident {
  [makeTag](): HTMLElement {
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

/** Runs its `incidents` once for each match of its selector. */
export class Combo extends Group {
  constructor(attrs: { incidents: Part[] }, props: Props = {}) {
    super(attrs, props);
    for (const part of attrs.incidents)
      this.addIncident(new part.incidentClass((part.attrs ?? {}) as never, (part.props ?? {}) as never), part.position);
  }
}

/** The id of the element or entity, wherever the caller put it. */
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

export type EffectClass = new (attrs: Attrs, props: Props) => Effect<unknown>;

const typeNames = new WeakMap<object, string>();
let unnamed = 0;

export function registerEffect(Class: EffectClass, plugin: string, name: string, rules?: Rules): void {
  typeNames.set(Class, `${plugin}.${name}`);
  registerEffectType([`${plugin}.${name}`, name], { plugin, rules, create: (attrs, props) => new Class(attrs, props) });
}

/** The base of a plugin's effects. There is one instance for each target and attribute. */
export class Effect<Target = HTMLElement, Value = unknown> extends Incident implements EffectInstance {
  /** The element, or the custom clip's entity. */
  element!: Target;
  attributeKey!: string;
  /** From `initialValues`, else where earlier effects left the attribute, else the scratch value. */
  initialValue!: Value;
  targetValue!: Value;
  context: unknown;

  /** The attribute's value before any effect. */
  getScratchValue(): Value {
    return 0 as Value;
  }

  /** Called once, before the first `onProgress`. */
  onGetContext(): void {}

  /** Draws the attribute. It must depend on nothing but the time that it is given, which is already eased. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  onProgress(_milliseconds: number): void {}

  getFraction(milliseconds: number): number {
    return milliseconds / Number(this.props.duration);
  }

  [makeTag](): HTMLElement {
    const Class = this.constructor as EffectClass;
    if (!typeNames.has(Class)) registerEffect(Class, 'script', `${Class.name}-${++unnamed}`);
    const { animatedAttrs: to, initialValues: from, ...options } = this.attrs;
    return tagWith('mc-effect', this.props, { type: typeNames.get(Class), from, to, options });
  }
}
