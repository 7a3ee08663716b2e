/** The command's hands in the page. It shares the page's own core. */
import '../../elements/index.js';
import { stillFor } from '../../src/core/tracks/index.js';
import { parseParams } from '../../src/core/values/index.js';
import { type McClip, runningClip, sceneRoots } from '../../elements/mc-clip.js';
import { everythingIn, whenDrawn } from '../../src/features/seeking/index.js';
import type { StepConductor } from '../../src/features/steps/index.js';
import { asCss, unfitForCss } from './as-css.js';
import { clipNamed, CLIPS, mergedParams, stageOf } from './choice.js';
import { addressesInUse, undecodable } from './files.js';
import { allReady, findings } from './findings.js';
import { PageClock } from './page-clock.js';
import type { AsCss, Box, Facts, Finding, FrameTimes, PackedValues, SoundSource, Wish } from './protocol.js';
import { soundsIn } from './sounds.js';

/** Reactions that the page's loading has set off get this long to end, since they keep their own time. */
const PATIENCE = 3000;

const force = ({ style }: HTMLElement, values: Record<string, string>): void =>
  Object.entries(values).forEach(([name, value]) => style.setProperty(name, value, 'important'));

function readParams(given: Wish['params'][number]): Record<string, unknown> {
  try {
    return parseParams(given);
  } catch (cause) {
    throw new Error('--params cannot be read. Write it like "title: Sale; price: 9", or as JSON.', { cause });
  }
}

class Agent {
  #clip!: McClip;
  /** The clip's own parameters, which each row starts from. */
  #defaults?: Record<string, unknown>;
  #clock!: PageClock;
  #observer = new MutationObserver(() => (this.#isTouched = true));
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
    const clip = this.#clip as McClip | undefined;
    return findings(clip ? [clip, ...clip[sceneRoots]()] : [document]);
  }

  readonly addressesInUse = addressesInUse;
  readonly undecodable = undecodable;

  /** A clip's own, and the address that files in them start from. */
  async parameters(name?: string): Promise<{ defaults: Record<string, unknown>; base: string }> {
    await allReady();
    const clip = clipNamed(name);
    this.#defaults ??= JSON.parse(JSON.stringify(clip.params)) as Record<string, unknown>;
    return { defaults: this.#defaults, base: new URL(clip.src ?? '', document.baseURI).href };
  }

  namesIn(params: Wish['params']): string[] {
    return params.flatMap((given) => Object.keys(readParams(given)));
  }

  async choose({ clip: name, params, transparent }: Wish): Promise<void> {
    const { defaults } = await this.parameters(name);
    const clip = (this.#clip = clipNamed(name));
    if (params.length) clip.params = mergedParams([defaults, ...params.map(readParams)]);
    if (transparent) for (const box of [document.documentElement, document.body]) force(box, { background: 'none' });
  }

  chosen(): Omit<PackedValues, 'loaded'> {
    const params = JSON.parse(JSON.stringify(this.#clip.params)) as Record<string, unknown>;
    return { place: [...document.querySelectorAll(CLIPS)].indexOf(this.#clip), params };
  }

  needsScript(output: 'svg' | 'html'): Finding[] {
    return unfitForCss(output === 'svg' ? this.#clip : undefined);
  }

  playsAsCss(isPicture: boolean): AsCss {
    return asCss(isPicture ? this.#clip : undefined);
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
    return this.facts();
  }

  facts(): Facts {
    const clip = this.#clip;
    const canvas = stageOf(clip)?.firstElementChild as HTMLElement | undefined;
    const { playback, timeline, rate } = clip[runningClip];
    const { steps = [], landmarks } = (playback.conductor as StepConductor | undefined) ?? {};
    const stops = [
      ...steps.flatMap(({ stops, end }) => (stops ? end : [])),
      ...(landmarks?.all ?? []).flatMap(({ hold, time }) => (hold ? time : [])),
    ];
    return {
      duration: isFinite(clip.duration) ? clip.duration : undefined,
      poster: timeline?.poster?.() ?? (isFinite(clip.duration) ? clip.duration : 0),
      rate,
      loops: playback.loop,
      stops: [...new Set(stops)].sort((a, b) => a - b),
      stage: canvas && [canvas.offsetWidth, canvas.offsetHeight],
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
    this.#taken = undefined;
    for (const root of [document, ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])])
      this.#observer.observe(root, { subtree: true, attributes: true, childList: true, characterData: true });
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
