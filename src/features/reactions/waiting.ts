import { isShowingWatched, Playback, veil } from '../../core/playback/index.js';
import { WAITING_LEVEL } from '../../core/renderer/index.js';
import { isOwnAt, restingValue, spanAt, stillTrack, type Timeline, type Track } from '../../core/tracks/index.js';
import { followPage } from './follow.js';

/** Tracks that only ever show the first frame of these. They can then share an animation. */
function firstFrames(tracks: Track[]): Track[] {
  return tracks.map((track): Track => {
    const values = track.lanes.map((lane) => restingValue(spanAt(lane, 0)));
    if (track.property.output || !values.every((value) => !!value)) return track;
    return stillTrack(track, values);
  });
}

/** Sources that began to wait together. Their playback never plays, and keeps what the effects set up, such as split text. */
interface Batch {
  playback: Playback;
  timeline: Timeline;
  /** What is shown, by the source whose turn ends it. */
  tracks: Map<Node, Track[]>;
  /** What is outside every source, and waits for the first of them. */
  others: Track[];
}

/** Holds the sources of a `view` reaction at its first frame. */
export class Waiting {
  readonly #batches = new Map<EventTarget, Batch>();

  /** @param showsPoster Whether to wait at the poster instead, as on paper and under reduced motion. */
  constructor(
    private readonly compileFor: (sources: Element[], changed: () => void) => Timeline,
    private readonly showsPoster: () => boolean,
  ) {}

  add(sources: Element[]): void {
    const playback = new Playback(() => {});
    const renew = (): void => {
      const waiting = sources.filter((source) => this.#batches.get(source)?.playback === playback);
      this.release(waiting);
      if (waiting.length) this.add(waiting);
    };
    const timeline = this.compileFor(sources, () => queueMicrotask(renew));
    followPage(timeline);
    playback.showPoster('waiting', this.showsPoster());
    if (playback.showsPoster) playback.load(timeline, true);
    else {
      playback.load({ ...timeline, tracks: [], level: WAITING_LEVEL }, true);
      playback.renderer!.add(firstFrames(timeline.tracks.filter((track) => !isOwnAt(track, 0))));
      veil(playback, sources);
    }

    const batch: Batch = { playback, timeline, tracks: new Map(sources.map((source) => [source, []])), others: [] };
    for (const track of playback.renderer!.tracks) {
      let holder: Node | null = track.target;
      while (holder && !batch.tracks.has(holder)) holder = holder.parentNode;
      (holder ? batch.tracks.get(holder)! : batch.others).push(track);
    }
    for (const source of sources) this.#batches.set(source, batch);
  }

  release(sources: EventTarget[]): void {
    const touched = new Set<Batch>();
    for (const source of sources) {
      const batch = this.#batches.get(source);
      if (!batch) continue;
      const { playback, tracks, others } = batch;
      for (const track of [...tracks.get(source as Node)!, ...others.splice(0)]) playback.renderer!.drop(track);
      tracks.delete(source as Node);
      this.#batches.delete(source);
      touched.add(batch);
    }
    for (const { playback, tracks, timeline } of touched) {
      if (!tracks.size) playback.unload();
      // What the effects set up may hang on the tracks that have gone.
      else if (isShowingWatched(timeline.survey)) playback.refresh();
    }
  }

  has(source: EventTarget): boolean {
    return this.#batches.has(source);
  }

  /** Has all that wait do so afresh. */
  renew(): void {
    const sources = [...this.#batches.keys()] as Element[];
    this.release(sources);
    if (sources.length) this.add(sources);
  }

  clear(): void {
    this.release([...this.#batches.keys()]);
  }
}
