import { originOf } from '../../core/definition/index.js';
import { Clip } from '../../core/playback/index.js';
import { attempt, faultsWith } from '../../core/problems/index.js';
import { attributeWriter, type Writer } from '../../core/properties/index.js';
import { permitted, watch, writeWhenOpen } from '../../core/scene/index.js';
import type { Acting, Action } from '../../core/triggers/index.js';
import { StepConductor } from '../steps/index.js';

const fault = faultsWith({
  noSlide: (value: string, count: number) =>
    count > 1
      ? `the clip has no slide "${value}". Use a number from 1 to ${count}, or the name of a step.`
      : 'the clip has no steps to turn through. Put its effects in <mc-step>.',
});

/** A slide shows where its step begins. One more shows at the end, which in a loop is the first again. */
function timesOfSlides({ playback }: Clip): number[] {
  const steps = StepConductor.find(playback)?.steps ?? [];
  return [0, ...steps.map(({ end }) => end)].slice(0, playback.loop && steps.length ? -1 : undefined);
}

function currentSlide(clip: Clip): number {
  const { playback } = clip;
  const times = timesOfSlides(clip);
  const destination = StepConductor.find(playback)?.destination;
  const time = destination ?? playback.time;
  const ends = playback.loop ? [...times, playback.duration] : times;
  // One that turns by itself first waits, so its slide is current until the next has arrived.
  if (destination === undefined && !playback.paused) return ends.findLastIndex((end) => end <= time) % times.length;
  const gaps = ends.map((end) => Math.abs(end - time));
  return gaps.indexOf(Math.min(...gaps)) % times.length;
}

export function turnTo({ definition, sources, surroundings, valueOf, signal }: Acting): Action {
  const tag = originOf(definition).element;

  /** With no `value`, the first source leads to the first slide, and so on. */
  function slideOf(clip: Clip, source?: EventTarget): number {
    const value = valueOf(source) || `${sources.all().indexOf(source as Element) + 1}`;
    const slide = StepConductor.find(clip.playback)?.stepNamed(value)?.index ?? Number(value) - 1;
    const { length } = timesOfSlides(clip);
    if (!(slide in timesOfSlides(clip)))
      throw fault('noSlide', value, length).in(definition.value ? 'value' : 'source');
    return slide;
  }

  const marks = new Map<Element, Writer>();
  function mark(current: Element[]): void {
    for (const [source, write] of marks) {
      if (current.includes(source)) continue;
      writeWhenOpen(source, () => write());
      marks.delete(source);
    }
    for (const source of current.filter((one) => !marks.has(one))) {
      const write = attributeWriter(source, 'aria-current');
      marks.set(source, write);
      writeWhenOpen(source, () => write('true'));
    }
  }

  const clip = surroundings.target();
  if (clip && sources.named) {
    let shown: string | undefined;
    const show = (): void => {
      const slide = currentSlide(clip);
      const state = `${slide} of ${timesOfSlides(clip).length}`;
      if (state === shown) return;
      shown = state;
      // A source that names no slide is reported when it is pressed.
      const ignore = (): void => {};
      const isCurrent = (source: Element): boolean =>
        attempt(ignore, definition, () => slideOf(clip, source)) === slide;
      mark(permitted(tag, sources.all()).filter(isCurrent));
    };
    const showAfresh = (): void => {
      shown = undefined;
      show();
    };
    // A call of `next` names its destination only after it has told of the change.
    clip.playback.watch(() => queueMicrotask(() => signal.aborted || show()), signal);
    for (const tree of sources.trees)
      watch(tree, (records) => records.some(({ type }) => type === 'childList') && showAfresh(), signal);
    signal.addEventListener('abort', () => mark([]));
    show();
  }

  return (acted, source) => {
    const time = timesOfSlides(acted)[slideOf(acted, source)];
    StepConductor.find(acted.playback)?.turnTo(acted, time);
  };
}
