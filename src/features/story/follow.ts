import type { Clip } from '../../core/playback/index.js';
import type { Arming, ViewListener } from '../../core/triggers/index.js';
import { aroundView } from './around.js';

/** How long scrolling must rest. By then the browser has told of any paragraph that came into view. */
const REST = 100;

/**
 * A paragraph that comes into view fires the trigger. This turns the clip when the reader gets somewhere and none does:
 * back to one that stayed in view, or by a jump to where none shows.
 * @param seen The paragraphs in view, in the order in which they came.
 */
export function followReader(arming: Arming, clip: Clip, seen: ReadonlySet<Element>): ViewListener {
  const { sources, act, limit = 1, upTo, signal } = arming;
  const turn = upTo(limit, ([paragraph]) => act!(clip, paragraph));
  let current: Element | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function turnTo(paragraph?: Element): void {
    if (paragraph && paragraph !== current) turn([(current = paragraph)]);
  }

  function catchUp(): void {
    if (seen.size) return;
    const { passed, coming } = aroundView(sources.all());
    if (!current) turnTo(passed);
    // A reader who scrolls back to here has just left the coming one, and the clip stays with it.
    else if (current !== coming) turnTo(passed ?? coming);
  }

  function catchUpAtRest(): void {
    clearTimeout(timer);
    timer = setTimeout(catchUp, REST);
  }

  for (const tree of [window, ...sources.trees])
    tree.addEventListener('scroll', catchUpAtRest, { capture: true, passive: true, signal });
  signal.addEventListener('abort', () => clearTimeout(timer));

  return {
    enter: (entered) => (current = entered.at(-1)),
    leave: () => turnTo([...seen].at(-1)),
    find: catchUpAtRest,
  };
}
