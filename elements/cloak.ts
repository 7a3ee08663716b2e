/** Takes the cloak off elements that no first frame has taken it from, each as soon as no tag can still concern it. */
import {
  CLOAK,
  containerOf,
  gateAround,
  isCloak,
  noteCloakGaveUp,
  PENDING,
  uncloak,
  watchIntersections,
  watchPrinting,
  whenOpen,
  whenParsed,
} from '../src/core/scene/index.js';

/** As in `motion-clip.css`. */
const CLOAK_LASTS = 2000;

/** The clips and triggers that are on the page and not yet ready. */
const pending = new Set<Element>();

/** Whether a tag may animate an element, something in it, or something around it. */
function concerns(tag: Element, element: Element): boolean {
  if (containerOf(tag)?.contains(element) === false) return false;
  const { scope, source } = tag as { scope?: string; source?: string };
  const inner = tag.localName === 'mc-trigger' ? [...tag.querySelectorAll<Element & { selector?: string }>('*')] : [];
  const meets = (selector?: string): boolean => {
    try {
      return !!selector && !!(element.closest(selector) ?? element.querySelector(selector));
    } catch {
      // One of our own filters, which could pick anything.
      return true;
    }
  };
  return tag.contains(element) || [scope, source, ...inner.map(({ selector }) => selector)].some(meets);
}

const trees = new Set<ParentNode>();

/** It runs just before a frame, so that every tag which came with an element has had its turn. */
function sweepSoon(tree: ParentNode): void {
  const sweep = (): void => {
    for (const element of [...trees].flatMap((root) => [...root.querySelectorAll(`[${CLOAK}]`)]))
      if (![...pending].some((tag) => tag.isConnected && concerns(tag, element))) uncloak(element);
    trees.clear();
    for (const tag of pending) if (!tag.isConnected) pending.delete(tag);
  };
  // A trigger may come at the very end of the page.
  if (!trees.size) whenParsed(() => requestAnimationFrame(sweep));
  trees.add(tree);
}

function onCloaked({ animationName, currentTarget }: AnimationEvent): void {
  if (animationName === PENDING) sweepSoon(currentTarget as ParentNode);
}

/** Keeps what a tag concerns under the cloak until it is ready. */
export function cloakUntil(ready: Promise<void>, tag: Element): void {
  const tree = tag.getRootNode() as ParentNode;
  pending.add(tag);
  // An element that comes later tells of its cloak by this event.
  tree.addEventListener('animationstart', onCloaked as EventListener);
  sweepSoon(tree);
  void ready.then(() => {
    pending.delete(tag);
    sweepSoon(tree);
  });
}

/** A framework may take over a part only when it comes into view. So there the cloak's time begins again. */
function renewCloak(element: Element): void {
  const cloak = element.animate({ opacity: [0, 0] }, { duration: CLOAK_LASTS, id: PENDING });
  const renewal = new AbortController();
  const end = (): void => {
    cloak.cancel();
    renewal.abort();
  };
  cloak.pause();
  cloak.oncancel = end;
  cloak.onfinish = (): void => {
    noteCloakGaveUp(element);
    end();
  };
  const hear = (entries: IntersectionObserverEntry[]): unknown => entries.at(-1)!.isIntersecting && cloak.play();
  watchIntersections({}, hear, renewal.signal).observe(element);
  watchPrinting(end, renewal.signal);
  whenOpen(() => gateAround(element), end);
}

function giveUp(element: Element): void {
  if (gateAround(element) && element.getBoundingClientRect().top >= innerHeight) renewCloak(element);
  else noteCloakGaveUp(element);
}

/** Call this before any tag is defined. It finds what the stylesheet has stopped hiding, now and from now on. */
export function noteLateness(): void {
  document.addEventListener(
    'animationend',
    ({ animationName, target }) => animationName === PENDING && giveUp(target as Element),
  );
  // Before then no cloak can have given up, and styles need not be worked out.
  if (performance.now() < CLOAK_LASTS) return;
  for (const element of document.querySelectorAll(`[${CLOAK}], mc-clip, mc-geom-board`))
    if (getComputedStyle(element).animationName === PENDING && !element.getAnimations().some(isCloak)) giveUp(element);
}
