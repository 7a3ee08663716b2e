import type { ClipDefinition } from '../../core/definition/index.js';
import { Playback, posterOf, type Playable } from '../../core/playback/index.js';
import type { Report } from '../../core/problems/index.js';
import { COMPOSITED, known, runReadings, type Reading } from '../../core/properties/index.js';
import { canFold, levelOfFiring, undisturbed, type Level } from '../../core/renderer/index.js';
import { isA } from '../../core/scene/index.js';
import type { Picks } from '../../core/timeline/index.js';
import {
  buildTrack,
  compile,
  copyingBuilder,
  isOwnAt,
  type Draft,
  type LaneMaker,
  type Timeline,
  type Track,
} from '../../core/tracks/index.js';
import { addTo } from '../../core/values/index.js';
import { arrived, concluded, endOfInherited, freeze, takeOver, undo, type Predecessor } from './take-over.js';

/** The one track that firings show for each property of a target. A new one takes its place, so none pile up. */
const residents = new WeakMap<Element, Map<string, [Reaction, Track]>>();

const slotOf = ({ property, composite }: Draft | Track): string => `${property.name} ${composite}`;

/** An entity's stand-in is never on the page, and has not left it. */
const hasLeft = (target: Element): boolean => !target.isConnected && isA(target.getRootNode(), Element);

/** Text, media and the like cannot be stacked, so a layer takes them over as any other reaction does. */
const canLayer = (draft: Draft | Track): boolean => canFold(draft) || !draft.property.output;

/** The browser stacks these, and would show what is beneath if a layer let go of a value that it names. */
const holdsOn = (draft: Draft): Draft =>
  canFold(draft) || draft.insists || draft.property.output || COMPOSITED.test(draft.property.name)
    ? draft
    : { ...draft, property: { ...draft.property, equals: () => known(false) } };

