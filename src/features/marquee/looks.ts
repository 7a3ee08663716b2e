/** Rules that go by id or by place, such as `:nth-child()`, give a copy another look. The jump back would show that. */
import { undisturbed } from '../../core/renderer/index.js';
import { overhear, copiedFrom, unwatched } from '../../core/scene/index.js';

/** Only so many elements have their styles compared. */
const MOST_COMPARED = 250;

/** What a copy's own place decides, or what follows from the rest. */
const UNCOMPARED = /^(--|interactivity|pointer-events|(-webkit-)?user-select|translate|.*-origin$)|inline|block/;
const PLACING = /^(position|top|right|bottom|left|width|height|(min|max)-(width|height)|margin|box-sizing)/;

export type Pair = [item: Element, copy: Element];

export const treeOf = (element: Element): Element[] => [element, ...element.querySelectorAll('*')];

type Fix = [twin: HTMLElement, name: string, text: string];

/** What the copies need to look as their originals do at rest. */
function fixesFor(pairs: Pair[]): Fix[] {
  const fixes: Fix[] = [];
  const looks = new Map<Element, [string, string][]>();
  let compared = 0;
  let comparable: string[] | undefined;
  for (const [item, copy] of pairs) {
    const twins = treeOf(copy);
    compared += twins.length;
    if (compared > MOST_COMPARED) break;
    // A look that is only passing would stay.
    if ([item, copy].some((element) => element.matches(':hover, :focus-within'))) continue;
    twins.forEach((twin, index) => {
      const original = copiedFrom.get(twin) as Element;
      const [own, other] = [original, twin].map((element) => getComputedStyle(element));
      const all = (comparable ??= Array.from(own).filter((name) => !UNCOMPARED.test(name)));
      if (!looks.has(original))
        looks.set(
          original,
          all.flatMap((name) => (!index && PLACING.test(name) ? [] : [[name, own.getPropertyValue(name)]])),
        );
      for (const [name, text] of looks.get(original)!)
        if (other.getPropertyValue(name) !== text && 'style' in twin) fixes.push([twin as HTMLElement, name, text]);
    });
  }
  return fixes;
}

/** Has the copies look like their originals, also after the page's colours have changed, until `signal` aborts. */
export function keepAlike(target: Element, pairs: Pair[], signal: AbortSignal): void {
  let fixes: Fix[] = [];
  let frame = 0;
  const compare = (): void => {
    frame = 0;
    for (const [twin, name] of fixes) twin.style.removeProperty(name);
    const uses = [...new Set(pairs.flat())].flatMap(treeOf).map((element) => ({ target: element }));
    // A reaction is the original's own. What a clip does to it, the copies keep.
    undisturbed(
      uses,
      () => (fixes = fixesFor(pairs)),
      (level) => !!level?.combines,
    );
    for (const [twin, name, text] of fixes) twin.style.setProperty(name, text);
  };
  const compareSoon = (): void => void (frame ||= requestAnimationFrame(() => signal.aborted || unwatched(compare)));
  compare();
  const isOriginal = ({ target: node }: Event): boolean =>
    (target.contains(node as Node) && !copiedFrom.has(node as Node)) || (node as Node).contains(target);
  overhear(target.getRootNode(), 'transitionend', (event) => isOriginal(event) && compareSoon(), signal);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', compareSoon, { signal });
}
