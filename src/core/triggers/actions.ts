import type { TriggerDefinition } from '../definition/index.js';
import type { Clip } from '../playback/index.js';
import { blame, fault, oneOf } from '../problems/index.js';
import { parseLength } from '../timeline/index.js';
import { clean, parseNumber } from '../values/index.js';

export type Action = (clip: Clip) => void;

function seek(value: string): Action {
  if (!value) throw fault('noSeekTime');
  if (value.endsWith('%')) {
    const fraction = parseNumber(value);
    return ({ playback }) => playback.seek(fraction * playback.duration || 0);
  }
  const time = parseLength(value);
  return ({ playback }) => playback.seek(time);
}

/** Plays a clip towards one end. Unlike `play()`, it never starts again from the other. */
export function head(clip: Clip, onwards: boolean): void {
  const { playback } = clip;
  clip.task.flush();
  const { duration, settled } = clip.timeline ?? {};
  // Endless repeats need not all be undone.
  if (!onwards && duration === Infinity && settled && playback.time > settled) playback.seek(settled);
  playback.setLoop(onwards && !!clip.definition?.loop);
  playback.setRate(onwards ? clip.rate : -clip.rate);
  if (playback.atEnd && (playback.loaded || !onwards)) playback.pause();
  else playback.play();
  clip.respectReducedMotion(false);
}

/** Each action, from the trigger's `value`. */
const actions: Record<string, (value: string) => Action> = {
  play: () => (clip) => clip.playOnwards(),
  'play-back': () => (clip) => head(clip, false),
  pause: () => (clip) => clip.playback.pause(),
  toggle: () => (clip) => (clip.playback.paused ? clip.play() : clip.playback.pause()),
  restart: () => (clip) => clip.restart(),
  reverse: () => (clip) => clip.reverse(),
  stop: () => (clip) => clip.stop(),
  seek,
  next: () => (clip) => clip.step('next'),
  previous: () => (clip) => clip.step('previous'),
  'go-to': (name) => (clip) => clip.step('goTo', name),
};

export function readAction({ action, value }: TriggerDefinition): Action {
  const name = blame('action', () => oneOf(clean(action ?? '') || 'play', Object.keys(actions), 'action'));
  const act = blame('value', () => actions[name](clean(value ?? '')));
  return (clip) => {
    clip.task.flush();
    act(clip);
    if (name !== 'seek') clip.respectReducedMotion(false);
  };
}
