/** The classes that a plugin's effects extend. */
import { kebabCase } from '../../src/core/problems/index.js';
import { decompose, TRANSFORM_PARTS } from '../../src/core/properties/index.js';
import { tidy } from '../../src/core/values/index.js';
import {
  registerEffectType,
  setBlocked,
  type EffectInstance,
  type PluginContext,
} from '../../src/features/plugins/index.js';
import { Incident, makeTag, tagWith, type Attrs, type Props } from '../incident.js';
import { entries, lacksOf, type PluginEntry } from './entry.js';

export type EffectClass = new (attrs: Attrs, props: Props) => Effect<unknown>;

let unnamed = 0;

export function registerEffect(Class: EffectClass, entry: PluginEntry): void {
  const { plugin, names, rules, compositeAttributes } = entry;
  entries.set(Class, entry);
  registerEffectType(names, {
    plugin,
    rules,
    plays: Class.prototype instanceof MediaPlayback,
    lacks: lacksOf(Class),
    create(attrs, props) {
      const effect = new Class(attrs, props);
      effect.compoAttributes = { ...effect.compoAttributes, ...compositeAttributes };
      return effect;
    },
  });
}

/** The base of a plugin's effects. There is one instance for each target and attribute. */
export class Effect<Target = HTMLElement, Value = unknown> extends Incident implements EffectInstance {
  /** The element, or the custom clip's entity. */
  element!: Target;
  attributeKey!: string;
  /** From `initialValues`, else where earlier effects left the attribute, else the scratch value. */
  initialValue!: Value;
  targetValue!: Value;
  context!: PluginContext<ParentNode>;
  /** The parts of each attribute that has some. Those that an effect leaves out are filled in. */
  compoAttributes: Record<string, string[]> = {};

  /** Called before the scratch value is asked for. It may complete `targetValue`. */
  onInitialise(): void {}

  /** The attribute's value before any effect. */
  getScratchValue(): Value {
    return 0 as Value;
  }

  /** Called once, before the first `onProgress`. */
  onGetContext(): void {}

  /** Draws the attribute. It must depend on nothing but the time that it is given, which is already eased. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  onProgress(_milliseconds: number): void {}

  /** Has the clip wait, until `unblock`. */
  setBlock(): void {
    setBlocked(this, true);
  }

  unblock(): void {
    setBlocked(this, false);
  }

  getFraction(milliseconds: number): number {
    return milliseconds / Number(this.props.duration);
  }

  [makeTag](): HTMLElement {
    const Class = this.constructor as EffectClass;
    if (!entries.has(Class)) {
      const name = `${Class.name}-${++unnamed}`;
      registerEffect(Class, { plugin: 'script', names: [`script.${name}`, name] });
    }
    const { animatedAttrs: to, initialValues: from, ...options } = this.attrs;
    return tagWith('mc-effect', this.props, { type: entries.get(Class)!.names[0], from, to, options });
  }
}

/** The base of an effect that plays media. It takes `props` alone, or `attrs` and `props`. */
export class MediaPlayback<Target = unknown> extends Effect<Target> {
  constructor(attrsOrProps: Attrs = {}, props?: Props) {
    super(attrsOrProps, props ?? attrsOrProps);
  }

  /** Starts the media, which then keeps its own time. `onProgress` is called only when it must go somewhere else. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  play(_milliseconds: number): unknown {
    return true;
  }

  stop(): void {}
}

/** These repeat what other parts say, so they start from neutral values. */
const TRANSFORM_SHORTHANDS = { rotate: '0deg', scale: 1 };

/** The base of an effect that animates CSS by its own means. Its scratch values are the target's computed ones. */
export class ExtendableCSSEffect extends Effect {
  override compoAttributes = { transform: [...TRANSFORM_PARTS, ...Object.keys(TRANSFORM_SHORTHANDS)] };

  override getScratchValue(): unknown {
    const key = this.attributeKey;
    const style = getComputedStyle(this.element);
    if (key !== 'transform')
      return style.getPropertyValue(key.startsWith('--') ? key : kebabCase(key)) || this.element.getAttribute(key);
    const amounts = decompose(new DOMMatrix(style.transform)).map(tidy);
    const withUnit = (part: string, amount: number): unknown =>
      part.startsWith('scale') ? amount : amount + (part.startsWith('translate') ? 'px' : 'deg');
    const parts = Object.fromEntries(TRANSFORM_PARTS.map((part, index) => [part, withUnit(part, amounts[index])]));
    // An effect that turns its target in the plane mostly says `rotate`.
    return { ...parts, ...TRANSFORM_SHORTHANDS, rotate: parts.rotateZ, rotateZ: '0deg' };
  }
}
