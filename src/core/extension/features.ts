/** Which features exist, and which have arrived. The core learns both from outside, and imports none. */
import { fault, Loading } from '../problems/index.js';

/** A tag as the table of features sees it. */
export interface Tag {
  /** Its name without `mc-`. */
  kind: string;
  /** Its properties, or for a tag that is still in a template, its attributes. */
  values: Record<string, unknown>;
  element: Element;
  /** For a clip, the markup that its isolated scene is made from. */
  template?: DocumentFragment;
  /** Whether script has asked to be told of a point in it, or to hold playback there. */
  hasCheckpoints?: boolean;
}

/** The kinds of name that a feature can add. All are words of the markup but `parts`, which only code asks for. */
export type NameKind =
  'tags' | 'presets' | 'properties' | 'dynamicValues' | 'staggerModes' | 'events' | 'triggerAttributes' | 'parts';

/** A row of the table of features. Markup that uses one of its names needs it. */
export interface Feature extends Partial<Record<NameKind, readonly string[]>> {
  /** Whether a tag needs it for some other reason than a name. */
  when?(tag: Tag): boolean;
  /** It only shows something beside a clip, which therefore does not wait for it. */
  isView?: boolean;
  load(): Promise<void>;
}

let table: [name: string, feature: Feature][] = [];

const loaded = new Set<string>();

/** Why each feature that was asked for is not there: it is on its way, or it never will be. */
const obstacles = new Map<string, Loading | 'failed'>();

export function listFeatures(features: Record<string, Feature>): void {
  table = Object.entries(features);
}

/** Each feature says this of itself, since it may also come inside the main file or with another feature. */
export function featureLoaded(name: string): void {
  loaded.add(name);
}

/** A feature's place in the table, or -1 for any other name. */
export const rowOf = (name: string): number => table.findIndex(([listed]) => listed === name);

export const absentFeatures = (): typeof table => table.filter(([name]) => !loaded.has(name));

/** Starts a feature's download if need be. Throws `Loading` until it is there, and a fault if it never will be. */
export function requireFeature(name: string): void {
  if (loaded.has(name)) return;
  if (!obstacles.has(name)) {
    const [, feature] = table[rowOf(name)];
    const settle = (): unknown => obstacles.set(name, 'failed');
    obstacles.set(name, new Loading(feature.load().then(settle, settle)));
  }
  const obstacle = obstacles.get(name);

  throw obstacle === 'failed' ? fault('chunkFailed', name) : obstacle;
}
