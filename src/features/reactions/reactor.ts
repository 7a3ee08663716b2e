import {
  originOf,
  withOrigin,
  type ClipDefinition,
  type List,
  type TriggerDefinition,
} from '../../core/definition/index.js';
import { followOwnValues, posterOf, readPoster, type Holding } from '../../core/playback/index.js';
import { attempt, blame, Fault, gatherWaits, once, oneOf, type Report } from '../../core/problems/index.js';
import { levelOfFiring, undisturbed } from '../../core/renderer/index.js';
import {
  emit,
  isA,
  prefersReducedMotion,
  spendSeen,
  Survey,
  wasSeen,
  watch,
  watchLayout,
  watchPrinting,
  watchReducedMotion,
} from '../../core/scene/index.js';
import { expand, schedule } from '../../core/timeline/index.js';
import { compile, enteringIn, type Timeline } from '../../core/tracks/index.js';
import {
  findSources,
  resolveParams,
  skipTo,
  type Reactor,
  type Surroundings,
  type ViewListener,
} from '../../core/triggers/index.js';
import { addTo, clean, parseParams, type Params } from '../../core/values/index.js';
import { followPage } from './follow.js';
import { Reaction } from './reaction.js';
import { Waiting } from './waiting.js';

/** What a check cannot know before a firing. */
const dependsOnFiring = ({ code, args }: Fault): boolean =>
  /^(noMatch|unknownParam|noAttribute|notArithmetic|notFinite)$/.test(code) ||
  (code === 'noAnchor' && /triggeringElement/i.test(`${args}`));

const attemptQuietly = (list?: List): Params =>
  attempt(
    () => {},
    { kind: 'effect' },
    () => parseParams(list),
  ) ?? {};

/** Runs one trigger's reactions. */
export class ReactionRunner implements Reactor {
  report!: Report;

