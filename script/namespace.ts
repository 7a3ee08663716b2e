/** Older plugins import MotorCortex as one object. */
import { BrowserClip } from './browser-clip.js';
import { AddElement, Combo, CSSEffect, Group, RemoveElement, setCSSCore } from './effects.js';
import { HTMLClip } from './html-clip.js';
import { JSX } from './jsx.js';
import { loadPlugin } from './plugin.js';
import { Effect, ExtendableCSSEffect, MediaPlayback } from './plugins/effects.js';
import { clipFromDefinition } from './stored-clip.js';
import { TimeCapsule } from './time-capsule.js';

const parts = {
  AddElement,
  BrowserClip,
  clipFromDefinition,
  Combo,
  CSSEffect,
  Effect,
  ExtendableCSSEffect,
  Group,
  HTMLClip,
  JSX,
  loadPlugin,
  MediaPlayback,
  RemoveElement,
  setCSSCore,
  TimeCapsule,
};

/** Module loaders and consoles look for names like `default` and `then`, so only a likely part of MotorCortex is refused. */
const isPartName = (name: string | symbol): name is string =>
  typeof name === 'string' && /^[A-Z]|^(utils|easings)$/.test(name);

/** A part that is missing says so by name, where `undefined` would fail later and name nothing. */
export const namespace: typeof parts = new Proxy(parts, {
  get(target, name) {
    if (isPartName(name) && !(name in target)) throw new TypeError(`motion-clip does not have MotorCortex's ${name}.`);
    return Reflect.get(target, name) as unknown;
  },
});
