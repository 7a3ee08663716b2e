/** The command's hands in the page. It shares the page's own core. */
import '../../elements/index.js';
import type { Problem } from '../../src/core/problems/index.js';
import { stillFor } from '../../src/core/tracks/index.js';
import { parseParams } from '../../src/core/values/index.js';
import { McClip, runningClip, sceneRoots } from '../../elements/mc-clip.js';
import { everythingIn, whenDrawn } from '../../src/features/seeking/index.js';
import type { StepConductor } from '../../src/features/steps/index.js';
import { allReady, findings } from './findings.js';
import { PageClock } from './page-clock.js';
import type { Box, Facts, Finding, FrameTimes, SoundSource, Wish } from './protocol.js';
import { soundsIn } from './sounds.js';

/** Reactions that the page's loading has set off get this long to end, since they keep their own time. */
const PATIENCE = 3000;

function clipNamed(name?: string): McClip {
  const clips = [...document.querySelectorAll<McClip>('mc-clip, mc-geom-board')];
  if (!clips.length) throw new Error('There is no <mc-clip> in it.');
  const named = name === undefined ? clips[0] : (document.getElementById(name) ?? document.querySelector(name));
  if (named instanceof McClip) return named;
  const ids = clips.flatMap(({ id }) => id || []);
  throw new Error(`No clip is called "${name}".${ids.length ? ` There are: ${ids.join(', ')}.` : ''}`);
}

const stageOf = (clip: McClip): HTMLElement | undefined => {
  const stage = clip.shadowRoot!.querySelector<HTMLElement>('[part~=stage]');
  return (stage?.firstElementChild as HTMLElement | undefined)?.style.width.endsWith('px') ? stage! : undefined;
};

const force = ({ style }: HTMLElement, values: Record<string, string>): void =>
  Object.entries(values).forEach(([name, value]) => style.setProperty(name, value, 'important'));

/** A template takes a name in any case, so a column `Name` must replace the default for `name`. */
function merged(lists: Record<string, unknown>[]): Record<string, unknown> {
  const entries = lists.flatMap((list) => Object.entries(list));
  const spellingOf = (name: string): string =>
    entries.find(([other]) => other.toLowerCase() === name.toLowerCase())![0];
  return Object.fromEntries(entries.map(([name, value]) => [spellingOf(name), value]));
}

class Agent {
  #clip!: McClip;
  #clock!: PageClock;
  /** The time of the last frame that was taken. */
  #taken?: number;
  #hasCanvas = false;
  #isTouched = false;

  async settle(): Promise<void> {
    await allReady();
    await whenDrawn([document], document);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    await allReady();
  }

  findings(): Finding[] {
    return findings((window as unknown as { motionClipTold: Problem[] }).motionClipTold);
  }

