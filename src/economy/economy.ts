/** Saves work for long timelines, for those with many targets, and for those that never end. */
import type { Clip } from '../playback/clip.js';
import { sleepOffScreen } from './dormancy.js';
import { patch } from './patch.js';
import { mergeTwins } from './twins.js';

/** Called after each full compile, before the timeline is loaded. */
export function economize(clip: Clip): void {
  const timeline = clip.timeline!;
  clip.shortcut = () => patch(clip);
  timeline.tracks = mergeTwins(timeline.tracks);
  if (clip.drive || (!clip.playback.loop && isFinite(timeline.duration))) return;
  timeline.survey.hooks.add((playback, signal) => sleepOffScreen(playback, timeline, signal));
}
