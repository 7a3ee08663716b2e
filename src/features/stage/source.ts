import type { ClipDefinition, StoredClip } from '../../core/definition/index.js';
import { attempt, blame, unlessWaiting, type Report } from '../../core/problems/index.js';
import { ancestors, sceneHosts, type SceneHost } from '../../core/scene/index.js';
import { clean, parseParams, type Params } from '../../core/values/index.js';
import { absolute, Download, Pending } from '../files/index.js';
import { stageParts, type ClipFile } from './clip-file.js';
import { addressesIn } from './fonts.js';
import { definitionsFromScript } from './from-script.js';
import { fault } from './messages.js';

/** Files may load files this many levels down. */
const MAX_DEPTH = 4;

/** What only the page may say of a clip, whatever its file says. */
const PAGE_ONLY = ['src', 'scope', 'at', 'name', 'debug'];

/** A clip's file, or the stored definition that script gave in its place. */
export class Source {
  file?: ClipFile;
  /** The parameters in force, when some came from the file. */
  params?: Params;

  readonly #given = new Pending<ClipFile>();
  readonly #download = new Download((address) => {
    const outer = [...ancestors(this.host.element)].filter((node) => sceneHosts.has(node) && 'src' in node && node.src);
    if (outer.length >= MAX_DEPTH) throw fault('filesTooDeep', MAX_DEPTH);
    return stageParts.get('clipFiles').load(address);
  });

  constructor(private readonly host: SceneHost) {}

  /** Loads the clip's file, and fills in from it what the tag does not say. */
  load(definition: ClipDefinition, report: Report): void {
    // The old file stays while a new one is on its way.
    this.file = unlessWaiting(
      () => attempt(report, definition, () => this.#read(clean(definition.src ?? ''))),
      () => this.file,
    );
    this.params = undefined;
    if (!this.file) return;

    const { stored, removed, base, doubt, keys } = this.file;
    const own = definition as unknown as Record<string, unknown>;
    own.params = this.params = attempt(report, definition, () =>
      blame('params', () => ({ ...parseParams(stored.params as string), ...parseParams(definition.params) })),
    );
    own.fonts ??= addressesIn(stored.fonts).map((address) => absolute(address, base));
    for (const key of this.host.properties) {
      if (!PAGE_ONLY.includes(key) && stored[key] != null) own[key] ??= stored[key];
    }
    const { properties } = this.host;
    if (stored.kind !== definition.tag && stored.kind !== 'clip')
      report(fault('wrongTag', stored.kind).in('src'), definition);
    else
      for (const key of keys)
        if (!properties.includes(key))
          report(fault('unknownKey', key, [...properties, 'scene', 'children']).in('src'), definition);
    if (doubt) report(doubt.in('src'), definition);
    if (removed.length) report(fault('sanitized', removed).in('src'), definition);
    if (stored.scope && !definition.scope) report(fault('scopeInFile', String(stored.scope)).in('src'), definition);
  }

  /** What a loaded clip exports: its file, with what the tag adds. */
  exported(own: StoredClip): StoredClip | undefined {
    if (!this.file) return;
    const stored = structuredClone(this.file.stored);
    for (const [key, value] of Object.entries(own)) {
      if (key === 'children') stored.children = [...(stored.children ?? []), ...own.children!];
      else if (key === 'params' && this.params) stored.params = JSON.parse(JSON.stringify(this.params));
      else if (key !== 'src' && key !== 'scene') stored[key] = value;
    }
    return stored;
  }

  #read(src: string): ClipFile | undefined {
    if (src) return blame('src', () => this.#download.read(src));
    if (!definitionsFromScript.has(this.host.element)) return;
    const given = definitionsFromScript.get(this.host.element);
    return this.#given.read(this.host.element, () => stageParts.get('clipFiles').open(given));
  }
}