  async choose({ clip: name, params, transparent }: Wish): Promise<void> {
    await allReady();
    const clip = (this.#clip = clipNamed(name));
    if (params.length) clip.params = merged([{ ...clip.params }, ...params.map((given) => parseParams(given))]);
    if (transparent) for (const box of [document.documentElement, document.body]) force(box, { background: 'none' });
  }

  /** Takes the clip from its triggers and its player. */
  async takeOver(): Promise<Facts> {
    const clip = this.#clip;
    for (const name of ['controls', 'debug', 'autoplay']) clip.setAttribute(name, 'false');
    for (const element of everythingIn(document)) {
      if (element.localName === 'mc-player') force(element as HTMLElement, { display: 'none' });
      if (element.localName === 'mc-trigger' && !element.querySelector('mc-effect'))
        element.setAttribute('media', 'not all');
    }
    await allReady();
    clip.pause();
    const stage = stageOf(clip);

    if (stage)
      force(clip, {
        width: `${(stage.firstElementChild as HTMLElement).offsetWidth}px`,
        height: 'auto',
        'max-width': 'none',
        'max-height': 'none',
        'box-sizing': 'content-box',
        flex: 'none',
      });
    const { playback, timeline, rate } = clip[runningClip];
    const { steps = [], landmarks = [] } = (playback.conductor as StepConductor | undefined) ?? {};
    const stops = [
      ...steps.flatMap(({ stops, end }) => (stops ? end : [])),
      ...landmarks.flatMap(({ hold, time }) => (hold ? time : [])),
    ];
    return {
      duration: isFinite(clip.duration) ? clip.duration : undefined,
      poster: timeline?.poster?.() ?? (isFinite(clip.duration) ? clip.duration : 0),
      rate,
      loops: playback.loop,
      stops: [...new Set(stops)].sort((a, b) => a - b),
      hasStage: !!stage,
    };
  }

  /** Scrolls to what is to be seen, and gives its box in the document. A box that the timeline grows counts at its largest. */
  async frame(times: number[]): Promise<Box> {
    const clip = this.#clip;
    await this.settle();
    const stage = stageOf(clip);
    const shown = stage ? [stage] : clip.scope ? (clip[sceneRoots]() as Element[]) : [clip];
    const boxes = (stage ? [0] : times).flatMap((time) => {
      clip.currentTime = time;
      return shown.map((element) => element.getBoundingClientRect()).filter(({ width, height }) => width && height);
    });
    clip.currentTime = 0;
    if (!boxes.length) return { x: scrollX, y: scrollY, width: innerWidth, height: innerHeight };
    const [left, top] = (['left', 'top'] as const).map((side) => Math.min(...boxes.map((box) => box[side])));
    const [right, bottom] = (['right', 'bottom'] as const).map((side) => Math.max(...boxes.map((box) => box[side])));
    const box = {
      x: Math.max(Math.round(left + scrollX), 0),
      y: Math.max(Math.round(top + scrollY), 0),
      width: Math.round(right - left) || 1,
      height: Math.round(bottom - top) || 1,
    };
    if (bottom > innerHeight || right > innerWidth) scrollTo({ left: box.x, top: box.y, behavior: 'instant' });
    return box;
  }

  async start(): Promise<void> {
    await this.settle();
    const clock = (this.#clock = new PageClock(this.#clip));
    const reactions = document
      .getAnimations()
      .filter(({ playState, effect }) => playState === 'running' && effect!.getTiming().iterations !== Infinity);
    await Promise.race([
      Promise.allSettled(reactions.map(({ finished }) => finished)),
      new Promise((resolve) => setTimeout(resolve, PATIENCE)),
    ]);
    const elements = [...everythingIn(document)];
    this.#hasCanvas = elements.some(({ localName }) => localName === 'canvas');
    const observer = new MutationObserver(() => (this.#isTouched = true));
    for (const root of [document, ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])])
      observer.observe(root, { subtree: true, attributes: true, childList: true, characterData: true });
    clock.show(0);
  }

  /** Goes through some frames, so that what they start is started, and shows the last. Returns false if it looks like the one before. */
  async show(moments: FrameTimes[]): Promise<boolean> {
    const clip = this.#clip;
    const [time] = moments.at(-1)!;
    let changes = moments.length > 1 || this.#hasCanvas || !this.#isStillUntil(time);
    for (const [at, elapsed] of moments) {
      clip.pause();
      clip.currentTime = at;
      changes = this.#clock.show(elapsed) || changes;
    }
    await clip.seek(time);
    if (this.#clock.videos.length) await whenDrawn(this.#clock.videos, document);
    changes ||= this.#isTouched;
    this.#isTouched = false;
    this.#taken = time;
    return changes;
  }

  sounds(until: number): SoundSource[] {
    return soundsIn(this.#clip[runningClip].timeline?.tracks ?? [], until);
  }

  /** The media that would be heard on the page, though they are not on the timeline. */
  straySounds(): string[] {
    const timed = new Set(this.#clip[runningClip].timeline?.tracks.map(({ target }) => target));
    const media = [...everythingIn(this.#clip)].filter((element) => element instanceof HTMLMediaElement);
    return media.filter((each) => !timed.has(each) && !each.muted).map(({ currentSrc }) => currentSrc);
  }

  #isStillUntil(time: number): boolean {
    const last = this.#taken;
    if (last === undefined) return false;
    const tracks = this.#clip[runningClip].timeline?.tracks ?? [];
    return (
      last === time ||
      (last > 0 &&
        tracks.every((track) => stillFor(track, { time: last, rate: time - last }) > Math.abs(time - last) + 0.01))
    );
  }
}

export type { Agent };

export const agent = new Agent();
