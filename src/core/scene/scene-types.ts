import type { ClipDefinition, Definition, StoredClip } from '../definition/index.js';
import { ExtensionPoint, type ByName } from '../extension/index.js';
import type { Report } from '../problems/index.js';
import type { Params } from '../values/index.js';
import { CONFINE } from './confinement.js';

/** What a scene may know of its clip's tag. */
export interface SceneHost {
  /** It has a shadow root, which shows its children through a slot. */
  element: HTMLElement;
  /** The names of the tag's properties. */
  properties: string[];
  /** Has the clip compiled again. */
  invalidate(): void;
  /** The definitions of the tags under `roots` that match a selector and belong to this clip. */
  readTags(roots: ParentNode[], selector: string, report: Report): Definition[];
}

/** A scene that is more than its clip's children. Once made, it stays with its clip, unless it gives way. */
export interface Scene {
  /** Its root, if it is isolated. Timeline tags in there belong to the clip. */
  readonly isolated?: ShadowRoot;
  /** The nodes that selectors run on. */
  readonly roots: ParentNode[];
  /** Whatever a plugin has drawn. */
  readonly drawing?: unknown;
  /** The parameters in force, when the scene adds some to the tag's. */
  readonly params?: Params;
  /** Runs before each compile, and may add to `definition`. `signal` aborts at the next. */
  update(definition: ClipDefinition, report: Report, signal: AbortSignal): void;
  forgetParams?(): void;
  /** Takes itself away if the clip now needs another kind of scene. */
  givesWay?(definition: ClipDefinition): boolean;
  /** What the clip exports, if that is not `own`. */
  exported?(own: StoredClip): StoredClip | undefined;
  /** The clip has left the page. */
  leave(): void;
}

/** Each makes a scene for a clip that calls for its kind. The first that does is used. */
export const sceneTypes = new ExtensionPoint<
  ByName<(definition: ClipDefinition, host: SceneHost) => Scene | undefined>
>();

/** The template that holds a clip's isolated scene. */
export function templateOf(clip: Element): HTMLTemplateElement | undefined {
  // A CMS may have wrapped it in a paragraph, or an effect before it may be left open.
  return [...clip.getElementsByTagName('template')].find(
    (template) => template.content && template.parentElement!.closest(`:not(p,mc-effect),[${CONFINE}]`) === clip,
  );
}

/** Whether a clip's scene is more than its children, at whatever size. */
export function hasOwnScene({ tag = 'clip', src, fonts, type }: Partial<ClipDefinition>, clip: Element): boolean {
  return tag !== 'clip' || !!(src || fonts || type || templateOf(clip));
}
