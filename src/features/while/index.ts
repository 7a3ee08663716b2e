/** `while`: a trigger that follows a state of its sources. */
import { featureLoaded } from '../../core/extension/index.js';
import { triggerAttributes } from '../../core/triggers/index.js';
import { listenWhile } from './listen.js';

triggerAttributes.add({ while: listenWhile });
featureLoaded('while');
