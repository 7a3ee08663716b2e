/** Follows an edit of one effect in a large clip without a full compile. */
import { featureLoaded } from '../../core/extension/index.js';
import { playbackParts } from '../../core/playback/index.js';
import { patch } from './patch.js';

playbackParts.add({ patch });
featureLoaded('edits');
