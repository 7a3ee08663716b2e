import { watchShowing, type Playback } from '../../core/playback/index.js';
import type { Survey } from '../../core/scene/index.js';
import type { EffectInstance } from './registry.js';

/** A clip that has waited this long for a plugin goes on without. */
export const PATIENCE = 15_000;

const blocksByInstance = new WeakMap<EffectInstance, Blocks>();

/** Has an effect's clip wait, or go on. */
export const setBlocked = (instance: EffectInstance, isBlocked: boolean): void =>
  blocksByInstance.get(instance)?.set(instance, isBlocked);

/** Holds a playback for as long as any instance of one effect asks for it. */
export class Blocks {
  readonly #blocked = new Set<EffectInstance>();
  #playback?: Playback;
  #release?: () => void;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(survey: Survey) {
    watchShowing(survey, (playback, signal) => {
      this.#playback = playback;
      signal.addEventListener('abort', () => {
        this.#playback = undefined;
        this.#clear();
      });
    });
  }

  /** Whether time would pass, were it not for these. */
  get holdPlayback(): boolean {
    return !!this.#release && this.#playback?.paused === false;
  }

  admit(instance: EffectInstance): void {
    blocksByInstance.set(instance, this);
  }

  set(instance: EffectInstance, isBlocked: boolean): void {
    if (isBlocked === this.#blocked.has(instance)) return;
    if (isBlocked) this.#blocked.add(instance);
    else this.#blocked.delete(instance);
    // Effects ask while they are being drawn, which is in the middle of a change of playback.
    queueMicrotask(() => this.#apply());
  }

  #clear(): void {
    this.#blocked.clear();
    this.#apply();
  }

  #apply(): void {
    const release = this.#release;
    if (!!this.#blocked.size === !!release) return;
    clearTimeout(this.#timer);
    if (release) {
      this.#release = undefined;
      release();
    } else if (this.#playback) {
      // Holding draws at once, and whoever is drawn must know why time has stopped.
      this.#release = (): void => {};
      this.#release = this.#playback.hold();
      this.#timer = setTimeout(() => this.#clear(), PATIENCE);
    }
  }
}
