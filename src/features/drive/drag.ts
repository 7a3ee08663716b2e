import { force } from '../../core/properties/index.js';
import { isA, unwatched, writeWhenOpen } from '../../core/scene/index.js';
import { placeThatShows, reachOfDrag } from './grip.js';
import type { Axis, Hookup } from './input.js';

/** A press becomes a drag after this many pixels. */
const SLOP = 5;

/** The speed at letting go is taken over this many milliseconds, and carries on as far as it would go in `COAST`. */
const RECENT = 100;
const COAST = 250;

/** These need the pointer and the arrow keys themselves. */
const FIELDS =
  'input:not([type=button], [type=submit], [type=checkbox]), textarea, select, [contenteditable], audio[controls], video[controls]';

const isInField = (event: Event): boolean => !!(event.composedPath()[0] as Element).closest?.(FIELDS);

/** The presses that a drag has taken. Of drags inside one another, the innermost hears first. */
const claimed = { x: new WeakSet<Event>(), y: new WeakSet<Event>() };

/** Whether a press is on a scrollbar inside a source, or a finger is on something there that scrolls the same way. */
function scrollsInside(press: PointerEvent, source: Element, axis: Axis): boolean {
  const path = press.composedPath();
  return path.slice(0, path.indexOf(source)).some((box, depth) => {
    if (!isA(box, Element)) return false;
    const { overflowX, overflowY } = getComputedStyle(box);
    if (!/auto|scroll/.test(overflowX + overflowY)) return false;
    if (press.pointerType !== 'touch')
      return !depth && (press.offsetX > box.clientWidth || press.offsetY > box.clientHeight);
    return axis === 'x' ? box.scrollWidth > box.clientWidth + 1 : box.scrollHeight > box.clientHeight + 1;
  });
}

/** Lets a source be dragged. Returns the way to undo that. */
export function makeDraggable(source: Element, axis: Axis): () => void {
  const needsFocus = !source.hasAttribute('tabindex') && (source as HTMLElement).tabIndex < 0;
  const set = (isOn: boolean): void =>
    writeWhenOpen(source, () => {
      // Scrolling across the axis, and zooming, stay the browser's.
      force(source, 'touch-action', isOn ? `pan-${axis === 'x' ? 'y' : 'x'} pinch-zoom` : undefined);
      if (needsFocus && isOn) source.setAttribute('tabindex', '0');
      else if (needsFocus) source.removeAttribute('tabindex');
    });
  set(true);
  return () => set(false);
}

function forceUserSelect(source: Element, value?: 'none'): void {
  unwatched(() => ['user-select', '-webkit-user-select'].forEach((name) => force(source, name, value)));
}

/** The click that ends a drag is none. A touch sends none, so the next press or key ends the wait. */
function swallowClick(view: Window): void {
  const wait = new AbortController();
  const options = { capture: true, signal: wait.signal };
  view.addEventListener(
    'click',
    (event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
      wait.abort();
    },
    options,
  );
  for (const type of ['pointerdown', 'keydown']) view.addEventListener(type, () => wait.abort(), options);
  setTimeout(() => wait.abort(), RECENT);
}

/**
 * Follows one press, from wherever it goes, until it is let go.
 * @param grab Is called when the press becomes a drag.
 */
