import { isShowingWatched, type Clip, type Driver } from '../../core/playback/index.js';
import { undisturbed } from '../../core/renderer/index.js';
import { overhear, watch } from '../../core/scene/index.js';
import type { Track } from '../../core/tracks/index.js';
import { levelOf } from './driven-clips.js';
import type { Passage } from './passage.js';
import { ScrollOutput } from './scroll-output.js';

/** A track with more repeats than this is not written out whole. */
const MOST_CYCLES = 200;

/** Ties a clip's time to a passage until `signal` aborts. Script runs while scrolling only for what the browser cannot drive. */
export function drive(clip: Clip, passageOf: () => Passage, signal: AbortSignal): void {
  const { playback } = clip;
  const driver: Driver = (timeline, showing) => {
    const passage = passageOf();
    const { range, home } = passage;
    const length = isFinite(timeline.duration) ? timeline.duration : timeline.settled;
    const native = length > 0 ? passage.timeline() : undefined;
    const driven = native && { ...native, direction: clip.rate < 0 ? ('reverse' as const) : undefined };
    const isDriven = ({ property, shortestCycle }: Track): boolean =>
      !!driven && !property.output && length / shortestCycle <= MOST_CYCLES;

    /** As it was last read, so that each scroll event need not measure the source again. */
    let last = { span: [0, 0], progress: 0 };
    const drivenTime = (): number => {
      const span = passage.span();
      last = { span, progress: passage.progress(span) };
      return (clip.rate < 0 ? 1 - last.progress : last.progress) * length;
    };
    const follow = (): void => playback.seek(playback.time);
    const isAllNative = driven && !isShowingWatched(timeline.survey) && timeline.tracks.every(isDriven);

    // Safari drove animations by scrolling before it told when that ends.
    overhear(passage.eventTarget, isAllNative && 'onscrollend' in home ? 'scrollend' : 'scroll', follow, showing);

    let listening: AbortController | undefined;
    let drawnAt = 0;
    const wake = (): void => {
      if (passage.progress(last.span) === drawnAt) return;
      listening!.abort();
      listening = undefined;
      follow();
    };
    const followByScript = (): void => {
      drawnAt = last.progress;
      if (isAllNative && !listening)
        overhear(passage.eventTarget, 'scroll', wake, (listening = new AbortController()).signal);
    };
    showing.addEventListener('abort', () => listening?.abort());

    const hasChanged = (): boolean => {
      const now = passageOf();
      return now.scroller !== passage.scroller || (length > 0 && !now.timeline() !== !native);
    };
    // Late content can move the source, or give it another scroller.
    const reconsider = (): void => {
      if (showing.aborted) return;
      // The clip's own movement can make a wrapper overflow, so a change counts only if it is there without that.
      if (hasChanged()) undisturbed(timeline.tracks, () => hasChanged() && clip.task.invalidate());
      follow();
    };
    passage.watchSizes(reconsider, showing);
    let frame = 0;
    const followIfMoved = (): void => {
      frame = 0;
      if (!showing.aborted && `${passage.span()}` !== `${last.span}`) follow();
    };
    // Reordering moves a source and changes no size. The browser's own timeline sees that by itself.
    const notice = (records: MutationRecord[]): void => {
      if ((!isAllNative || listening) && records.some(({ type }) => type === 'childList'))
        frame ||= requestAnimationFrame(followIfMoved);
    };
    if (passage.source) watch(passage.source.getRootNode(), notice, showing);
    // The browser's own timeline was given these units as pixels.
    const isStale = native && range.some(({ unit }) => unit.startsWith('v'));
    if (home.defaultView)
      overhear(home.defaultView, 'resize', isStale ? () => clip.task.invalidate() : follow, showing);

    return {
      drivenTime,
      level: { ...levelOf(clip, 'scroll'), stacked: followByScript },
      makeOutput: (tracks) =>
        isDriven(tracks[0]) ? new ScrollOutput(tracks, driven!, length, followByScript) : undefined,
    };
  };
  clip.driveBy(driver, signal);
}
