/** The states of a scroller that `while` can test: `:@scrolling-down`, `:@scrolling-up` and `:@scrolled`. */
import { isA, outerBoxOf } from '../../core/scene/index.js';

const STATE = /:@(scrolling-down|scrolling-up|scrolled)\b/gi;

/** The reader has turned round after this many pixels. Less is a trembling finger. */
const TURN = 8;

interface Travel {
  /** 1 for down, -1 for up, and 0 before any scrolling. */
  way: number;
  /** The furthest place in that direction. */
  furthest: number;
  /** How far it could be scrolled then. */
  room: number;
}

const travels = new WeakMap<Element, Travel>();

export const testsScrolling = (state: string): boolean => state.search(STATE) >= 0;

/** A selector that the browser can match, with each state as it `holds`. */
export const withScrollStates = (state: string, holds: (name: string) => boolean): string =>
  state.replace(STATE, (_, name: string) => (holds(name.toLowerCase()) ? ':is(*)' : ':not(*)'));

/** The source itself if it scrolls, or else the nearest that does around it. */
function scrollerOf(source: Element): Element {
  const { body, documentElement, scrollingElement } = source.ownerDocument;
  for (let box: Element | undefined = source; box && box !== documentElement; box = outerBoxOf(box)) {
    const isOwn = box !== body || getComputedStyle(documentElement).overflowY !== 'visible';
    if (isOwn && box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY)) return box;
  }
  return scrollingElement ?? documentElement;
}

function follow(scroller: Element): void {
  const room = scroller.scrollHeight - scroller.clientHeight;
  // Safari scrolls past either end and bounces back, which is no turn.
  const place = Math.min(Math.max(scroller.scrollTop, 0), room);
  const travel = travels.get(scroller) ?? { way: 0, furthest: place, room };
  const gone = place - travel.furthest;
  // When content shrinks, the browser moves the place by as much. So a header that folds away cannot bring itself back.
  const isPushed = gone < 0 && room < travel.room && -gone <= travel.room - room + TURN;
  const turns = !isPushed && Math.abs(gone) >= TURN;
  if (turns) travel.way = Math.sign(gone);
  else if (!place && travel.way) travel.way = -1;
  if (turns || isPushed || gone * travel.way > 0) travel.furthest = place;
  travels.set(scroller, { ...travel, room });
}

export function matchesScrolling(source: Element, state: string): boolean {
  const scroller = scrollerOf(source);
  if (!travels.has(scroller)) follow(scroller);
  const { way } = travels.get(scroller)!;
  return source.matches(
    withScrollStates(state, (name) =>
      name === 'scrolled' ? scroller.scrollTop >= 1 : way === (name === 'scrolling-down' ? 1 : -1),
    ),
  );
}

export function watchScrolling(trees: Node[], changed: () => void, signal: AbortSignal): void {
  const hear = ({ target }: Event): void => {
    const scroller = isA(target, Element) ? target : (target as Document).scrollingElement!;
    follow(scroller);
    changed();
  };
  for (const tree of new Set([...trees, ...trees.flatMap(({ ownerDocument }) => ownerDocument ?? [])]))
    tree.addEventListener('scroll', hear, { capture: true, passive: true, signal });
}