  readonly #pool = new Set<Reaction>();
  readonly #waiting = new Waiting(
    (sources, changed) => this.#compile(sources, changed),
    () => this.#prints || this.#skips(),
  );
  /** Results on targets that have left the page, which last only as long as those do. */
  #parked: WeakRef<Reaction>[] = [];
  #prints = false;
  /** Each source's latest reaction, and the firings that wait behind it. */
  #latest = new WeakMap<EventTarget, Reaction>();
  #queues = new WeakMap<EventTarget, (List | undefined)[]>();
  /** The layer of each source that is on, or on its way back. */
  #layers = new WeakMap<EventTarget, Reaction>();
  readonly #hovered = new WeakSet<EventTarget>();
  readonly #rebuilds = new WeakMap<Reaction, () => void>();
  #firings = 0;

  #definition!: TriggerDefinition;
  #surroundings!: Surroundings;
  #params!: ReturnType<typeof resolveParams>;
  #overlap = 'replace';
  #sources?: () => Element[];

  configure(definition: TriggerDefinition, surroundings: Surroundings, report: Report, signal: AbortSignal): void {
    this.#overlap = blame('overlap', () =>
      oneOf(clean(definition.overlap ?? '') || 'replace', ['replace', 'queue', 'ignore'], 'overlap'),
    );
    this.#params = resolveParams(blame('params', () => parseParams(definition.params)));
    this.#definition = definition;
    this.#surroundings = surroundings;
    const { named, all } = findSources(clean(definition.source ?? ''), surroundings);
    this.#sources = named ? all : undefined;
    const late = once(surroundings.reportLate);
    this.report = (error, where) => (error instanceof Fault && error.code === 'noMatch') || late(error, where);

    // A firing that comes while a feature is on its way waits for it.
    const check: Report = (error, where) => {
      if (!(error instanceof Fault && dependsOnFiring(error))) report(error, where);
    };
    schedule(
      expand(
        this.definitionFor([], () => {}),
        new Survey(),
        check,
      ),
      check,
    );
    attempt(check, definition, () => readPoster(definition.poster, { index: 0, total: 1 }));

    watchReducedMotion(() => {
      for (const reaction of this.#pool) if (this.#skips() && !reaction.playback.paused) reaction.skip();
    }, signal);
    watchPrinting((prints) => this.#pool.forEach(({ playback }) => playback.showPoster('print', prints)), signal);
    const notice = (records: MutationRecord[]): void => {
      if (!this.#pool.size || !records.some(({ removedNodes }) => removedNodes.length)) return;
      const parked = Reaction.parkRemoved(this.#pool).map((reaction) => new WeakRef(reaction));
      if (parked.length) this.#parked = [...this.#parked.filter((reference) => reference.deref()), ...parked];
    };
    const { page, scene } = surroundings;
    const trees = [...new Set([page, ...scene().map((root) => root.getRootNode())])];
    for (const tree of trees) watch(tree, notice, signal);
    // What is on its way back keeps the values that it had, whatever the page has done to close it.
    const holdings = (): Holding[] =>
      [...this.#pool].flatMap(({ tracks, isLayer, timeline, playback }) =>
        timeline && playback.rate > 0 ? { tracks, isLayer, renew: timeline.survey.changed } : [],
      );
    followOwnValues(holdings, trees, signal);
  }

  definitionFor(sources: EventTarget[], changed: () => void, given?: List, seed?: string): ClipDefinition {
    const { clip, scene, page } = this.#surroundings;
    const around = clip?.().definition;
    const roots = clip ? scene() : [page];
    const own = sources[0] && attempt(this.report, this.#definition, () => this.#params(sources[0], 0, 1, around));
    const params = { ...attemptQuietly(around?.params), ...attemptQuietly(given), ...own };
    const definition: ClipDefinition = {
      kind: 'clip',
      params,
      seed,
      motion: around?.motion,
      poster: this.#definition.poster,
      children: this.#definition.children,
    };
    // A source outside the scene can set a reaction off, but cannot be its target.
    const isTarget = (source: EventTarget): source is Element =>
      isA(source, Element) && roots.some((root) => root.contains(source) || (root as ShadowRoot).host === source);
    withOrigin(definition, {
      element: originOf(this.#definition).element,
      content: () => roots,
      triggering: sources.filter(isTarget),
      sources: this.#sources,
      changed,
    });
    return definition;
  }

  react(sources: EventTarget[], params?: List, isArrival = false): void {
    const isBusy = (source: EventTarget): boolean =>
      this.#overlap !== 'replace' && this.#latest.get(source)?.playback.paused === false;
    for (const source of this.#overlap === 'queue' ? sources.filter(isBusy) : []) {
      addTo(this.#queues, source, params);
    }
    const free = sources.filter((source) => !isBusy(source));
    if (!free.length) return;
    // What the reader has seen goes by itself, so that the rest can still enter.
    const seen = isArrival ? free.filter((source) => isA(source, Element) && wasSeen(source)) : [];
    for (const batch of [seen, free.filter((source) => !seen.includes(source))])
      if (batch.length) this.#start(batch, params, false, isArrival);
  }

  hover(source: EventTarget, onwards: boolean, from?: number): Promise<void> {
    this.#hovered[onwards ? 'add' : 'delete'](source);
    this.#turn(source, onwards);
    const reaction = this.#layers.get(source);
    if (reaction) skipTo(reaction.playback, from);
    return new Promise((ended) => (reaction ? reaction.whenEnded(ended) : ended()));
  }

  targetsOf(source: EventTarget): Element[] {
    return [...(this.#layers.get(source)?.tracks ?? [])].map(({ target }) => target);
  }

  #turn(source: EventTarget, onwards: boolean): void {
    const reaction = this.#layers.get(source);
    const isWhole =
      reaction &&
      this.#pool.has(reaction) &&
      reaction.tracks.size === reaction.timeline!.tracks.length &&
      reaction.playback.time > 0;
    if (onwards && !isWhole) {
      this.#start([source], undefined, true);
      return reaction?.dispose();
    }
    if (!reaction || !this.#pool.has(reaction)) return;
    const { playback } = reaction;
    // What it measured, such as a height, may have changed while it rested.
    if (!onwards && playback.paused && reaction.timeline!.survey.measured) this.#rebuilds.get(reaction)!();
    if (!onwards) reaction.finishInherited();
    // Repeats that are all alike need not all be undone.
    const cycles = new Set([...reaction.tracks].map(({ shortestCycle }) => shortestCycle));
    if (!onwards && playback.duration === Infinity && cycles.size === 1)
      playback.seek(playback.time % (2 * [...cycles][0]));
    else if (!onwards && playback.duration === Infinity)
      playback.seek(Math.min(playback.time, reaction.timeline!.settled || Infinity));
    playback.setRate(onwards ? 1 : -1);
    if (!playback.atEnd) reaction.play(this.#skips());
    else if (!onwards) reaction.undo();
  }

  waiting(mayFire: (source: EventTarget) => boolean, signal: AbortSignal): ViewListener {
    const hold = (sources: Element[]): void => {
      const waiting = sources.filter((source) => mayFire(source) && !this.#waiting.has(source) && !wasSeen(source));
      if (waiting.length) this.#waiting.add(waiting);
    };
    watchPrinting((prints) => {
      if (prints === this.#prints) return;
      this.#prints = prints;
      this.#waiting.renew();
    }, signal);
    watchReducedMotion(() => this.#waiting.renew(), signal);
    watchLayout([], (restyles) => restyles && this.#waiting.renew(), signal);
    signal.addEventListener('abort', () => this.#waiting.clear());
    return {
      leave: (sources) => {
        const again = sources.filter(mayFire);
        for (const reaction of new Set(again.map((source) => this.#latest.get(source)))) {
          for (const track of reaction?.tracks ?? [])
            if (again.some((source) => source.contains(track.target))) reaction!.drop(track);
        }
        hold(again);
      },
      find: (added, removed) => {
        this.#waiting.release(removed);
        hold(added);
      },
    };
  }

  dispose(): void {
    this.#queues = new WeakMap();
    this.#latest = new WeakMap();
    this.#layers = new WeakMap();
    for (const reaction of this.#pool) reaction.dispose();
    for (const reference of this.#parked.splice(0)) reference.deref()?.dispose();
  }

  #skips(): boolean {
    return this.#surroundings.clip?.().reducesMotion ?? prefersReducedMotion();
  }

  #compile(sources: Element[], changed: () => void): Timeline {
    const timeline = compile(this.definitionFor(sources, changed), this.report, { undisturbed });
    return { ...timeline, poster: posterOf(timeline, this.report) };
  }

  #start(sources: EventTarget[], params?: List, isLayer = false, isArrival = false): void {
    // A source that waited must start from the random values that it waited with. Any other firing draws anew.
    const seed = sources.some((source) => this.#waiting.has(source))
      ? undefined
      : `${this.#surroundings.clip?.().definition?.seed ?? Math.random()} ${this.#firings++}`;
    this.#waiting.release(sources);
    let isOutdated = false;
    const rebuild = (): void => {
      isOutdated = false;
      if (this.#pool.has(reaction)) reaction.build(definition, () => {}, followPage);
    };
    const changed = (): void => {
      if (!isOutdated) queueMicrotask(rebuild);
      isOutdated = true;
    };
    const definition = this.definitionFor(sources, changed, params, seed);
    const tag = originOf(definition).element;
    const level = levelOfFiring(isLayer ? { kind: this.#definition.while ? 'while' : 'hover', tag } : undefined);
    const reaction = new Reaction(this.#pool, () => emit(tag, 'finish', { sources }), level);
    this.#rebuilds.set(reaction, rebuild);
    const waits = gatherWaits(() => reaction.build(definition, this.report, followPage));
    if (waits.any) {
      return void waits.done.then(() => {
        if (!this.#pool.has(reaction)) return;
        reaction.dispose();
        if (!isLayer || this.#hovered.has(sources[0])) this.#start(sources, params, isLayer, isArrival);
      });
    }
    for (const source of sources) (isLayer ? this.#layers : this.#latest).set(source, reaction);
    const isTooLate =
      isArrival && spendSeen([...enteringIn(reaction.tracks), ...sources.filter((source) => isA(source, Element))]);
    reaction.play(isTooLate || this.#skips());
    reaction.whenEnded(() =>
      queueMicrotask(() => {
        for (const source of sources) {
          const queue = this.#queues.get(source);
          if (queue?.length) this.#start([source], queue.shift());
        }
      }),
    );
  }
}
