import { timeLeft, type Moment, type Output } from '../../core/renderer/index.js';
import { lookahead, stillFor, stretchOfLane, type Track } from '../../core/tracks/index.js';
import { encode, type Actor } from './actor.js';
import { actorOf } from './plugin-property.js';
import type { PlaybackInstance } from './registry.js';

/** A plugin's `stop` may take effect only once a promise has settled, which would undo a `play` in the same task. */
const stopping = new WeakMap<Element, Promise<unknown>>();

function call(actor: Actor, method: (instance: PlaybackInstance) => void): void {
  actor.run('0', encode(actor.duration), (instance) => method(instance as PlaybackInstance));
}

/** Steers a plugin's media. It plays by itself while the clip runs forwards at its own speed, and is stepped along otherwise. */
export class PlaybackOutput implements Output {
  #playing?: Actor;
  /** Where the media was at a time of the document, and whether it has moved on since. */
  #last?: { actor: Actor; position: number; now: number; moves: boolean };

  constructor(private readonly track: Track) {}

  show(moment: Moment): number {
    const { time, rate, now } = moment;
    const { to, progress, slope, end } = stretchOfLane(this.track.lanes[0], time + lookahead(time));
    const actor = actorOf(to);
    const moves = !!actor && Math.abs(slope * actor.duration * rate - 1) < 1e-6;
    const waits = !!slope && actor === this.#playing && !!actor?.blocks.holdPlayback;
    if (!(moves || waits) || actor !== this.#playing) this.#stop();
    if (actor) {
      const position = Math.round(progress * actor.duration * 1e3) / 1e3;
      if (!this.#isAt(actor, position, now)) call(actor, (instance) => instance.onProgress(position));
      this.#last = { actor, position, now, moves };
      if (moves && !this.#playing) this.#play(actor, position);
    }
    return Math.min(moves && rate > 0 ? end - time : stillFor(this.track, moment), timeLeft(moment));
  }

  release(): void {
    this.#stop();
    this.#last = undefined;
  }

  lift(): () => void {
    return () => {};
  }

  #isAt(actor: Actor, position: number, now: number): boolean {
    const last = this.#last;
    if (last?.actor !== actor) return false;
    const expected = Math.min(last.position + (last.moves ? now - last.now : 0), actor.duration);
    return Math.abs(position - expected) < 1;
  }

  #play(actor: Actor, position: number): void {
    const start = (): unknown => this.#playing === actor && call(actor, (instance) => instance.play(position));
    this.#playing = actor;
    const stopped = stopping.get(this.track.target);
    if (stopped) void stopped.then(start);
    else start();
  }

  #stop(): void {
    const { target } = this.track;
    const actor = this.#playing;
    if (!actor) return;
    this.#playing = undefined;
    call(actor, (instance) => instance.stop());
    actor.blocks.set(actor.instance, false);
    stopping.set(
      target,
      new Promise((resolve) => setTimeout(resolve)).then(() => stopping.delete(target)),
    );
  }
}
