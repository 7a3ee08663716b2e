/** Which features exist, and which have arrived. The core learns both from outside, and imports none. */
import { fault, squash, waitFor } from '../problems/index.js';

/** A tag as the table of features sees it. */
export interface Tag {
  /** Its name without `mc-`. */
  kind: string;
  /** Its properties. For a tag that is still in a template, its attributes, named as properties are. */
  values: Record<string, unknown>;
  element: Element;
  /** For a clip, the markup that its isolated scene is made from. */
  template?: DocumentFragment;
}

/** The kinds of name that a feature can add. All are words of the markup but `parts`, which only code asks for. */
export type NameKind =
  | 'tags'
  | 'presets'
  | 'properties'
  | 'dynamicValues'
  | 'staggerModes'
  | 'events'
  | 'actions'
  | 'triggerAttributes'
  | 'parts';

/** A row of the table of features. Markup that uses one of its names needs it. */
export interface Feature extends Partial<Record<NameKind, readonly string[]>> {
  /** Whether a tag needs it for some other reason than a name. */
  when?(tag: Tag): boolean;
  /** It only shows something beside a clip, which therefore does not wait for it. */
  isView?: boolean;
  load(): Promise<void>;
}

/** The names of each kind that a tag uses. */
export type NamesIn = (tag: Tag) => Partial<Record<NameKind, string[]>>;

let table: [name: string, feature: Feature][] = [];
let namesIn: NamesIn = () => ({});

const loaded = new Set<string>();

/** The features that were asked for. One that has ended and is still not there never will be. */
const downloads = new Map<string, { done: Promise<unknown>; hasEnded?: boolean; failure?: unknown }>();

export function listFeatures(features: Record<string, Feature>, names: NamesIn): void {
  table = Object.entries(features);
  namesIn = names;
}

/** Each feature says this of itself, since it may also come inside the main file or with another feature. */
export function featureLoaded(name: string): void {
  loaded.add(name);
}

/** A feature's place in the table, or -1 for any other name. */
export const rowOf = (name: string): number => table.findIndex(([listed]) => listed === name);

export const absentFeatures = (): typeof table => table.filter(([name]) => !loaded.has(name));

/** The features that some tags need and that are not there, once for each tag that needs one. */
export function neededFeatures(tags: Tag[]): { tag: Tag; name: string; isView?: boolean }[] {
  const absent = absentFeatures();
  const owners = new Map<string, string>();
  for (const [feature, row] of absent) {
    for (const [kind, names] of Object.entries(row))
      if (Array.isArray(names)) for (const name of names) owners.set(`${kind} ${squash(name)}`, feature);
  }
  return tags.flatMap((tag) => {
    const named = Object.entries(namesIn(tag)).flatMap(([kind, names]) =>
      names.map((name) => owners.get(`${kind} ${squash(name)}`)),
    );
    return absent.flatMap(([name, { when, isView }]) =>
      named.includes(name) || when?.(tag) ? { tag, name, isView } : [],
    );
  });
}

/** Starts a feature's download if need be. It resolves when that has ended, well or not. */
export function fetchFeature(name: string): Promise<unknown> {
  if (!downloads.has(name)) {
    const end = (failure?: unknown): unknown => Object.assign(downloads.get(name)!, { hasEnded: true, failure });
    const [, feature] = table[rowOf(name)];
    downloads.set(name, { done: feature.load().then(() => end(), end) });
  }
  return downloads.get(name)!.done;
}

/** Waits until a feature is there, and throws a fault if it never will be. */
export function requireFeature(name: string): void {
  if (loaded.has(name)) return;
  const done = fetchFeature(name);
  const { hasEnded, failure } = downloads.get(name)!;
  if (!hasEnded) waitFor(done);
  throw Object.assign(fault('chunkFailed', name, failure), { cause: failure });
}
