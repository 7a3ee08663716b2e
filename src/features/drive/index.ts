/** `drive`, `smooth` and `snap`: the pointer, a drag, an input or scrolling sets the time, at once or catching up. */
import { driveListener } from '../../core/triggers/index.js';
import { listenToDrive } from './listen.js';

driveListener.fill(listenToDrive);
