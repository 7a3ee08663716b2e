/** Puts what would move by itself under the render's time: CSS and SVG animations, other clips, and videos that autoplay. */
import { McClip, runningClip } from '../../elements/mc-clip.js';
import { everythingIn } from '../../src/features/seeking/index.js';

const isOfCss = (animation: Animation): boolean =>
  (animation instanceof CSSAnimation || animation instanceof CSSTransition) && animation.timeline === document.timeline;

const wrapped = (time: number, length: number, loops: boolean): number =>
  loops && length ? time % length : Math.min(time, length);

export class PageClock {
  readonly videos: HTMLVideoElement[];
  readonly #clips: McClip[];
  readonly #drawings: SVGSVGElement[];
  readonly #roots: (Document | ShadowRoot)[];
  /** When each began, which for one that a class on the timeline starts is not at 0. */
  readonly #starts = new WeakMap<Animation, number>();
  #last = -Infinity;

  constructor(main: McClip) {
    const elements = [...everythingIn(document)];
    const timed = new Set(
      main[runningClip].timeline?.tracks.flatMap(({ target, property }) => (property.name === 'media' ? target : [])),
    );
    const clips = elements.filter(
      (clip): clip is McClip => clip instanceof McClip && clip[runningClip] !== main[runningClip],
    );
    this.#clips = clips.filter(
      (clip) => clip[runningClip].definition?.autoplay !== undefined || !clip.paused || clip.currentTime > 0,
    );
    this.videos = elements.filter(
      (video): video is HTMLVideoElement => video instanceof HTMLVideoElement && video.autoplay && !timed.has(video),
    );
    this.#drawings = elements.filter(
      (svg): svg is SVGSVGElement =>
        svg instanceof SVGSVGElement && !!svg.querySelector('animate, animateMotion, animateTransform, set'),
    );
    this.#roots = [document, ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
    for (const each of [...clips, ...this.videos]) each.pause();
    for (const svg of this.#drawings) svg.pauseAnimations();
    // Those that have ended while the page loaded are gone, so all start again.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('*, ::before, ::after { animation-name: none !important }');
    const withSheet = (change: (sheets: CSSStyleSheet[]) => CSSStyleSheet[]): void => {
      for (const root of this.#roots) root.adoptedStyleSheets = change([...root.adoptedStyleSheets]);
      for (const animation of this.#animations()) if (animation instanceof CSSTransition) animation.finish();
    };
    withSheet((sheets) => [...sheets, sheet]);
    withSheet((sheets) => sheets.filter((other) => other !== sheet));
    for (const animation of this.#animations()) this.#take(animation, 0);
  }

  /** Returns whether anything may have changed since the last time. */
  show(elapsed: number): boolean {
    for (const clip of this.#clips)
      clip.currentTime = wrapped(elapsed * Math.abs(clip.playbackRate), clip.duration, clip[runningClip].playback.loop);
    for (const video of this.videos)
      video.currentTime = wrapped(elapsed / 1000, video.duration || 0, video.loop) + 0.001;
    for (const svg of this.#drawings) svg.setCurrentTime(elapsed / 1000);
    let moves = this.#clips.length + this.videos.length + this.#drawings.length > 0;
    for (const animation of this.#animations()) {
      if (!this.#starts.has(animation)) this.#take(animation, elapsed);
      const start = this.#starts.get(animation)!;
      if (start === Infinity) continue;
      moves ||= this.#last - start <= Number(animation.effect!.getComputedTiming().endTime);
      animation.currentTime = elapsed - start;
    }
    this.#last = elapsed;
    return moves;
  }

  #take(animation: Animation, start: number): void {
    // One that its own CSS has paused stays so.
    this.#starts.set(animation, animation.playState === 'paused' ? Infinity : start);
    animation.pause();
  }

  #animations(): Animation[] {
    return this.#roots.flatMap((root) => root.getAnimations()).filter(isOfCss);
  }
}
