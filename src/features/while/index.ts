/** `while`: a trigger that follows a state of its sources. */
import { whileListener } from '../../core/triggers/index.js';
import { listenWhile } from './listen.js';

whileListener.fill(listenWhile);
