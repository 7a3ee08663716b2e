import { originOf } from '../../core/definition/index.js';
import type { Clip } from '../../core/playback/index.js';
import { blame } from '../../core/problems/index.js';
import { overhear, parseSelector } from '../../core/scene/index.js';
import { thereAndBack, type Arming } from '../../core/triggers/index.js';
import { clean } from '../../core/values/index.js';
import { watchState } from './changes.js';
import { Closings } from './closing.js';
import { fault } from './messages.js';
import { matchesScrolling, testsScrolling, watchScrolling, withScrollStates } from './scrolling.js';

/** At time 0 an entrance hides its target, which would lose the focus that a dialog has just been given. */
const FIRST_MOMENT = 1;

function parseState(written: string): string {
  const state = clean(written);
  try {
    parseSelector(withScrollStates(state, () => true));
  } catch {
    throw fault('badState');
  }
  if (/^[a-z]+$/i.test(state) && document.createElement(state) instanceof HTMLUnknownElement)
    throw fault('namesSource', state);
  return state;
}

/** The browser opens what a link or a search leads into, and has scrolled there. An entrance would take that place away. */
function isLedInto(source: Element): boolean {
  if (!source.matches('details:not(:hover, :focus-within)')) return false;
  const { top, bottom } = source.getBoundingClientRect();
  return !!source.querySelector(':target') || (top < 0 && bottom > 0);
}

/** Resolves when a clip is no longer on its way back. */
function wayBackOf(clip?: Clip): Promise<void> | undefined {
  if (!clip) return;
  const { playback } = clip;
  const isOver = (): boolean => playback.paused || playback.rate * clip.rate > 0;
  if (isOver()) return;
  return new Promise((resolve) => {
    const watching = new AbortController();
    playback.watch(() => {
      if (!isOver()) return;
      watching.abort();
      resolve();
    }, watching.signal);
  });
}

export function listenWhile(arming: Arming): void {
  const { definition, sources, target, reactor, brake, signal } = arming;
  const state = blame('while', () => parseState(definition.while!));
  if (sources.global && !definition.source) throw fault('noElement').in('source');
  if (state === '[open]' && sources.all().some((source) => source.matches('[popover]:not(dialog, details)')))
    throw fault('openPopover').in('while');
  const matches = (source: Element): boolean =>
    testsScrolling(state) ? matchesScrolling(source, state) : source.matches(state);
  const { on, off } = thereAndBack(arming);
  const tag = originOf(definition).element;
  const active = new Set<Element>();
  // The clip's targets are shown for as long as any source is on, and the tag stands for them.
  const closings = new Closings(tag, signal);
  /** A clip whose picture is off the page while something in it opens. */
  let unveiled: Clip | undefined;

  function recompile(): void {
    unveiled?.task.invalidate();
    unveiled = undefined;
  }

  /** Returns the sources with their targets. */
  function turnOn(opened: Element[], atOnce: boolean): Element[] {
    const clip = !active.size && target();
    const skips = opened.map((source) => atOnce || isLedInto(source));
    for (const source of clip ? [tag, ...opened] : opened) closings.release(source);
    if (unveiled) recompile();
    opened.forEach((source, index) => {
      active.add(source);
      on(source, skips[index] ? Infinity : FIRST_MOMENT);
    });
    const shown = new Map(opened.map((source) => [source, reactor?.targetsOf(source) ?? []]));
    if (clip) shown.set(tag, clip.timeline?.tracks.map((track) => track.target) ?? []);
    closings.open(shown);
    return [...new Set([...shown].flat(2))];
  }

  function turnOff(source: Element, opened: Element[]): void {
    active.delete(source);
    // This comes before the clip compiles again, which must find them as they were.
    const releases = (active.size ? [source] : [source, tag]).map((key) => closings.close(key, opened));
    const reaction = off(source);
    void Promise.all([reaction, wayBackOf(target())]).then(() => releases.forEach((release) => release()));
  }

  function check(atOnce = false): void {
    const matching = new Set(sources.all().filter(matches));
    const opening = [...matching].filter((source) => !active.has(source));
    const closing = [...active].filter((source) => !matching.has(source));
    if (!(opening.length || closing.length) || !brake.admits(tag, check)) return;
    // A clip that several sources share stays where it is when one takes over from another.
    const opened = opening.length ? turnOn(opening, atOnce) : [];
    for (const source of closing) turnOff(source, opened);
  }

  /** A dialog or a popover tells just before it opens or closes. */
  function beforeToggle({ target: element, newState }: ToggleEvent): void {
    closings.beforeToggle(element as Element, newState === 'open');
    const clip = target();
    // The browser is about to focus what the clip's first frame may hide, and the clip must then see it open.
    if (newState !== 'open' || !clip?.timeline?.tracks.some((track) => (element as Element).contains(track.target)))
      return;
    unveiled = clip;
    clip.hide();
    requestAnimationFrame(() => queueMicrotask(recompile));
  }

  for (const tree of sources.trees) {
    tree.addEventListener('beforetoggle', beforeToggle as EventListener, { capture: true, signal });
    overhear(tree, 'transitionend', (event) => closings.notice([event.target as Node]), signal);
  }
  // What was on under the trigger's last definition may not be now.
  for (const source of sources.all()) if (!matches(source)) void reactor?.hover(source, false);
  check(true);
  if (testsScrolling(state)) watchScrolling(sources.trees, check, signal);
  watchState(
    arming,
    withScrollStates(state, () => true),
    (changed) => {
      check(document.readyState === 'loading');
      closings.notice(changed);
    },
  );
}
