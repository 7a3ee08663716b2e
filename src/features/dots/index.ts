/** `action="turn-to"`: each source leads to its own slide, and shows whether that is the current one. */
import { featureLoaded } from '../../core/extension/index.js';
import { triggerActions } from '../../core/triggers/index.js';
import { turnTo } from './turn-to.js';

triggerActions.add({ 'turn-to': turnTo });
featureLoaded('dots');
