/** How things last looked. The page may close them in any way and at any time, and by then it is too late to look. */
import { undisturbed } from '../../core/renderer/index.js';

/** What is not held as it was: what has another name that is, and what holding itself sets. */
const UNHELD =
  /^(--|transition|animation|overlay|visibility|interactivity|pointer-events|(-webkit-)?user-select|.*-origin$)|inline|block/;

/** How something out of the flow looks, which much of the page's CSS and the browser's says only while it is open. */
export interface Look {
  styles: Map<string, string>;
  box: DOMRect;
  backdrop: string;
}

export function lookOf(element: Element): Look {
  let look: Look;
  undisturbed([{ target: element }], () => {
    const style = getComputedStyle(element);
    const names = Array.from(style).filter((name) => !UNHELD.test(name));
    look = {
      styles: new Map(names.map((name) => [name, style.getPropertyValue(name)])),
      box: element.getBoundingClientRect(),
      backdrop: element.matches(':modal, :popover-open') ? getComputedStyle(element, '::backdrop').backgroundColor : '',
    };
  });
  return look!;
}

export interface Sight {
  display: string;
  look?: Look;
}

export type Sights = Map<Element, Sight>;

const FOLDED = 'details:not([open]), [hidden=until-found]';

export const isShut = (element: Element): boolean =>
  element.matches(FOLDED) || getComputedStyle(element).display === 'none';

/** Some elements with all that wraps them, since hiding any of those closes them too. */
export function withWrappers(elements: Element[]): Element[] {
  const all = new Set<Element>();
  for (let box of elements as (Element | null)[])
    for (; box && box !== box.ownerDocument.body && !all.has(box); box = box.parentElement) all.add(box);
  return [...all];
}

/** Those of some elements that the page shows, whatever animates them. */
export function sightsOf(elements: Element[]): Sights {
  const sights: Sights = new Map();
  const shows = new Map<Element, boolean>();
  const isShown = (element: Element | null): boolean => {
    if (element && !shows.has(element)) shows.set(element, !isShut(element) && isShown(element.parentElement));
    return !element || shows.get(element)!;
  };
  const look = (): void => {
    for (const element of elements.filter(isShown)) {
      const { display, position } = getComputedStyle(element);
      sights.set(element, { display, look: /absolute|fixed/.test(position) ? lookOf(element) : undefined });
    }
  };
  undisturbed(
    elements.map((target) => ({ target })),
    look,
  );
  return sights;
}
