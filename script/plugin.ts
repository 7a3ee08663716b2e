import type { Rules } from '../src/core/definition/rules.js';
import { BrowserClip, registerClip, type ClipClass } from './clips.js';
import { Effect, registerEffect, type EffectClass } from './effects.js';
import type { Incident } from './incident.js';

// A plugin's classes take whatever attributes they like.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type IncidentClass = new (attrs?: any, props?: any) => Incident;

interface Entry {
  exportable: IncidentClass;
  name?: string;
  attributesValidationRules?: Rules;
}

export interface PluginDefinition {
  npm_name: string;
  incidents?: Entry[];
  Clip?: IncidentClass | Entry;
}

/** A plugin's incidents by name, and its `Clip`. */
export type Plugin<Definition extends PluginDefinition> = Record<string, IncidentClass> & {
  Clip: Definition['Clip'] extends Entry ? Definition['Clip']['exportable'] : Definition['Clip'];
};

/** Makes a plugin's effects and clip available to script, and to markup by `type`. Tags that were waiting for them start to work. */
export function loadPlugin<Definition extends PluginDefinition>(
  given: Definition | { default: Definition },
): Plugin<Definition> {
  const { npm_name: plugin, incidents = [], Clip } = 'default' in given ? given.default : given;
  if (!plugin) throw new TypeError('A plugin needs an npm_name.');
  const clip = typeof Clip === 'function' ? { exportable: Clip } : Clip;
  const entries = [...incidents, ...(clip ? [{ ...clip, name: 'Clip' }] : [])].map(
    ({ exportable, name, attributesValidationRules: rules }: Entry) => {
      if (typeof exportable !== 'function' || !name)
        throw new TypeError(`Each incident of the plugin "${plugin}" needs a name, and a class as its exportable.`);
      // One class may serve under several names, each with its own rules.
      const Class = class extends (exportable as new (...args: never[]) => object) {} as unknown as IncidentClass;
      if (Class.prototype instanceof Effect) registerEffect(Class as unknown as EffectClass, plugin, name, rules);
      else if (Class.prototype instanceof BrowserClip)
        registerClip(
          Class as ClipClass,
          name === 'Clip' ? [plugin, `${plugin}.Clip`] : [`${plugin}.${name}`, name],
          rules,
        );
      return [name, Class];
    },
  );
  return Object.fromEntries(entries) as Plugin<Definition>;
}