function followPress(
  hookup: Hookup,
  axis: Axis,
  press: PointerEvent,
  grab: () => void,
  letGo: () => void,
  outer: AbortSignal,
): void {
  const { source, home, follower } = hookup;
  const view = home.defaultView!;
  const along = (event: PointerEvent, which = axis): number =>
    which === 'x' ? event.clientX - press.clientX : event.clientY - press.clientY;
  const pressed = new AbortController();
  const options = { capture: true, signal: pressed.signal };
  let drag: { start: number; reach: number; trail: [time: number, progress: number][] } | undefined;

  function move(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    if (event.isTrusted && !event.buttons) return end(event);
    if (!drag) {
      const [ahead, across] = [along(event), along(event, axis === 'x' ? 'y' : 'x')].map(Math.abs);
      if (Math.max(ahead, across) < SLOP) return;
      if (across > ahead) return pressed.abort();
      grab();
      // The clip may have played on since the press, so that something else is under the pointer.
      const grabbed = (source!.getRootNode() as Document).elementsFromPoint(press.clientX, press.clientY);
      drag = { start: follower.progress, reach: reachOfDrag(hookup, axis, grabbed), trail: [] };
      // An iframe would otherwise keep the end of the drag to itself.
      if (event.isTrusted) source!.setPointerCapture(event.pointerId);
      home.getSelection()?.removeAllRanges();
      forceUserSelect(source!, 'none');
    }
    const progress = drag.start + along(event) / drag.reach;
    drag.trail = [...drag.trail.filter(([time]) => event.timeStamp - time < RECENT), [event.timeStamp, progress]];
    follower.follow(progress);
  }

  function end(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    pressed.abort();
    if (!drag) return;
    swallowClick(view);
    const recent =
      event.type === 'pointerup' && !hookup.clip.reducesMotion
        ? drag.trail.filter(([time]) => event.timeStamp - time < RECENT)
        : [];
    const speed =
      recent.length > 1 ? (recent.at(-1)![1] - recent[0][1]) / Math.max(event.timeStamp - recent[0][0], 16) : 0;
    // However quick, a swipe ends at one of the two steps that it lies between.
    const [least, most] = follower.stepsAround(follower.goal);
    const aim = Math.min(Math.max(follower.goal + speed * COAST, least), most);
    const rest = follower.nearestStop(follower.wraps ? aim : Math.min(Math.max(aim, 0), 1));
    letGo();
    // A cubic ease-out starts at three times its mean speed.
    follower.settle(rest, speed ? Math.min(Math.abs((3 * (rest - follower.progress)) / speed), 3 * COAST) : 0);
  }

  view.addEventListener('pointermove', move, options);
  view.addEventListener('pointerup', end, options);
  view.addEventListener('pointercancel', end, options);
  // `touch-action` does not reach into content that scrolls, where the browser would take the finger for itself.
  view.addEventListener('touchmove', (event) => drag && event.cancelable && event.preventDefault(), {
    ...options,
    passive: false,
  });
  // Pictures and links would start a drag of the browser's own.
  view.addEventListener('dragstart', (event) => event.preventDefault(), options);
  outer.addEventListener('abort', () => pressed.abort(), { signal: pressed.signal });
  pressed.signal.addEventListener('abort', () => drag && forceUserSelect(source!));
}

/** Where a key sends the progress: by a stop, or with none, by a tenth. */
function placeFor({ key }: KeyboardEvent, { source, follower }: Hookup, axis: Axis): number | undefined {
  if (key === 'Home' || key === 'End') return Number(key === 'End');
  const keys = axis === 'y' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
  if (axis === 'x' && getComputedStyle(source!).direction === 'rtl') keys.reverse();
  if (!keys.includes(key)) return;
  const sign = key === keys[0] ? -1 : 1;
  const { goal, stops, wraps } = follower;
  const laps = wraps ? [-1, 0, 1].map((lap) => lap + Math.floor(goal)) : [0];
  const ahead = laps.flatMap((lap) => stops.map((stop) => stop + lap)).filter((stop) => (stop - goal) * sign > 1e-9);
  return stops.length ? (ahead.at(sign > 0 ? 0 : -1) ?? goal) : goal + sign / 10;
}

/**
 * A drag and the keys only borrow the time, so that the clip can still play, and take `next` and `previous`.
 * @param borrow Stops the clip for the reader. It goes on, if it was playing, when the follower arrives after `giveBack`.
 * @param lasts Aborts with the trigger. A drag outlasts a compile.
 */
export function followDrags(
  hookup: Hookup,
  axis: Axis,
  borrow: () => void,
  giveBack: () => void,
  lasts: AbortSignal,
): void {
  const { clip, source, follower, signal } = hookup;
  const goTo = (place: number): void => {
    borrow();
    giveBack();
    follower.settle(place);
  };
  const onPress = (event: PointerEvent): void => {
    if (!event.isPrimary || event.button || isInField(event) || scrollsInside(event, source!, axis)) return;
    if (!claimed[axis].has(event)) followPress(hookup, axis, event, borrow, giveBack, lasts);
    claimed[axis].add(event);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || isInField(event)) return;
    if (!follower.isGliding) follower.takeUp();
    const place = placeFor(event, hookup, axis);
    if (place === undefined) return;
    event.preventDefault();
    // What has the focus is about to leave, and may be hidden.
    if (clip.timeline?.tracks.some(({ target }) => target !== source && target.contains(event.target as Node)))
      (source as HTMLElement).focus({ preventScroll: true });
    goTo(place);
  };
  const onFocus = ({ target }: Event): void => {
    if (!isA(target, Element) || target === source || !target.matches(':focus-visible')) return;
    if (!follower.isGliding) follower.takeUp();
    const place = placeThatShows(hookup, target);
    if (place !== undefined) goTo(place);
  };
  source!.addEventListener('focusin', onFocus, { signal });
  // A browser waits for script only if it knows of such a listener before the finger lands.
  source!.addEventListener('touchmove', () => {}, { passive: false, signal });
  source!.addEventListener('pointerdown', onPress as EventListener, { passive: true, signal });
  source!.addEventListener('keydown', onKey as EventListener, { signal });
}
