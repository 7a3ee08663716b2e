import { blame, once } from '../../core/problems/index.js';
import {
  ancestors,
  emit,
  isA,
  match,
  pageOf,
  parseSelector,
  permitted,
  prefersReducedMotion,
  sizeObserver,
  unwatched,
  watch,
  watchPrinting,
  watchReducedMotion,
  whenParsed,
} from '../../core/scene/index.js';
import type { LiveTag } from '../../core/triggers/index.js';
import { clean } from '../../core/values/index.js';
import { Glider } from './glider.js';
import { fault } from './messages.js';
import { Motions, type LayoutDefinition } from './motions.js';

const isRendered = (root: Element): boolean | undefined =>
  root.checkVisibility() || (root.parentElement?.checkVisibility() && getComputedStyle(root).display === 'contents');

/** Follows what may move a tag's items, until `signal` aborts. A change to the DOM makes them glide; a change of size does not. */
export function runLayout({
  element,
  definition: written,
  around,
  report,
  reportLate,
  changed,
  signal,
}: LiveTag): void {
  const definition = written as LayoutDefinition;
  const view = element.ownerDocument.defaultView ?? window;
  const selector = blame('selector', () => parseSelector(clean(definition.selector ?? '') || '> *'));
  const scope = clean(definition.scope ?? '') && blame('scope', () => parseSelector(definition.scope!));
  const late = once(reportLate);
  const reachable = <Found extends Element>(found: Found[], key: string): Found[] =>
    permitted(element, found, (error) => late(error.in(key), definition));
  const findRoots = (): Element[] =>
    scope ? reachable([...pageOf(element).querySelectorAll(scope)], 'scope') : [element];
  const findItems = (roots: Element[]): Element[] => reachable(match(roots, selector), 'selector');

  let isMoving = false;
  const motions = new Motions(definition, report, late, () => {
    if (isMoving && !signal.aborted) emit(element, 'finish');
    isMoving = false;
  });
  // The shared observer hides the engine's own writes, and a class that an effect adds moves things like any other.
  const mutations = new MutationObserver((records) => update(records));
  const glider = new Glider(findItems, motions, (change) => {
    const earlier = mutations.takeRecords();
    if (earlier.length) queueMicrotask(() => update(earlier));
    unwatched(change);
    mutations.takeRecords();
  });

  let sized = new Set<Element>();
  const sizes = sizeObserver(element, () => glider.note());
  /** What must be the same before and after a change, for it to be one that a reader watched. */
  let setting = '';
  const settingNow = (): string => `${view.innerWidth} ${glider.roots.map(isRendered)}`;

  function observe(): void {
    const wanted = new Set([
      ...glider.roots,
      ...glider.roots.map((root) => root.parentElement ?? root),
      ...glider.items,
    ]);
    for (const box of sized) if (!wanted.has(box)) sizes.unobserve(box);
    for (const box of wanted) if (!sized.has(box)) sizes.observe(box);
    sized = wanted;
  }

  function note(): void {
    if (signal.aborted) return;
    glider.note();
    setting = settingNow();
    observe();
  }

  function findAfresh(): void {
    glider.roots = findRoots();
    mutations.disconnect();
    for (const ancestor of new Set(glider.roots.flatMap((root) => [...ancestors(root)])))
      if (isA(ancestor, Element)) mutations.observe(ancestor, { attributes: true });
    for (const root of glider.roots)
      mutations.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  function update(records: MutationRecord[] = []): void {
    if (signal.aborted) return;
    const isStill =
      (around?.clip().reducesMotion ?? prefersReducedMotion()) || element.ownerDocument.readyState === 'loading';
    if (isStill || setting !== settingNow()) return note();
    isMoving = true;
    glider.follow(new Set(records.flatMap(({ addedNodes }) => [...addedNodes])));
    observe();
  }

  findAfresh();
  note();
  whenParsed(note, signal);
  if (scope && !pageOf(element).querySelector(scope)) report(fault('noScope').in('scope'), definition);
  const drawn = match(glider.roots, selector).find((item) => isA(item, SVGElement) && item.ownerSVGElement);
  if (drawn) report(fault('notLaidOut', drawn).in('selector'), definition);

  const followScope = (): void => {
    const roots = findRoots();
    if (roots.length === glider.roots.length && roots.every((root, index) => root === glider.roots[index])) return;
    if (!glider.roots.length) return changed();
    findAfresh();
    update();
  };
  if (scope) watch(pageOf(element), followScope, signal);
  const options = { capture: true, passive: true, signal };
  for (const tree of new Set([element.ownerDocument, element.getRootNode()])) {
    // A filter may be made of inputs and CSS alone.
    tree.addEventListener('change', () => update(), options);
    tree.addEventListener('scroll', (event) => glider.scrolled(event), options);
  }
  view.addEventListener('resize', note, { signal });
  watchReducedMotion(() => glider.clear(), signal);
  watchPrinting(() => glider.clear(), signal);
  signal.addEventListener('abort', () => {
    glider.clear();
    mutations.disconnect();
    sizes.disconnect();
  });
}
