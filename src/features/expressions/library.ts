import { create, type FactoryFunctionMap } from 'mathjs/number';
import { ExtensionPoint } from '../../core/extension/index.js';

export type Library = Record<string, (...args: unknown[]) => unknown>;

/** Builds functions from their factories. mathjs's ready-made ones share a module, and so cannot load apart. */
export function libraryOf(factories: Record<string, FactoryFunctionMap>): Library {
  const instance = create(Object.assign({}, ...Object.values(factories))) as unknown as Library;
  return Object.fromEntries(Object.keys(factories).map((name) => [name, instance[name]]));
}

export const libraryParts = new ExtensionPoint<{ rareFunctions: Library }>('parts');
