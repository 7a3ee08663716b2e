import { ExtensionPoint } from '../extension/index.js';
import type { Clip } from '../playback/index.js';
import type { Arming } from './arming.js';
import type { Reactor } from './reactor.js';
import type { ViewListener } from './view.js';

/** What only some triggers need. */
export const triggerParts = new ExtensionPoint<{
  reactor: () => Reactor;
  listenToKeys: (type: string, arming: Arming) => void;
  followReader: (arming: Arming, clip: Clip, seen: ReadonlySet<Element>) => ViewListener;
}>('parts');
