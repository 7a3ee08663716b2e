/** Keeps on the screen what a trigger's sources showed, while their effects turn back. */
import { gateAround, permitted } from '../../core/scene/index.js';
import { Lingering } from './linger.js';
import { isShut, sightsOf, withWrappers, type Sights } from './sights.js';

/** What one source shows while it is on. */
interface Showing {
  elements: Element[];
  sights: Sights;
  /** What is being kept, once the source is off or about to be. The set is also what holds them. */
  held?: Set<Element>;
}

export class Closings {
  readonly #on = new Map<Element, Showing>();
  readonly #leaving = new Map<Element, Showing>();
  /** What the page has changed since the last frame. */
  readonly #changed = new Set<Node>();
  #frame = 0;

  constructor(
    private readonly tag: Element,
    signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(this.#frame);
      for (const source of [...this.#leaving.keys(), ...this.#on.keys()]) this.release(source);
    });
  }

  /** @param sources Each source that has come on, with its targets. */
  open(sources: Map<Element, Element[]>): void {
    for (const [source, targets] of sources)
      this.#on.set(source, { elements: permitted(this.tag, withWrappers([source, ...targets])), sights: new Map() });
    this.#look([...sources.keys()].map((source) => this.#on.get(source)!));
  }

  /** The page has changed these nodes. What it has now hidden of a closing source is kept too. */
  notice(nodes: Node[]): void {
    this.#leaving.forEach((showing) => this.#holdShut(showing));
    for (const node of nodes) this.#changed.add(node);
    if (!this.#changed.size) return;
    // What is hidden now may belong to a source that goes off before the next frame.
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#look(
        [...this.#on.values()].filter(({ elements, held }) => !held && elements.some((one) => this.#changed.has(one))),
      );
      this.#changed.clear();
    });
  }

  /**
   * Returns the way to let go.
   * @param opened What has come on at the same time.
   */
  close(source: Element, opened: Element[]): () => void {
    const showing = this.#on.get(source);
    if (!showing) return () => {};
    this.#on.delete(source);
    this.#leaving.set(source, showing);
    this.#holdShut(showing);
    for (const element of showing.held!) Lingering.makeRoom(element, opened);
    return () => this.#leaving.get(source) === showing && this.release(source);
  }

  /** A dialog or a popover is about to open or close. */
  beforeToggle(element: Element, opens: boolean): void {
    for (const [source, { held }] of [...this.#leaving, ...this.#on]) if (held?.has(element)) this.release(source);
    for (const [source, showing] of opens ? [] : this.#on) {
      const sight = showing.sights.get(element);
      if (!sight) continue;
      Lingering.hold(element, sight, (showing.held ??= new Set()).add(element));
      // It may turn out to be none of this trigger's business.
      requestAnimationFrame(() => queueMicrotask(() => this.#on.get(source) === showing && this.release(source)));
    }
  }

  release(source: Element): void {
    const showing = this.#leaving.get(source) ?? this.#on.get(source);
    this.#leaving.delete(source);
    for (const element of showing?.held ?? []) Lingering.release(element, showing!.held!);
    if (showing) showing.held = undefined;
  }

  #look(showings: Showing[]): void {
    const sights = sightsOf([...new Set(showings.flatMap(({ elements }) => elements))]);
    for (const showing of showings)
      showing.sights = new Map(
        showing.elements.flatMap((element) => (sights.has(element) ? [[element, sights.get(element)!]] : [])),
      );
  }

  #holdShut(showing: Showing): void {
    const held = (showing.held ??= new Set());
    for (const [element, sight] of [...showing.sights].reverse()) {
      if (!element.isConnected || gateAround(element) || !(Lingering.isHeld(element) || isShut(element))) continue;
      Lingering.hold(element, sight, held.add(element));
      Lingering.settle(element);
    }
  }
}
