import type { Clip } from '../playback/index.js';
import type { Report } from '../problems/index.js';
import { parseSelector, copiedFrom, select } from '../scene/index.js';

/** Where a trigger stands. */
export interface Surroundings {
  /** What the trigger may reach outside its clip. */
  page: ParentNode;
  /** The roots of the enclosing clip's scene. */
  scene(): ParentNode[];
  /** The enclosing clip, if there is one. */
  clip?(): Clip;
  /** The clip that actions go to. */
  target(): Clip | undefined;
  /** Reports a problem that turns up after arming. */
  reportLate: Report;
  /** Has the trigger armed afresh. */
  changed(): void;
  /** The elements that stand for the enclosing clip, if there is one. */
  clipElements?(): Element[];
}

/** Whose events a trigger hears. */
export interface Sources {
  /** Whether the author named them. */
  named?: boolean;
  /** Set for `window` and `document`, which are not elements. */
  global?: EventTarget;
  /** The trees in which sources can turn up. */
  trees: Node[];
  all(): Element[];
  has(element: Element): boolean;
}

/** A selector looks in the scene first, so that each copy of a clip hears its own button; then in the page. */
export function findSources(
  source: string,
  { page, scene, clipElements }: Pick<Surroundings, 'page' | 'scene' | 'clipElements'>,
): Sources {
  const trees = [...new Set([page, ...scene().map((root) => root.getRootNode())])];
  // A portal can move a tag into another document.
  const home = page.ownerDocument ?? (page as Document);
  const isDocument = /^document$/i.test(source) || !(source || clipElements);
  const global = /^window$/i.test(source) ? (home.defaultView ?? window) : isDocument && home;
  if (global) return { global, trees, all: () => [home.documentElement], has: () => false };
  if (!source) return { trees, all: clipElements!, has: (element) => clipElements!().includes(element) };

  const selector = parseSelector(source);
  const all = (): Element[] => {
    const roots = scene();
    const inScene = roots.length ? select(roots, selector) : [];
    return inScene.length
      ? inScene
      : [...page.querySelectorAll(selector)].filter((element) => !copiedFrom.has(element));
  };
  // Most events are ruled out without a search.
  return {
    named: true,
    trees,
    all,
    // A copy hears what its original would.
    has: (element) =>
      (selector.includes(':scope') || element.matches(selector)) &&
      all().includes((copiedFrom.get(element) ?? element) as Element),
  };
}
