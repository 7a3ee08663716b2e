import type { ClipDefinition, Definition, EffectDefinition } from '../../core/definition/definition.js';
import { retryOnDefinition, tellOfDefinition } from '../../core/definition/retry.js';
import type { Rules } from '../../core/definition/rules.js';
import { ExtensionPoint } from '../../core/extension-point.js';
import { spelled, type Report } from '../../core/problems/fault.js';
import { Loading } from '../../core/problems/loading.js';
import { clean } from '../../core/values/text.js';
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
}

export interface CustomScene {
  render(context: SceneContext, attrs: Record<string, unknown>): void;
  dispose?(): void;
}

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
  getScratchValue(): unknown;
  onGetContext(): void;
  onProgress(easedMilliseconds: number): void;
}

export interface EffectType {
  /** Effects of one plugin on one attribute chain. */
  plugin: string;
  rules?: Rules;
  create(attrs: Record<string, unknown>, props: object): EffectInstance;
}

/** The types of clips that have a tag of their own. */
export const clipTypesByTag = new ExtensionPoint<ClipType>('tags');

const clipTypes = new Map<string, ClipType>();
const effectTypes = new Map<string, EffectType>();

/** The scenes of clips that script made, by their tags. */
export const scenesFromScript = new WeakMap<Element, CustomScene>();

export function registerClipType(names: string[], type: ClipType): void {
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

function named<Type>(types: Map<string, Type>, definition: Definition & { type?: string }): Type {
  const word = clean(definition.type);
  const type = types.get(word) ?? types.get(spelled(word, [...types.keys()]) ?? '');
  if (type) return type;
  retryOnDefinition(definition);
  // The page's own scripts may not have run yet.
  if (document.readyState !== 'complete' && !hasWaited) throw new Loading((pageLoaded ??= waitForPage()));
  throw fault('unknownType', word, [...types.keys()]).in('type');
}

export const clipTypeNamed = (definition: ClipDefinition): ClipType => named(clipTypes, definition);
export const effectTypeNamed = (definition: EffectDefinition): EffectType => named(effectTypes, definition);
