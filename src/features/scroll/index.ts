/** `event="scroll"`: scrolling drives a clip or a reaction. */
import { featureLoaded } from '../../core/extension/index.js';
import { triggerEvents } from '../../core/triggers/index.js';
import { listenToScroll } from './listen.js';

triggerEvents.add({ scroll: listenToScroll });
featureLoaded('scroll');

export { driveClips, levelOf, type Drive } from './driven-clips.js';
export { readPassage } from './listen.js';
export type { Passage } from './passage.js';
