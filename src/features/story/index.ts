/** A story: paragraphs that come into view, each of which leads a clip to a place of its own. */
import { featureLoaded } from '../../core/extension/index.js';
import { triggerParts } from '../../core/triggers/index.js';
import { followReader } from './follow.js';

triggerParts.add({ followReader });
featureLoaded('story');
