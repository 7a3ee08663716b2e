import type { Playback } from '../../src/core/playback/index.js';
import { html, isA, svg } from '../../src/core/scene/index.js';
import { setSound, soundOf } from '../../src/features/media/index.js';
import { StepConductor, type Step } from '../../src/features/steps/index.js';
import { runningClip, type McClip } from '../mc-clip.js';
import { ICONS, LABELS, type Labels } from './look.js';
import { Scrubber } from './scrubber.js';

const SPEEDS = [-2, -1, -0.5, 0.25, 0.5, 1, 1.5, 2];

function clock(time: number, length: number): string {
  const tenths = Math.floor(time / 100 + 1e-3);
  return length < 60_000
    ? (tenths / 10).toFixed(1)
    : `${Math.floor(tenths / 600)}:${`${Math.floor(tenths / 10) % 60}`.padStart(2, '0')}`;
}

/** Writes only what has changed, since any write costs the page a frame. */
function put(element: Element, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    if (name === 'text') {
      if (element.textContent !== value) element.textContent = value as string;
    } else if (name === 'hidden') element.toggleAttribute(name, !!value);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

/** The controls of one clip. */
export class Controls {
  readonly element: HTMLElement;
  labels: Labels = LABELS;

  readonly #scrubber: Scrubber;
  readonly #buttons: Record<string, HTMLButtonElement> = {};
  readonly #speed = html('select', { part: 'speed' });
  readonly #volume = html('input', {
    class: 'volume',
    part: 'volume',
    type: 'range',
    min: 0,
    max: 1,
    step: 0.05,
    value: 1,
  });
  readonly #now = html('output', { 'aria-live': 'off' });
  readonly #whole = html('span');
  readonly #count = html('b');
  readonly #words = html('span');
  readonly #description = html(
    'p',
    { class: 'description', part: 'description', 'aria-live': 'polite', 'aria-atomic': 'true' },
    this.#count,
    this.#words,
  );
  #range: number[] = [];

  constructor(
    private readonly clip: McClip,
    signal: AbortSignal,
  ) {
    const playback = this.#playback;
    this.#scrubber = new Scrubber(() => this.#playback, signal);
    const row = html(
      'div',
      { class: 'row' },
      this.#button('previous', () => clip.previous()),
      this.#button('play', () => this.#toggle()),
      this.#button('next', () => clip.next()),
      html('div', { class: 'time', part: 'time' }, this.#now, this.#whole),
      this.#button('mute', () => setSound(this.#playback, { muted: !soundOf(this.#playback).muted })),
      this.#volume,
      this.#speed,
      this.#button('loop', () => this.#playback.setLoop((clip.loop = !this.#playback.loop))),
      this.#button('range', () => this.#markRange()),
      this.#button(
        'fullscreen',
        () => void (clip.matches(':fullscreen') ? document.exitFullscreen() : clip.requestFullscreen()).catch(() => {}),
      ),
    );
    this.element = html(
      'div',
      { class: 'player', part: 'controls', role: 'group' },
      this.#description,
      this.#scrubber.element,
      row,
    );
    this.#speed.addEventListener('change', () => (clip.playbackRate = Number(this.#speed.value)));
    this.#volume.addEventListener('input', () =>
      setSound(this.#playback, { level: this.#volume.valueAsNumber, muted: false }),
    );
    this.element.addEventListener('keydown', (event) => this.#press(event));
    // These are the player's own, not clicks on the clip.
    for (const type of ['click', 'input', 'change'])
      this.element.addEventListener(type, (event) => event.stopPropagation());

    const observer = (before?: number): void => (before === undefined ? this.#showTime() : this.update());
    playback.watch(observer, signal);
    clip.addEventListener('mc-step', () => this.#showTime(), { signal });
    document.addEventListener('fullscreenchange', () => this.update(), { signal });
    signal.addEventListener('abort', () => {
      const conductor = StepConductor.find(playback);
      if (conductor) conductor.range = undefined;
      this.element.remove();
    });
  }

  get #playback(): Playback {
    return this.clip[runningClip].playback;
  }

  get #steps(): Step[] {
    return StepConductor.find(this.#playback)?.steps ?? [];
  }

  get #length(): number {
    const { duration } = this.#playback;
    return isFinite(duration) ? duration : (this.clip[runningClip].timeline?.settled ?? 0);
  }

  update(): void {
    const { labels } = this;
    const { paused, loop } = this.#playback;
    const { rate } = this.clip[runningClip];
    const { play, previous, next, range, fullscreen } = this.#buttons;
    const name = (button: Element, label: string): void => put(button, { 'aria-label': label, title: label });
    for (const key of ['previous', 'next', 'loop', 'fullscreen'] as const) name(this.#buttons[key], labels[key]);
    name(play, paused ? labels.play : labels.pause);
    name(range, labels[(['range-start', 'range-end', 'range-clear'] as const)[this.#range.length]]);
    name(this.#speed, labels.speed);
    put(play.querySelector('path')!, { d: paused ? ICONS.play : ICONS.pause });
    put(range, { 'aria-pressed': ['false', 'mixed', 'true'][this.#range.length] });
    put(this.#buttons.loop, { 'aria-pressed': loop });
    put(fullscreen, { hidden: !document.fullscreenEnabled, 'aria-pressed': this.clip.matches(':fullscreen') });
    put(this.element, { 'aria-label': labels.player });
    put(this.#scrubber.input, { 'aria-label': labels.seek });
    for (const part of [previous, next, this.#description]) put(part, { hidden: !this.#steps.length });

    const { muted, elements } = soundOf(this.#playback);
    name(this.#buttons.mute, muted ? labels.unmute : labels.mute);
    name(this.#volume, labels.volume);
    put(this.#buttons.mute.querySelector('path')!, { d: muted ? ICONS.unmute : ICONS.mute });
    for (const part of [this.#buttons.mute, this.#volume]) put(part, { hidden: !elements.size });

    const speeds = [...new Set([...SPEEDS, rate])].sort((a, b) => a - b);
    if (this.#speed.value !== `${rate}`)
      this.#speed.replaceChildren(
        ...speeds.map((speed) => new Option(`${speed}×`.replace('-', '−'), `${speed}`, false, speed === rate)),
      );
    this.#scrubber.follow(this.#length, this.#range);
    this.#showTime();
  }

  #showTime(): void {
    const { time, duration } = this.#playback;
    const length = this.#length;
    const step = this.#steps.findLast(({ start }) => start < time);
    // Each change of text costs a frame, which restyles every running animation. So a heavy clip counts whole seconds.
    const isHeavy = this.#playback.speed && (this.clip[runningClip].timeline?.tracks.length ?? 0) > 200;
    const now = clock(isHeavy ? time - (time % 1000) : time, length);
    const whole = ` / ${isFinite(duration) ? clock(length, length) : '∞'}`;
    if (now !== this.#now.textContent || !this.#playback.speed) this.#scrubber.input.valueAsNumber = time;
    put(this.#now, { text: now });
    put(this.#whole, { text: whole });
    put(this.#scrubber.input, { 'aria-valuetext': now + whole });
    put(this.#count, { text: `${(step?.index ?? -1) + 1}/${this.#steps.length}` });
    put(this.#words, { text: step?.description || step?.name || '' });
    put(this.#buttons.previous, { 'aria-disabled': time <= 0 });
    put(this.#buttons.next, { 'aria-disabled': time >= duration });
  }

  #button(name: keyof typeof ICONS, press: () => void): HTMLButtonElement {
    const icon = svg('svg', { viewBox: '0 0 24 24', 'aria-hidden': 'true' }, svg('path', { d: ICONS[name] }));
    const button = html(
      'button',
      { type: 'button', part: `button ${name}`, class: /play|previous|next/.test(name) ? 'solid' : '' },
      icon,
    );
    button.addEventListener('click', press);
    return (this.#buttons[name] = button);
  }

  #toggle(): void {
    if (this.clip.paused) this.clip.play();
    else this.clip.pause();
  }

  /** The first press marks where the range starts, the second where it ends, and the third clears it. */
  #markRange(): void {
    const playback = this.#playback;
    const marks = this.#range.length < 2 ? [...this.#range, playback.time].sort((a, b) => a - b) : [];
    this.#range = marks[1] - marks[0] < 20 ? [] : marks;
    StepConductor.of(playback).range = this.#range.length === 2 ? (this.#range as [number, number]) : undefined;
    playback.refresh();
  }

  #press(event: KeyboardEvent): void {
    const isOnScrubber = event.target === this.#scrubber.input;
    const hasSteps = this.#steps.length > 0 && isA(event.target, HTMLButtonElement);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'k' || (event.key === ' ' && isOnScrubber)) this.#toggle();
    else if (hasSteps && event.key === 'ArrowRight') this.clip.next();
    else if (hasSteps && event.key === 'ArrowLeft') this.clip.previous();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
