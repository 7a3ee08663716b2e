import type { ClipDefinition } from '../../core/definition/definition.js';
import { Playback } from '../../core/playback/playback.js';
import type { Report } from '../../core/problems/fault.js';
import { runReadings, type Reading } from '../../core/properties/probe.js';
import { stackWatchers } from '../../core/renderer/renderer.js';
import { compile, type Timeline } from '../../core/tracks/compile.js';
import { isOwnAt } from '../../core/tracks/trace.js';
import { buildTrack, type Draft, type LaneMaker, type Track } from '../../core/tracks/track.js';
import { endOfInherited, freeze, takeOver, undo, type Predecessor } from './take-over.js';

/** The one track that reactions show for each property of a target. A new one takes its place, so none pile up. */
const residents = new WeakMap<Element, Map<string, [Reaction, Track]>>();

const slotOf = ({ property, composite }: Draft | Track): string => `${property.name} ${composite}`;

/** Keeps reactions above a clip that compiles again, which would otherwise hide their results. */
function restack(added: Track[]): void {
  const covered = added.filter((track) => residents.get(track.target)?.get(slotOf(track))?.[1] !== track);
  const reactions = new Set<Reaction>();
  for (const target of new Set(covered.map((track) => track.target))) {
    for (const [reaction, track] of residents.get(target)?.values() ?? []) {
      if (!track.property.key) continue;
      reaction.playback.renderer!.drop(track);
      reaction.playback.renderer!.add([track]);
      reactions.add(reaction);
    }
  }
  for (const { playback } of reactions) playback.refresh();
}

/** A short timeline, built from the values of one moment. It lives for as long as it shows anything. */
export class Reaction {
  readonly playback = new Playback((type) => type === 'finish' && this.#finished());
  readonly tracks = new Set<Track>();
  timeline?: Timeline;
  /** It may yet play backwards, so it keeps the tracks that have let go. */
  reversible = false;
  /** Its clock runs on when other reactions have taken all its tracks. */
  keepsTime = false;

  #ended: (() => void)[] = [];

  /** @param pool Holds it while it plays or shows anything. */
  constructor(private readonly pool: Set<Reaction>) {}

  /** Stops all that reactions are doing to some targets, where it is. */
  static freeze(targets: Element[], pool: Set<Reaction>): void {
    const moving = targets
      .flatMap((target) => [...(residents.get(target)?.values() ?? [])])
      .filter(([{ playback }]) => !playback.paused);
    Reaction.#hold(
      moving.map(([, track]) => track),
      freeze,
      pool,
    );
  }

  /** Replaces tracks with ones that stand still. */
  static #hold(moving: Track[], where: (predecessor: Predecessor) => LaneMaker, pool: Set<Reaction>): void {
    const tracks: Track[] = [];
    function* hold(track: Track): Reading<void> {
      const draft = { ...track, definition: { kind: 'effect' as const }, tweens: [] };
      const held = yield* buildTrack(draft, where(Reaction.#evict(draft)!));
      if (!isOwnAt(held, 0)) tracks.push(held);
    }
    runReadings(moving.map(hold));
    if (tracks.length) new Reaction(pool).#show({ tracks, duration: 0, settled: 0 });
  }

  static #evict(draft: Draft): Predecessor | undefined {
    const [reaction, track] = residents.get(draft.target)?.get(slotOf(draft)) ?? [];
    if (!reaction) return;
    const { time, rate, paused } = reaction.playback;
    reaction.drop(track!);
    return { track: track!, time, advances: !paused && rate > 0 };
  }

  /** Compiles a definition, takes its properties over from other reactions, and shows its first frame. */
  build(definition: ClipDefinition, report: Report): this {
    const predecessors = new Map<Element, Map<string, Predecessor | undefined>>();
    // Clips stay as they are: what they show is part of the moment.
    const evictAll = (drafts: Draft[], read: () => void): void => {
      for (const draft of drafts) {
        // A compile that measures the timeline comes here twice.
        const slots = predecessors.get(draft.target) ?? new Map<string, Predecessor | undefined>();
        predecessors.set(draft.target, slots.set(slotOf(draft), slots.get(slotOf(draft)) ?? Reaction.#evict(draft)));
      }
      read();
    };
    this.timeline = compile(definition, report, evictAll, (draft) => {
      const predecessor = predecessors.get(draft.target)!.get(slotOf(draft));

      return buildTrack(draft, predecessor && takeOver(predecessor));
    });
    // Parts that it took over and does not animate may go on for longer than it does.
    const lanes = this.timeline.tracks.flatMap((track) => track.lanes);
    const duration = lanes.reduce((end, lane) => Math.max(end, endOfInherited(lane)), this.timeline.duration);
    this.#show({ ...this.timeline, duration });
    return this;
  }

  play(skips: boolean): void {
    this.playback.play();
    if (skips) this.playback.finish();
  }

  /** Calls `then` when it next comes to an end, or is disposed of. */
  whenEnded(then: () => void): void {
    if (this.playback.paused) then();
    else this.#ended.push(then);
  }

  drop(track: Track): void {
    if (!this.tracks.delete(track)) return;
    this.playback.renderer!.drop(track);
    const slots = residents.get(track.target)!;
    if (slots.get(slotOf(track))?.[1] === track) slots.delete(slotOf(track));
    if (!this.tracks.size && (!this.keepsTime || this.playback.paused)) this.dispose();
  }

  /** Gives its properties back to whatever had them before. */
  undo(): void {
    Reaction.#hold([...this.tracks], undo, this.pool);
    this.dispose();
  }

  dispose(): void {
    if (!this.pool.delete(this)) return;
    for (const track of this.tracks) this.drop(track);
    this.playback.pause();
    this.playback.unload();
    this.#tell();
  }

  #show(timeline: Pick<Timeline, 'tracks' | 'duration' | 'settled'>): void {
    stackWatchers.add(restack);
    this.pool.add(this);
    for (const track of timeline.tracks) {
      const slots = residents.get(track.target) ?? new Map<string, [Reaction, Track]>();
      residents.set(track.target, slots.set(slotOf(track), [this, track]));
      this.tracks.add(track);
    }
    this.playback.load(timeline, true);
  }

  #finished(): void {
    const { time, rate } = this.playback;
    if (rate < 0) return this.undo();
    if (!this.reversible) for (const track of this.tracks) if (isOwnAt(track, time)) this.drop(track);
    if (this.tracks.size) this.#tell();
    else this.dispose();
  }

  #tell(): void {
    for (const then of this.#ended.splice(0)) then();
  }
}

const sweptAt = new WeakMap<Set<Reaction>, number>();

/** Lets go of targets that have left the page. It looks only when the pool has doubled, so it costs little. */
export function sweep(pool: Set<Reaction>): void {
  if (pool.size < 2 * (sweptAt.get(pool) ?? 8)) return;
  for (const reaction of pool) for (const track of reaction.tracks) if (!track.target.isConnected) reaction.drop(track);
  sweptAt.set(pool, Math.max(pool.size, 8));
}
