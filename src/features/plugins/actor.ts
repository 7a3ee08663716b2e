import { unwatched } from '../../core/scene/index.js';
import type { Blocks } from './blocks.js';
import type { EffectInstance } from './registry.js';

/** Values travel through the compiler as JSON. */
export const encode = (value: unknown): string => JSON.stringify(value) ?? 'null';

/** One effect on one attribute of one target. Its plugin's script cannot break anything else. */
export class Actor {
  readonly instance: EffectInstance;
  /** An instance may prepare for its two values in `onGetContext`, so other values get another. */
  readonly #prepared = new Map<string, EffectInstance>();
  #hasFailed = false;

  constructor(
    private readonly create: () => EffectInstance,
    private readonly fail: (error: unknown) => void,
    readonly blocks: Blocks,
  ) {
    this.instance = this.#create();
  }

  get duration(): number {
    return Number(this.instance.props.duration);
  }

  scratch(): unknown {
    let value: unknown;
    this.#guard(() => (value = this.instance.getScratchValue()));
    return value;
  }

  /** Calls an instance that is prepared to move between two values. */
  run(from: string, to: string, call: (instance: EffectInstance) => void): void {
    this.#guard(() => call(this.#prepared.get(`${from} ${to}`) ?? this.#prepare(from, to)));
  }

  #create(): EffectInstance {
    const instance = this.create();
    this.blocks.admit(instance);
    instance.onInitialise();
    return instance;
  }

  #prepare(from: string, to: string): EffectInstance {
    const instance = this.#prepared.size ? this.#create() : this.instance;
    this.#prepared.set(`${from} ${to}`, instance);
    instance.initialValue = JSON.parse(from);
    if (encode(instance.targetValue) !== to) instance.targetValue = JSON.parse(to);
    instance.onGetContext();
    return instance;
  }

  #guard(call: () => void): void {
    try {
      if (!this.#hasFailed) unwatched(call);
    } catch (error) {
      this.#hasFailed = true;
      this.fail(error);
    }
  }
}
