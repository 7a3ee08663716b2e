/** The CSS rules that play some tracks. */
import { addTo } from '../../../src/core/values/index.js';
import type { Play } from '../protocol.js';

/** Numbers the elements that are animated. */
export const PLAYS = 'data-mc-plays';

/** Each part of `animation`, for one animation. */
type Listed = { shorthand: string; delay: string; composition: string };

const ms = (time: number): string => `${+time.toFixed(3)}ms`;

/** The page's own animations stay, beneath ours. */
function ownOf(target: Element, pseudo: string): Listed[] {
  const { animationName, animation, animationDelay } = getComputedStyle(target, pseudo);
  const delays = animationDelay.split(', ');
  return animationName === 'none'
    ? []
    : animation
        .split(/, (?![^(]*\))/)
        .map((shorthand, index) => ({ shorthand, delay: delays[index % delays.length], composition: 'replace' }))
        // The cloak is for a script that is yet to come.
        .filter(({ shorthand }) => !shorthand.includes('mc-pending'));
}

export class AnimationRules {
  readonly numbers = new Map<Element, number>();
  readonly #names = new Map<string, string>();

  constructor(private readonly plays: Play[]) {
    for (const { target } of plays) if (!this.numbers.has(target)) this.numbers.set(target, this.numbers.size);
  }

  /** @param tree Leaves out the elements of other trees. */
  css(tree?: Node): string {
    const plays = this.plays.filter(({ target }) => !tree || target.getRootNode() === tree);
    const bySelector = new Map<string, Play[]>();
    for (const play of plays) addTo(bySelector, `[${PLAYS}="${this.numbers.get(play.target)}"]${play.pseudo}`, play);
    const used = new Set(plays.flatMap(({ animations }) => animations.map(({ keyframes }) => keyframes)));
    const rules = [...used].map((keyframes) => `@keyframes ${this.#nameOf(keyframes)}{${keyframes}}`);
    const resting = new Map<string, string>();
    for (const [selector, own] of bySelector) {
      const [{ target, pseudo, ignoresReducedMotion }] = own;
      const list = [...ownOf(target, pseudo), ...own.flatMap((play) => this.#listOf(play))];
      const all = (part: keyof Listed): string => `${list.map((listed) => listed[part])}!important`;
      const composes = list.some(({ composition }) => composition !== 'replace');
      rules.push(
        `${selector}{animation:${all('shorthand')}${composes ? `;animation-composition:${all('composition')}` : ''}}`,
      );
      const media = ignoresReducedMotion ? 'print' : 'print,(prefers-reduced-motion:reduce)';
      const poster = `${selector}{animation-delay:${all('delay')};animation-play-state:paused!important}`;
      resting.set(media, (resting.get(media) ?? '') + poster);
    }
    return [...rules, ...Array.from(resting, ([media, posters]) => `@media ${media}{${posters}}`)].join('\n');
  }

  /** The delay of each is the one that shows the poster. */
  #listOf({ animations, isBackwards, isPaused, poster }: Play): Listed[] {
    return animations.map(({ keyframes, duration, easing, delay, repeats, fill, composition }) => ({
      shorthand: [ms(duration), easing, delay && ms(delay), repeats && 'infinite', isBackwards && 'reverse']
        .concat([fill !== 'none' && fill, isPaused && 'paused', this.#nameOf(keyframes)])
        .filter(Boolean)
        .join(' '),
      delay: ms(delay - poster),
      composition,
    }));
  }

  #nameOf(keyframes: string): string {
    if (!this.#names.has(keyframes)) this.#names.set(keyframes, `mc-${this.#names.size}`);
    return this.#names.get(keyframes)!;
  }
}
