/** Saves work for long timelines, for those with many targets, and for those that never end. */
import type { Clip } from './clip.js';
import { sleepOffScreen } from './sleep-off-screen.js';
import { patch } from './patch.js';
import { mergeTwins } from '../tracks/shared-animations.js';

/** Called after each full compile, before the timeline is loaded. */
export function economize(clip: Clip): void {
  const timeline = clip.timeline!;
  clip.shortcut = () => patch(clip);
  timeline.tracks = mergeTwins(timeline.tracks);
  if (clip.drive || (!clip.playback.loop && isFinite(timeline.duration))) return;
  timeline.survey.hooks.add((playback, signal) => sleepOffScreen(playback, timeline, signal));
}
