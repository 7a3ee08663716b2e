/** The author's markup, shown with a timeline under each clip and for each reaction. */
import type { Showing } from '../messages.js';
import { BarFocus } from './bar-focus.js';
import { Playheads, type Clip } from './playheads.js';
import { reactionsIn, Rehearsal } from './rehearsals.js';

/** A whole page's `<html>` and `<body>` are dropped from the stage, so the frame's own take their look. */
function dressPage(markup: string): void {
  const own = new DOMParser().parseFromString(markup.match(/<(html|body)\b[^>]*>/gi)?.join('') ?? '', 'text/html');
  for (const tag of ['documentElement', 'body'] as const)
    for (const name of ['id', 'class', 'style', 'dir']) {
      const value = own[tag].getAttribute(name);
      if (value === null) document[tag].removeAttribute(name);
      else document[tag].setAttribute(name, value);
    }
}

export class Scene {
  readonly stage = document.querySelector('main')!;
  /** Holds the timeline of each reaction. */
  readonly reactions = document.querySelector('playground-reactions')!;
  rehearsals: Rehearsal[] = [];
  /** The markup that is shown, or is on its way to being. */
  showing?: Showing;
  isSettled = false;
  readonly #playheads = new Playheads();
  readonly #barFocus = new BarFocus();

  get ownClips(): Clip[] {
    return [...this.stage.querySelectorAll<Clip>('mc-clip, mc-geom-board')].filter(
      (clip) => !clip.parentElement!.closest('mc-clip'),
    );
  }

  get clips(): Clip[] {
    return [...this.ownClips, ...this.rehearsals.map(({ clip }) => clip)];
  }

  readonly settled = async (): Promise<void> => {
    const tags = document.querySelectorAll<Element & { ready?: Promise<unknown> }>(
      'mc-clip, mc-geom-board, mc-trigger',
    );
    await Promise.all([...tags].map(({ ready }) => ready));
    // The inspector waits for the same promises.
    await new Promise((resolve) => setTimeout(resolve));
  };

  /** Resolves with whether it is still the latest. */
  async show(showing: Showing): Promise<boolean> {
    const { stage, reactions } = this;
    if (showing.work !== this.showing?.work) {
      this.#playheads.forget();
      scrollTo(0, 0);
    } else if (this.isSettled) this.#playheads.remember(this.clips);
    this.#barFocus.hold(this.clips);
    this.showing = showing;
    this.isSettled = false;
    const { offsetHeight } = document.body;
    dressPage(showing.markup);
    // Until the inspectors are back the page is shorter, and would lose its scroll position.
    document.body.style.minHeight = `${offsetHeight}px`;
    stage.innerHTML = showing.markup;
    this.rehearsals = reactionsIn(stage).map((trigger) => new Rehearsal(trigger));
    for (const rehearsal of this.rehearsals) rehearsal.turn(rehearsal.has(showing.selectedIndex));
    reactions.replaceChildren(...this.rehearsals.map(({ element }) => element));
    for (const clip of this.ownClips) this.#prepare(clip);
    // A gesture's result shows where the gesture was, with no frame from the clip's start between.
    if (!showing.replays) this.#playheads.place(this.clips);
    await this.settled();
    if (this.showing !== showing) return false;
    document.body.style.minHeight = '';
    this.#playheads.restore(this.clips, showing.replays);
    if (showing.replays) this.#rehearse();
    this.isSettled = true;
    void this.#barFocus.restore(this.clips, this.settled);
    return true;
  }

  /** Has the reaction that holds a tag show its effects, and no other. */
  rehearse(index?: number): void {
    const before = this.rehearsals.find(({ isOn }) => isOn);
    for (const rehearsal of this.rehearsals) rehearsal.turn(rehearsal.has(index));
    if (!before?.isOn) this.#rehearse();
  }

  /** Plays the selected reaction, or else the clips. If they are playing, it pauses them. */
  toggle(): void {
    const rehearsed = this.rehearsals.filter(({ isOn }) => isOn).map(({ clip }) => clip);
    const clips = rehearsed.length ? rehearsed : this.ownClips;
    const isPlaying = clips.some(({ paused }) => !paused);
    for (const clip of clips) clip[isPlaying ? 'pause' : 'play']();
  }

  /** Until the next markup, nothing plays and nothing reacts to the pointer. */
  freeze(): void {
    for (const clip of this.clips) clip.pause();
    for (const trigger of this.stage.querySelectorAll('mc-trigger:is([event~=hover], [drive])'))
      trigger.setAttribute('media', 'not all');
  }

  /** A reaction is seen on the scene as its entrance leaves it. */
  #rehearse(): void {
    const { clip } = this.rehearsals.find(({ isOn }) => isOn) ?? {};
    if (!clip) return;
    for (const own of this.ownClips) if (isFinite(own.duration) && !own.hasAttribute('loop')) own.finish();
    clip.currentTime = 0;
    clip.play();
  }

  #prepare(clip: Clip): void {
    clip.setAttribute('debug', 'edit');
    const [width, height] = ['width', 'height'].map((side) => Number(clip.getAttribute(side)));
    // A stage leaves room for its timeline.
    if (width && height) clip.style.setProperty('--widest', `min(${2 * width}px, ${(56 * width) / height}vh)`);
  }
}
