import { originOf } from '../../core/definition/index.js';
import type { Clip } from '../../core/playback/index.js';
import { blame } from '../../core/problems/index.js';
import { undisturbed } from '../../core/renderer/index.js';
import { parseSelector, permitted } from '../../core/scene/index.js';
import { thereAndBack, type Arming } from '../../core/triggers/index.js';
import { watchState } from './changes.js';
import { Lingering } from './linger.js';
import { fault } from './messages.js';

/** The elements that showed while a source was on, each with its `display`. */
type Shown = Map<Element, string>;

/** At time 0 an entrance hides its target, which would lose the focus that a dialog has just been given. */
const FIRST_MOMENT = 1;

function parseState(written: string): string {
  let state: string;
  try {
    state = parseSelector(written);
  } catch {
    throw fault('badState');
  }
  if (/^[a-z]+$/i.test(state) && document.createElement(state) instanceof HTMLUnknownElement)
    throw fault('namesSource', state);
  return state;
}

function displaysOf(elements: Element[]): Shown {
  const shown: Shown = new Map();
  undisturbed(
    elements.map((target) => ({ target })),
    () => elements.forEach((element) => shown.set(element, getComputedStyle(element).display)),
  );
  return shown;
}

const FOLDED = 'details:not([open]), [hidden=until-found]';

const isShut = (element: Element): boolean => element.matches(FOLDED) || getComputedStyle(element).display === 'none';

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
  const { on, off } = thereAndBack(arming);
  const tag = originOf(definition).element;
  const active = new Map<Element, Shown>();
  /** What each source that is closing keeps on the screen. The map is also what holds them. */
  const leaving = new Map<Element, Shown>();

  /** A clip whose picture is off the page while something in it opens. */
  let unveiled: Clip | undefined;

  function recompile(): void {
    unveiled?.task.invalidate();
    unveiled = undefined;
  }

  function release(source: Element, held = leaving.get(source)): void {
    for (const element of held?.keys() ?? []) Lingering.release(element, held!);
    if (leaving.get(source) === held) leaving.delete(source);
  }

  function hold(source: Element, elements: Shown): Shown {
    const held = leaving.get(source) ?? new Map<Element, string>();
    leaving.set(source, held);
    for (const [element, display] of elements) {
      held.set(element, display);
      Lingering.hold(element, display, held);
    }
    return held;
  }

  function turnOn(source: Element, atOnce: boolean): void {
    release(source);
    const shown = displaysOf(permitted(tag, [source]));
    active.set(source, shown);
    if (unveiled) recompile();
    on(source, atOnce ? Infinity : FIRST_MOMENT);
    const targets = [
      ...(reactor?.targetsOf(source) ?? []),
      ...(target()?.timeline?.tracks ?? []).map((track) => track.target),
    ];
    for (const [element, display] of displaysOf(permitted(tag, [...new Set(targets)])))
      if (!shown.has(element)) shown.set(element, display);
    for (const [element, display] of shown) if (display === 'none' || element.matches(FOLDED)) shown.delete(element);
  }

  function turnOff(source: Element, shown: Shown): void {
    active.delete(source);
    // This comes before the clip compiles again, which must find them as they were.
    const held = hold(
      source,
      new Map([...shown].filter(([element]) => element.isConnected && (Lingering.isHeld(element) || isShut(element)))),
    );
    for (const element of held.keys()) Lingering.settle(element);
    const reaction = off(source);
    void Promise.all([reaction, wayBackOf(target())]).then(() => release(source, held));
  }

  function check(atOnce = false): void {
    const matching = new Set(sources.all().filter((source) => source.matches(state)));
    const hasChanged = matching.size !== active.size || [...matching].some((source) => !active.has(source));
    if (!hasChanged || !brake.admits(tag, check)) return;
    // A clip that several sources share stays where it is when one takes over from another.
    for (const source of matching) if (!active.has(source)) turnOn(source, atOnce);
    for (const [source, shown] of active) if (!matching.has(source)) turnOff(source, shown);
  }

  /** A dialog or a popover tells just before it opens or closes. */
  function beforeToggle({ target: element, newState }: ToggleEvent): void {
    for (const [source, held] of leaving) if (held.has(element as Element)) release(source);
    const clip = target();
    if (newState === 'open') {
      // The browser is about to focus what the clip's first frame may hide, and the clip must then see it open.
      if (!clip?.timeline?.tracks.some((track) => (element as Element).contains(track.target))) return;
      unveiled = clip;
      clip.hide();
      return void requestAnimationFrame(() => queueMicrotask(recompile));
    }
    for (const [source, shown] of active) {
      if (!shown.has(element as Element)) continue;
      const held = hold(source, displaysOf([element as Element]));
      // It may turn out to be none of this trigger's business.
      requestAnimationFrame(() => active.get(source) === shown && source.matches(state) && release(source, held));
    }
  }

  for (const tree of sources.trees)
    tree.addEventListener('beforetoggle', beforeToggle as EventListener, { capture: true, signal });
  signal.addEventListener('abort', () => leaving.forEach((_, source) => release(source)));
  // What was on under the trigger's last definition may not be now.
  for (const source of sources.all()) if (!source.matches(state)) void reactor?.hover(source, false);
  check(true);
  watchState(arming, state, () => check(document.readyState === 'loading'));
}
