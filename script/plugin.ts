import { registerEffectType } from '../src/features/plugins/index.js';
import { BrowserClip, registerBrowserClip } from './browser-clip.js';
import type { Size } from './clips.js';
import { Group } from './effects.js';
import { HTMLClip, registerHTMLClip } from './html-clip.js';
import type { Incident } from './incident.js';
import { Effect, registerEffect, type EffectClass } from './plugins/effects.js';
import { entries, type PluginEntry } from './plugins/entry.js';
import { rulesOf } from './plugins/rules.js';

// A plugin's classes take whatever attributes they like.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type IncidentClass = new (attrs?: any, props?: any) => Incident;

interface Listed {
  exportable: IncidentClass;
  name?: string;
  attributesValidationRules?: object;
  /** The size of a clip that is given none. */
  originalDims?: Size;
}

export interface PluginDefinition {
  npm_name?: string;
  incidents?: Listed[];
  Clip?: IncidentClass | Listed;
  /** A class for `setCSSCore`. */
  CSSEffect?: IncidentClass;
  /** The parts of each attribute that has some. */
  compositeAttributes?: Record<string, string[]>;
}

/** A plugin's incidents by name, and its `Clip`. */
export type Plugin<Definition extends PluginDefinition> = Record<string, IncidentClass> & {
  Clip: Definition['Clip'] extends Listed ? Definition['Clip']['exportable'] : Definition['Clip'];
};

/** Keys of a definition that would replace a part of MotorCortex's engine. */
const UNHEEDED = ['Channel', 'channel'];

let unnamed = 0;

/** A plugin also goes by its name without the scope and the usual prefix. */
function namesOf(plugin: string, name: string): string[] {
  const spellings = [plugin, plugin.replace(/^@.*\//, '').replace(/^motorcortex-/, '')];
  const qualified = spellings.map((spelling) => `${spelling}.${name}`);
  return name === 'Clip' ? [...spellings, ...qualified] : [...qualified, name];
}

function register(Class: IncidentClass, entry: PluginEntry): void {
  const { prototype } = Class;
  entries.set(Class, entry);
  if (prototype instanceof Effect) registerEffect(Class as unknown as EffectClass, entry);
  else if (prototype instanceof BrowserClip) registerBrowserClip(Class as unknown as typeof BrowserClip, entry);
  else if (prototype instanceof HTMLClip) registerHTMLClip(Class as unknown as typeof HTMLClip, entry);
  else if (prototype instanceof Group) registerEffectType(entry.names, { plugin: entry.plugin });
}

/** Makes a plugin's effects and clips available to script, and to markup by `type`. Tags that were waiting for them start to work. */
export function loadPlugin<Definition extends PluginDefinition>(
  given: Definition | { default: Definition },
): Plugin<Definition> {
  if (!given || typeof given !== 'object')
    throw new TypeError("loadPlugin takes a plugin's definition: what its package exports by default.");
  const definition = 'default' in given ? given.default : given;
  const { incidents = [], Clip, CSSEffect, compositeAttributes } = definition;
  // A plugin's private helpers often have no name.
  const plugin = definition.npm_name || `plugin-${++unnamed}`;
  const listed: Listed[] = [...incidents];
  if (Clip) listed.push({ ...(typeof Clip === 'function' ? { exportable: Clip } : Clip), name: 'Clip' });
  if (CSSEffect) listed.push({ exportable: CSSEffect, name: 'CSSEffect' });
  if (!definition.npm_name && !listed.length)
    throw new TypeError('A plugin needs an npm_name, and incidents or a Clip.');

  const classes = listed.map((incident) => {
    const { exportable, name, attributesValidationRules, originalDims } = incident;
    if (typeof exportable !== 'function' || !name)
      throw new TypeError(`Each incident of the plugin "${plugin}" needs a name, and a class as its exportable.`);

    // One class may serve under several names, each with its own rules.
    const Class = class extends (exportable as new (...args: never[]) => object) {} as unknown as IncidentClass;
    register(Class, {
      plugin,
      names: namesOf(plugin, name),
      rules: attributesValidationRules && rulesOf(attributesValidationRules),
      originalDims,
      compositeAttributes,
      lacks: UNHEEDED.filter((key) => key in definition || key in incident),
    });
    return [name, Class];
  });
  return Object.fromEntries(classes) as Plugin<Definition>;
}
