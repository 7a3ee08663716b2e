import type { ClipDefinition } from '../../core/definition/definition.js';
import { Playback } from '../../core/playback/playback.js';
import type { Report } from '../../core/problems/fault.js';
import { cssProperty } from '../../core/properties/css.js';
import { Renderer, undisturbed } from '../../core/renderer/renderer.js';
import { compile } from '../../core/tracks/compile.js';
import { restingValue, spanAt, stillLane } from '../../core/tracks/lane.js';
import { shareAnimations } from '../../core/tracks/shared-animations.js';
import { isOwnAt } from '../../core/tracks/trace.js';
import type { Track } from '../../core/tracks/track.js';
import { addTo } from '../../core/values/grouping.js';

/** These can put a source where it is never seen to come into view, or widen the page. */
const MOVES = /^(translate|rotate|scale|transform|offset|left|right|top|bottom|inset|margin|width|min-width)/;

/** These hide a target from screen readers, from the keyboard, or from the check for being in view. */
const HIDES = /^(display|visibility|content-visibility|clip-path|clip)$/;

/** What a target that waits in its place, transparent, must not show. */
const isWithheld = ({ property: { name } }: Track): boolean =>
  MOVES.test(name) || HIDES.test(name) || name === 'opacity';

const FIRST_FRAME = { time: 0, rate: 0, now: 0, duration: Infinity, loop: false };

function transparent(target: Element): Track {
  return {
    target,
    property: cssProperty('opacity'),
    composite: 'replace',
    lanes: [stillLane({ text: '0' })],
    busyFrom: -Infinity,
    busyUntil: Infinity,
    shortestCycle: Infinity,
    measured: false,
  };
}

/** Tracks that only ever show the first frame of these. */
function firstFrames(tracks: Track[]): Track[] {
  const stills = tracks.map((track): Track => {
    const values = track.lanes.map((lane) => restingValue(spanAt(lane, 0)));
    if (track.property.output || !values.every((value) => !!value)) return track;
    return {
      ...track,
      lanes: values.map(stillLane),
      busyFrom: -Infinity,
      busyUntil: Infinity,
      shortestCycle: Infinity,
    };
  });
  return shareAnimations(stills);
}

const staysPut = (home: DOMRect, away: DOMRect): boolean =>
  away.left > home.left - 0.5 &&
  away.right < home.right + 0.5 &&
  Math.abs(away.top + away.bottom - home.top - home.bottom) <= home.height &&
  away.height * 3 >= home.height;

/**
 * Holds the sources of a `view` reaction at its first frame. Where that frame would take a target
 * out of its place or out of reach, the target waits in its place and is transparent instead.
 */
export class Waiting {
  /** What is shown, by the source whose turn ends it. */
  readonly #held = new Map<EventTarget, [Renderer, Track][]>();

  readonly #leases = new WeakMap<EventTarget, () => unknown>();

  add(sources: Element[], definition: ClipDefinition, report: Report): void {
    const timeline = compile(definition, report, undisturbed);
    // What the effects set up, such as split text, lasts while any of these sources waits. Nothing here is played.
    const lease = new Playback(() => {});
    lease.load({ ...timeline, tracks: [] }, true);
    const waiting = new Set<EventTarget>(sources);
    for (const source of sources)
      this.#leases.set(source, () => {
        waiting.delete(source);
        if (!waiting.size) lease.unload();
      });
    const tracks = timeline.tracks.filter((track) => !isOwnAt(track, 0));
    const moved = [...new Set(tracks.filter(({ property }) => MOVES.test(property.name)).map(({ target }) => target))];
    const homes = moved.map((target) => target.getBoundingClientRect());
    const renderer = this.#show(sources, [
      ...firstFrames(tracks.filter(isWithheld)),
      ...firstFrames(tracks.filter((track) => !isWithheld(track))),
    ]);

    const strays = new Set(
      moved.filter((target, index) => !homes[index].height || !staysPut(homes[index], target.getBoundingClientRect())),
    );
    for (const { target, property } of tracks) if (HIDES.test(property.name)) strays.add(target);
    if (!strays.size) return;
    const harms = (track: Track): boolean => strays.has(track.target) && isWithheld(track);
    for (const [source, held] of this.#held) {
      const harmful = held.filter(([shown, track]) => shown === renderer && harms(track));
      for (const [, track] of harmful) renderer.drop(track);
      this.#held.set(
        source,
        held.filter((entry) => !harmful.includes(entry)),
      );
    }
    this.#show(sources, [...strays].map(transparent));
  }

  release(sources: EventTarget[]): void {
    for (const source of sources) {
      this.#leases.get(source)?.();
      // A target outside every source waits for the first of them.
      for (const key of this.#held.has(source) ? [source, document] : []) {
        for (const [renderer, track] of this.#held.get(key) ?? []) renderer.drop(track);
        this.#held.delete(key);
      }
    }
  }

  has(source: EventTarget): boolean {
    return this.#held.has(source);
  }

  /** Gives up the wait, and returns the sources that were waiting. */
  clear(): Element[] {
    const sources = [...this.#held.keys()];
    this.release(sources);
    return sources.filter((source) => source instanceof Element);
  }

  #show(sources: Element[], tracks: Track[]): Renderer {
    const renderer = new Renderer(tracks);
    renderer.show(FIRST_FRAME, true);
    for (const source of sources) if (!this.#held.has(source)) this.#held.set(source, []);
    for (const track of tracks) {
      let key: Node | null = track.target;
      while (key && !this.#held.has(key)) key = key.parentNode;
      addTo(this.#held, key ?? document, [renderer, track]);
    }
    return renderer;
  }
}
