/** `keys` on a trigger: only some keys count. */
import { featureLoaded } from '../../core/extension/index.js';
import { triggerParts } from '../../core/triggers/index.js';
import { listenToKeys } from './listen.js';

triggerParts.add({ listenToKeys });
featureLoaded('keys');
