/** Lets several driven clips move different parts of one transform, as a card's two tilts do. Otherwise the last would win. */
import { customOutput, type Moment, type Output } from '../../core/renderer/index.js';
import { mixAt, stillFor, type Track } from '../../core/tracks/index.js';
import { difference, mixQuantities, parseQuantity } from '../../core/values/index.js';

/** The one animation that shows what all of them say of one property of one target. */
interface SharedAnimation {
  animation: Animation;
  effect: KeyframeEffect;
  /** For each output, the target's own parts and those that it shows. */
  contributions: Map<Output, [own: string[], shown: string[]]>;
}

const sharedByTarget = new WeakMap<Element, Map<string, SharedAnimation>>();

function mix(from: string, to: string, progress: number): string {
  const areAmounts = [from, to].every((text) => parseQuantity(text) ?? text.startsWith('calc'));
  if (areAmounts) return mixQuantities(from, to, progress);
  return progress < 0.5 ? from : to;
}

const isSame = (a: string, b: string): boolean => a === b || difference(a, b) === 0;

class SharedOutput implements Output {
  constructor(private readonly track: Track) {}

  show(moment: Moment): number {
    const { track } = this;
    const own = track.lanes.map(({ base }) => base.from.text);
    const shown = track.lanes.map((lane) => mixAt({ ...track, lanes: [lane] }, moment.time, mix));
    this.#shared.contributions.set(this, [own, shown]);
    this.#draw();
    return stillFor(track, moment);
  }

  release(): void {
    if (this.#shared.contributions.delete(this)) this.#draw();
  }

  lift(): () => void {
    const { effect } = this.#shared;
    effect.target = null;
    return () => (effect.target = this.track.target);
  }

  get #shared(): SharedAnimation {
    const { target, property } = this.track;
    const byName = sharedByTarget.get(target) ?? new Map<string, SharedAnimation>();
    sharedByTarget.set(target, byName);
    if (!byName.has(property.name)) {
      const effect = new KeyframeEffect(target, null, { fill: 'both', duration: 1, pseudoElement: property.pseudo });
      byName.set(property.name, { effect, animation: new Animation(effect), contributions: new Map() });
      byName.get(property.name)!.animation.persist();
    }
    return byName.get(property.name)!;
  }

  #draw(): void {
    const { animation, effect, contributions } = this.#shared;
    const { key, parts } = this.track.property;
    const all = [...contributions.values()];
    const shownFor = (part: number): string[] | undefined =>
      all.findLast(([own, shown]) => !isSame(own[part], shown[part]))?.[1];
    if (!parts!.neutral.some((_, part) => shownFor(part))) return animation.cancel();
    const texts = parts!.neutral.map((_, part) => (shownFor(part) ?? all[0][0])[part]);
    const value = parts!.join(
      texts,
      texts.map((text, part) => !isSame(text, parts!.neutral[part])),
    );
    effect.setKeyframes({ [key!]: [value, value] });
    animation.currentTime = 0;
  }
}

export const sharingParts = (tracks: Track[]): Track[] =>
  tracks.map((track) =>
    track.property.parts && !track.property.output && track.composite === 'replace'
      ? { ...track, property: { ...track.property, output: customOutput(() => new SharedOutput(track)) } }
      : track,
  );
