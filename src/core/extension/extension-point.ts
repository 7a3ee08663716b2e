import { spelled, squash } from '../problems/index.js';
import { absentFeatures, fetchFeature, requireFeature, rowOf, type Feature, type NameKind } from './features.js';

/** The entries of a point that takes any name. */
export type ByName<Entry> = Record<string, Entry | undefined>;

type EntryOf<Entries> = NonNullable<Entries[keyof Entries]>;

/**
 * Where features plug in. A name matches in any case, with or without hyphens.
 *
 * What the markup shows is loaded before anything is looked up here. A look-up waits for a feature only when the
 * markup could not show the need: a name that came from a file, a parameter or a script.
 */
export class ExtensionPoint<Entries extends object> {
  readonly #entries = new Map<string, [name: string, entry: EntryOf<Entries>]>();
  #ordered?: EntryOf<Entries>[];

  /** @param kind Where the table of features lists the names that belong here. With none, no look-up waits. */
  constructor(private readonly kind?: NameKind) {}

  /** All names, also those of features that have not arrived. */
  get names(): string[] {
    const present = Array.from(this.#entries.values(), ([name]) => name);
    return [...present, ...absentFeatures().flatMap(([, feature]) => this.#listedBy(feature))];
  }

  /** The entries that are there. Those that are named for their features come in the order of the table. */
  get all(): readonly EntryOf<Entries>[] {
    return (this.#ordered ??= [...this.#entries.values()]
      .sort(([a], [b]) => rowOf(a) - rowOf(b))
      .map(([, entry]) => entry));
  }

  /** Adds a feature's entries. One that the page's script has set already stays. */
  add(entries: Partial<Entries>): void {
    for (const [name, entry] of Object.entries(entries))
      if (!this.#entries.has(squash(name))) this.set(name, entry as EntryOf<Entries>);
  }

  set(name: string, entry: EntryOf<Entries>): void {
    this.#entries.set(squash(name), [name, entry]);
    this.#ordered = undefined;
  }

  /** An entry if it is there now. */
  peek(name: string): EntryOf<Entries> | undefined {
    return this.#entries.get(squash(name))?.[1];
  }

  /** An entry. If the name belongs to a feature that is not there, this waits or throws as `requireFeature` does. */
  get<Name extends keyof Entries & string>(name: Name): Entries[Name] {
    return this.#lookUp(name, requireFeature) as Entries[Name];
  }

  /** An entry if it is there now. If not, its feature is fetched for the next time, and nothing waits. */
  ask<Name extends keyof Entries & string>(name: Name): Entries[Name] | undefined {
    return this.#lookUp(name, fetchFeature) as Entries[Name] | undefined;
  }

  #lookUp(name: string, need: (row: string) => void): EntryOf<Entries> | undefined {
    const found = this.peek(name);
    if (!found) for (const [row, feature] of absentFeatures()) if (spelled(name, this.#listedBy(feature))) need(row);
    return found;
  }

  #listedBy(feature: Feature): readonly string[] {
    return (this.kind && feature[this.kind]) ?? [];
  }
}
