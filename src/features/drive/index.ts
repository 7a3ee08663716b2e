/** `drive`, `smooth` and `snap`: the pointer, a drag, an input or scrolling sets the time, at once or catching up. */
import { featureLoaded } from '../../core/extension/index.js';
import { triggerAttributes } from '../../core/triggers/index.js';
import { listenToDrive } from './listen.js';

triggerAttributes.add({ drive: listenToDrive, smooth: listenToDrive, snap: listenToDrive });
featureLoaded('drive');
