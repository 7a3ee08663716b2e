import { ExtensionPoint } from '../extension/index.js';
import type { Arming } from './arming.js';
import type { Reactor } from './reactor.js';

/** What only some triggers need. */
export const triggerParts = new ExtensionPoint<{
  reactor: () => Reactor;
  listenToKeys: (type: string, arming: Arming) => void;
}>('parts');
