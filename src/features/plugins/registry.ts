import {
  retryOnDefinition,
  tellOfDefinition,
  type ClipDefinition,
  type Definition,
  type EffectDefinition,
  type Rules,
  type StoredClip,
} from '../../core/definition/index.js';
import { ExtensionPoint, type ByName } from '../../core/extension/index.js';
import { spelled, waitFor, type Report } from '../../core/problems/index.js';
import { clean } from '../../core/values/index.js';
import type { Entities } from './entities.js';
import { fault } from './messages.js';

/** What a custom clip draws in. */
export interface SceneContext {
  document: Document;
  window: Window;
  rootElement: HTMLElement;
  /** The clip's tag. */
  host: HTMLElement;
  entities: Entities;
  report: Report;
  /** Reports a fault of the clip itself, also after it is drawn. */
  fail(error: unknown): void;
  /** Has the clip wait for what its scene still loads, or go on. */
  setLoading(isLoading: boolean): void;
}

/** What a custom clip starts from. HTML that is still text comes from markup's options, and is sanitized. */
export interface Markup {
  html: string | DocumentFragment;
  css: string;
  fonts: string[];
}

export interface CustomScene {
  /** Is asked before `render`. */
  markup?(attrs: Record<string, unknown>): Markup | undefined;
  render(context: SceneContext, attrs: Record<string, unknown>): void;
  dispose?(): void;
}

/** A plugin's clip that is HTML with a timeline of its own. */
export interface ComposedType {
  rules?: Rules;
  compose(
    attrs: Record<string, unknown>,
    size: { width?: string; height?: string },
    fail: (error: unknown) => void,
  ): StoredClip;
}

/** A plugin's clip that draws its scene by script. */
export interface ClipType {
  rules?: Rules;
  create(): CustomScene;
  /** For a clip whose attributes do not come from `options`. */
  read?(
    definition: ClipDefinition,
    readTags: (selector: string) => Definition[],
    report: Report,
    signal: AbortSignal,
  ): object;
}

/** One effect on one attribute of one target. */
export interface EffectInstance {
  attrs: Record<string, unknown>;
  props: { duration?: number | string };
  element: unknown;
  attributeKey: string;
  initialValue: unknown;
  targetValue: unknown;
  context: unknown;
  /** The parts of each attribute that has some. */
  compoAttributes?: Record<string, string[]>;
  onInitialise(): void;
  getScratchValue(): unknown;
  onGetContext(): void;
  onProgress(easedMilliseconds: number): void;
}

/** Plays media, which keeps its own time between `play` and `stop`. */
export interface PlaybackInstance extends EffectInstance {
  play(milliseconds: number): unknown;
  stop(): void;
}

export interface EffectType {
  /** Effects of one plugin on one attribute chain. */
  plugin: string;
  rules?: Rules;
  /** Its instances play media, and animate no attribute. */
  plays?: boolean;
  /** The parts of MotorCortex that it relies on in vain. */
  lacks?: string[];
  /** Absent for an incident that no tag can stand for. */
  create?(attrs: Record<string, unknown>, props: object): EffectInstance;
}

/** The types of clips that have a tag of their own. */
export const clipTypesByTag = new ExtensionPoint<ByName<ClipType>>('tags');

const clipTypes = new Map<string, ClipType | ComposedType>();
const effectTypes = new Map<string, EffectType>();

/** The scenes of clips that script made, by their tags. */
export const scenesFromScript = new WeakMap<Element, CustomScene>();

export function registerClipType(names: string[], type: ClipType | ComposedType): void {
  for (const name of names) clipTypes.set(name, type);
  tellOfDefinition();
}

export function registerEffectType(names: string[], type: EffectType): void {
  for (const name of names) effectTypes.set(name, type);
  tellOfDefinition();
}

let pageLoaded: Promise<unknown> | undefined;
let hasWaited = false;

/** The longest that a clip waits for the page's scripts to give it a type. */
const PATIENCE = 3000;

function waitForPage(): Promise<unknown> {
  return new Promise((resolve) => {
    addEventListener('load', resolve, { once: true });
    setTimeout(resolve, PATIENCE);
  }).then(() => (hasWaited = true));
}

function find<Type>(types: Map<string, Type>, { type = '' }: { type?: string }): Type | undefined {
  return types.get(clean(type)) ?? types.get(spelled(clean(type), [...types.keys()]) ?? '');
}

function named<Type>(types: Map<string, Type>, definition: Definition & { type?: string }): Type {
  const type = find(types, definition);
  if (type) return type;
  retryOnDefinition(definition);
  if (find(clipTypes, definition)) throw fault('otherTag', 'mc-clip').in('type');
  if (find(effectTypes, definition)) throw fault('otherTag', 'mc-effect').in('type');
  // The page's own scripts may not have run yet.
  if (document.readyState !== 'complete' && !hasWaited) waitFor((pageLoaded ??= waitForPage()));
  throw fault('unknownType', clean(definition.type), [...types.keys()]).in('type');
}

export function composedTypeOf(definition: ClipDefinition): ComposedType | undefined {
  const type = find(clipTypes, definition);
  return type && 'compose' in type ? type : undefined;
}

/** For a clip whose type is not a composed one. */
export const clipTypeNamed = (definition: ClipDefinition): ClipType => named(clipTypes, definition) as ClipType;
export const effectTypeNamed = (definition: EffectDefinition): EffectType => named(effectTypes, definition);
