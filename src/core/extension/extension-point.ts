/**
 * Where features plug in. What the markup shows is loaded before anything is looked up here. A look-up waits for a
 * feature only when the markup could not show the need: a name that came from a file, a parameter or a script.
 */
import { spelled, squash } from '../problems/index.js';
import { absentFeatures, featureLoaded, requireFeature, type NameKind } from './features.js';

/** Entries by name. A name matches in any case, with or without hyphens. */
export class ExtensionPoint<Entry> {
  readonly #entries = new Map<string, [name: string, entry: Entry]>();

  /** @param kind Where the table of features lists the names that belong here. */
  constructor(readonly kind: NameKind) {}

  /** All names, also those of features that have not arrived. */
  get names(): string[] {
    const present = Array.from(this.#entries.values(), ([name]) => name);
    return [...present, ...absentFeatures().flatMap(([, feature]) => feature[this.kind] ?? [])];
  }

  /** Adds a feature's entries. One that the page's script has set already stays. */
  add(entries: Record<string, Entry>): void {
    for (const [name, entry] of Object.entries(entries)) if (!this.#entries.has(squash(name))) this.set(name, entry);
  }

  set(name: string, entry: Entry): void {
    this.#entries.set(squash(name), [name, entry]);
  }

  /** Throws as `requireFeature` does if the name belongs to a feature that is not there. */
  get(word: string): Entry | undefined {
    const found = this.#entries.get(squash(word));
    if (found) return found[1];
    for (const [name, feature] of absentFeatures()) if (spelled(word, feature[this.kind] ?? [])) requireFeature(name);
  }
}

/** The one thing that a row of the table supplies. */
export class Slot<Value> {
  #value?: Value;

  constructor(private readonly feature: string) {}

  fill(value: Value): void {
    this.#value = value;
    featureLoaded(this.feature);
  }

  /** Throws as `requireFeature` does. */
  get(): Value {
    requireFeature(this.feature);
    return this.#value!;
  }
}
