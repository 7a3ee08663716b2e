import type { Clip } from '../../core/playback/index.js';
import type { Arming, ViewListener } from '../../core/triggers/index.js';
import { aroundView, linkedIn } from './around.js';

/** How long scrolling must rest. By then the browser has told of any paragraph that came into view. */
const REST = 100;

/**
 * A paragraph that comes into view fires the trigger. This turns the clip when the reader gets somewhere and none does:
 * back to one that stayed in view, or by a jump to where none shows. A link's own paragraph counts over those beside it.
 * @param seen The paragraphs in view, in the order in which they came.
 */
export function followReader(arming: Arming, clip: Clip, seen: ReadonlySet<Element>): ViewListener {
  const { sources, act, limit = 1, upTo, signal } = arming;
  const turn = upTo(limit, ([paragraph]) => act!(clip, paragraph));
  let current: Element | undefined;
  /** The linked paragraph, if it was in view when scrolling last rested. The reader may then go on from it. */
  let reached: Element | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function turnTo(paragraph?: Element): void {
    if (paragraph && paragraph !== current) turn([(current = paragraph)]);
  }

  function linkedInView(paragraphs: Element[]): Element | undefined {
    const linked = linkedIn(paragraphs);
    return linked && seen.has(linked) ? linked : undefined;
  }

  function justLinked(): Element | undefined {
    const linked = linkedInView(sources.all());
    return linked === reached ? undefined : linked;
  }

  function catchUp(): void {
    const paragraphs = sources.all();
    const linked = linkedInView(paragraphs);
    if (linked !== reached) turnTo(linked);
    reached = linked;
    if (seen.size) return;
    const { passed, coming } = aroundView(paragraphs);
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
  addEventListener('hashchange', catchUpAtRest, { signal });
  signal.addEventListener('abort', () => clearTimeout(timer));

  return {
    enter(entered) {
      current = entered.at(-1);
      turnTo(justLinked());
    },
    leave: () => turnTo(justLinked() ?? [...seen].at(-1)),
    find: catchUpAtRest,
  };
}