/** A short timeline, built from the values of one moment. It lives for as long as it shows anything. */
export class Reaction {
  readonly playback = new Playback((type) => type === 'finish' && this.#finished());
  readonly tracks = new Set<Track>();
  timeline?: Timeline;
  /** Its clock runs on when other reactions have taken all its tracks. */
  keepsTime = false;

  #ended: (() => void)[] = [];
  /** What it took each property of each target over from. */
  readonly #predecessors = new Map<Element, Map<string, Predecessor | undefined>>();
  /** The properties that it has given up, and must not take again. */
  readonly #lost = new WeakMap<Element, Set<string>>();
  /** It keeps to the targets of its firing when it compiles again. */
  readonly #picks: Picks = new Map();
  #isOver = false;

  /**
   * @param pool Holds it while it plays or shows anything.
   * @param finished Is told each time that it comes to an end.
   */
  constructor(
    private readonly pool: Set<Reaction>,
    private readonly finished?: () => void,
    private readonly level = levelOfFiring(),
  ) {}

  /** A layer lies on what is there, and takes nothing over. It may yet play backwards, so it keeps the tracks that have let go. */
  get isLayer(): boolean {
    return !!this.level.layer;
  }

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

  /**
   * Stops drawing on targets that have left the page, and lets go of them. Each keeps its result in case it comes back,
   * in a reaction that nothing else holds.
   */
  static parkRemoved(pool: Set<Reaction>): Reaction[] {
    const byTarget = new Map<Element, Track[]>();
    for (const reaction of pool) {
      for (const track of reaction.tracks) {
        if (!hasLeft(track.target) || !reaction.#resides(track)) continue;
        if (track.property.acts) reaction.drop(track);
        else addTo(byTarget, track.target, track);
      }
    }
    return [...byTarget.values()].flatMap((leaving) => {
      const own = new Set<Reaction>();
      const tracks = leaving.map((track) => concluded(Reaction.#evict(track)!)).filter((track) => !isOwnAt(track, 0));
      if (tracks.length) new Reaction(own).#show({ tracks, duration: 0, settled: 0 });
      return [...own];
    });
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

  static #evict(draft: Draft | Track): Predecessor | undefined {
    const [reaction, track] = residents.get(draft.target)?.get(slotOf(draft)) ?? [];
    if (!reaction) return;
    const { time, rate, paused } = reaction.playback;
    reaction.drop(track!);
    return { track: track!, time, advances: !paused && rate > 0 };
  }

  /**
   * Compiles a definition, takes its properties over from other reactions, and shows it. Called again, it follows the
   * page: it keeps its time, the values that it started from, and only the properties that it still has.
   * @param prepare May add to the timeline before it is shown.
   */
  build(definition: ClipDefinition, report: Report, prepare?: (timeline: Timeline) => void): this {
    const isFresh = !this.timeline;
    const hadFinished = this.#isOver;
    for (const track of this.tracks) this.#vacate(track);
    this.tracks.clear();
    if (!isFresh) this.playback.unload();
    const keeps = (draft: Draft | Track): boolean =>
      isFresh ||
      !this.#resides(draft) ||
      !(
        hasLeft(draft.target) ||
        this.#lost.get(draft.target)?.has(slotOf(draft)) ||
        residents.get(draft.target)?.has(slotOf(draft))
      );
    // For a firing, what clips show is part of the moment. What it will be stacked with is not.
    const lifts = (level: Level | undefined, tracks: Track[]): boolean =>
      !!level?.layer || (this.isLayer && tracks.some(canFold));
    const evictAll = (drafts: Draft[], read: () => void): void => {
      for (const draft of isFresh ? drafts.filter((each) => this.#resides(each)) : []) {
        // A compile that measures the timeline comes here twice.
        const slots = this.#predecessors.get(draft.target) ?? new Map<string, Predecessor | undefined>();
        slots.set(slotOf(draft), slots.get(slotOf(draft)) ?? Reaction.#evict(draft));
        this.#predecessors.set(draft.target, slots);
      }
      undisturbed(drafts, read, lifts);
    };
    const copying = copyingBuilder();
    const trackOf = (draft: Draft): Reading<Track> => {
      const predecessor = this.#predecessors.get(draft.target)?.get(slotOf(draft));
      return predecessor ? buildTrack(draft, takeOver(predecessor)) : copying(this.isLayer ? holdsOn(draft) : draft);
    };
    const timeline = (this.timeline = compile(definition, report, {
      undisturbed: evictAll,
      trackOf,
      picks: this.#picks,
    }));
    timeline.poster = posterOf(timeline, report);
    prepare?.(timeline);
    const tracks = timeline.tracks.filter(keeps);
    // Parts that it took over and does not animate may go on for longer than it does.
    const lanes = tracks.flatMap((track) => track.lanes);
    const duration = lanes.reduce((end, lane) => Math.max(end, endOfInherited(lane)), timeline.duration);
    // One that is over stays at its end, even if that has moved.
    if (hadFinished && this.playback.rate > 0) this.playback.rest();
    this.#show({ ...timeline, tracks, duration });
    if (hadFinished) this.#letGo();
    return this;
  }

  play(skips: boolean): void {
    this.#isOver = false;
    this.playback.play();
    if (skips) this.skip();
  }

  /** Before it plays backwards. The parts that it only carries on for another reaction must not go back with it. */
  finishInherited(): void {
    const { playback } = this;
    const carrying = [...this.tracks].filter(({ lanes }) => lanes.some(arrived));
    for (const track of carrying) {
      playback.renderer!.drop(track);
      track.lanes = track.lanes.map((lane) => arrived(lane) ?? lane);
      playback.renderer!.add([track]);
    }
    if (carrying.length) playback.seek(Math.min(playback.time, this.timeline!.duration));
  }

  /** Jumps to its poster, or on the way back, to its start. */
  skip(): void {
    if (this.playback.rate < 0) this.playback.finish();
    else this.playback.rest();
  }

  /** Calls `then` when it next comes to an end, or is disposed of. */
  whenEnded(then: () => void): void {
    if (this.playback.paused) then();
    else this.#ended.push(then);
  }

  drop(track: Track): void {
    if (!this.tracks.delete(track)) return;
    this.playback.renderer!.drop(track);
    this.#vacate(track);
    this.#lost.set(track.target, (this.#lost.get(track.target) ?? new Set<string>()).add(slotOf(track)));
    if (!this.tracks.size && (!this.keepsTime || this.playback.paused)) this.dispose();
  }

  /** Gives its properties back to whatever had them before. */
  undo(): void {
    Reaction.#hold(
      [...this.tracks].filter((track) => this.#resides(track)),
      undo,
      this.pool,
    );
    this.dispose();
  }

  dispose(): void {
    if (!this.pool.delete(this)) return;
    for (const track of this.tracks) this.drop(track);
    this.playback.pause();
    this.playback.unload();
    this.#tell();
  }

  #resides(draft: Draft | Track): boolean {
    return !this.isLayer || !canLayer(draft);
  }

  #vacate(track: Track): void {
    const slots = residents.get(track.target);
    if (slots?.get(slotOf(track))?.[1] === track) slots.delete(slotOf(track));
  }

  #show(timeline: Playable): void {
    this.pool.add(this);
    for (const track of timeline.tracks) {
      this.tracks.add(track);
      if (!this.#resides(track)) continue;
      const slots = residents.get(track.target) ?? new Map<string, [Reaction, Track]>();
      residents.set(track.target, slots.set(slotOf(track), [this, track]));
    }
    this.playback.load({ ...timeline, level: this.level }, true);
  }

  #finished(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    if (this.playback.rate < 0) this.undo();
    else this.#letGo();
    this.finished?.();
  }

  #letGo(): void {
    const { time } = this.playback;
    if (!this.isLayer) for (const track of this.tracks) if (isOwnAt(track, time)) this.drop(track);
    if (this.tracks.size) this.#tell();
    else this.dispose();
  }

  #tell(): void {
    for (const then of this.#ended.splice(0)) then();
  }
}

const sweptAt = new WeakMap<Set<Reaction>, number>();

/** Lets go of targets that have left a page which nobody watches. It looks only when the pool has doubled, so it costs little. */
export function sweep(pool: Set<Reaction>): void {
  if (pool.size < 2 * (sweptAt.get(pool) ?? 8)) return;
  for (const reaction of pool) for (const track of reaction.tracks) if (hasLeft(track.target)) reaction.drop(track);
  sweptAt.set(pool, Math.max(pool.size, 8));
}
