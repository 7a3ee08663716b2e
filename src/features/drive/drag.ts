import { force } from '../../core/properties/index.js';
import { unwatched } from '../../core/scene/index.js';
import { reachOfDrag } from './grip.js';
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

/** Lets a source be dragged. Returns the way to undo that. */
export function makeDraggable(source: Element, axis: Axis): () => void {
  const needsFocus = !source.hasAttribute('tabindex') && (source as HTMLElement).tabIndex < 0;
  const set = (isOn: boolean): void =>
    unwatched(() => {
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
  const path = press.composedPath();
  const along = (event: PointerEvent, which = axis): number =>
    which === 'x' ? event.clientX - press.clientX : event.clientY - press.clientY;
  const pressed = new AbortController();
  const options = { capture: true, signal: pressed.signal };
  let drag: { start: number; reach: number; trail: [time: number, progress: number][] } | undefined;

  function move(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    if (!drag) {
      const [ahead, across] = [along(event), along(event, axis === 'x' ? 'y' : 'x')].map(Math.abs);
      if (Math.max(ahead, across) < SLOP) return;
      if (across > ahead) return pressed.abort();
      grab();
      drag = { start: follower.progress, reach: reachOfDrag(hookup, axis, path), trail: [] };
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
    const aim = follower.goal + speed * COAST;
    const rest = follower.nearestStop(follower.wraps ? aim : Math.min(Math.max(aim, 0), 1));
    letGo();
    // A cubic ease-out starts at three times its mean speed.
    follower.settle(rest, speed ? Math.min(Math.abs((3 * (rest - follower.progress)) / speed), 3 * COAST) : 0);
  }

  view.addEventListener('pointermove', move, options);
  view.addEventListener('pointerup', end, options);
  view.addEventListener('pointercancel', end, options);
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
  const { source, follower, signal } = hookup;
  const onPress = (event: PointerEvent): void => {
    if (event.isPrimary && !event.button && !isInField(event))
      followPress(hookup, axis, event, borrow, giveBack, lasts);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || isInField(event)) return;
    if (!follower.isGliding) follower.takeUp();
    const place = placeFor(event, hookup, axis);
    if (place === undefined) return;
    event.preventDefault();
    borrow();
    giveBack();
    follower.settle(place);
  };
  source!.addEventListener('pointerdown', onPress as EventListener, { passive: true, signal });
  source!.addEventListener('keydown', onKey as EventListener, { signal });
}
