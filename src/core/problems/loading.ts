import { fault } from './fault.js';

/** Thrown by work that needs something which has not arrived. The work runs again once it has. */
export class Loading extends Error {
  constructor(readonly done: Promise<unknown>) {
    super();
  }
}

/** The chunks that have arrived, by feature. An entry point that holds one already may put it here. */
export const chunks = new Map<string, unknown>();

/**
 * Wraps a feature's chunk so that synchronous code can ask for it. The first call starts the
 * download. Calls throw `Loading` until it ends, and a fault if it failed.
 */
export function lazy<Module>(feature: string, load: () => Promise<Module>): () => Module {
  let failed = false;
  let done: Promise<unknown> | undefined;
  return () => {
    const module = chunks.get(feature) as Module | undefined;
    if (module) return module;
    if (failed) throw fault('chunkFailed', feature);
    done ??= load().then(
      (loaded) => chunks.set(feature, loaded),
      () => (failed = true),
    );
    throw new Loading(done);
  };
}
