/** Tells when an element may have begun or ceased to match a selector. Nothing runs in between. */
import { originOf } from '../../core/definition/index.js';
import {
  CONFINE,
  containerOf,
  gateAround,
  parseSelector,
  permitted,
  repairs,
  unwatched,
} from '../../core/scene/index.js';
import type { Arming } from '../../core/triggers/index.js';

/** The events that come with a change of each family of pseudo-classes. */
const EVENTS: [RegExp, string[]][] = [
  [/:(popover-open|open|modal)/, ['beforetoggle', 'toggle']],
  [
    /:(checked|indeterminate|placeholder|(user-)?(in)?valid|(in|out-of)-range|autofill)/,
    ['input', 'change', 'reset', 'invalid', 'focusout'],
  ],
  [/:focus/, ['focusin', 'focusout', 'keydown']],
  [/:hover/, ['pointerover', 'pointerout']],
  [/:active/, ['pointerdown', 'pointerup', 'pointercancel', 'dragend', 'keydown', 'keyup']],
  [
    /:(playing|paused|muted|seeking|buffering)/,
    ['play', 'pause', 'volumechange', 'seeking', 'seeked', 'waiting', 'playing'],
  ],
  [/:(fullscreen|modal)/, ['fullscreenchange']],
];

/** Script can change these with no event and no change to the DOM, as by setting `checked`. So can a select, by opening. */
const SILENT = /:(open|checked|indeterminate|placeholder|(in)?valid|(in|out-of)-range|state\(|defined)/;

const MARK = 'data-mc-while';

const marked = new WeakSet<Element>();

repairs.add({
  while: {
    selector: `[${MARK}]`,
    isOriginal: (element) => marked.has(element),
    undo: (copy) => copy.removeAttribute(MARK),
  },
});

function mark(element: Element, id: string, isOn: boolean): void {
  const others = (element.getAttribute(MARK) ?? '').split(' ').filter((word) => word && word !== id);
  const words = (isOn ? [...others, id] : others).join(' ');
  marked.add(element);
  unwatched(() => (words ? element.setAttribute(MARK, words) : element.removeAttribute(MARK)));
}

let count = 0;

/**
 * Has the style engine do the watching. Elements that match are marked, and a rule animates the trigger's tag for as
 * long as any mark is out of date. Returns the way to bring the marks up to date.
 */
function tripwire({ definition, signal }: Arming, state: string, changed: () => void): () => void {
  const tag = originOf(definition).element;
  const home = tag.ownerDocument;
  const id = `m${++count}`;
  const sheet = new home.defaultView!.CSSStyleSheet();
  /** As the browser spells it. A query takes an open comment or string, which would reach into the rule. */
  const spelled = (selector: string): string => {
    sheet.replaceSync(`${parseSelector(selector)} {}`);
    return (sheet.cssRules[0] as CSSStyleRule | undefined)?.selectorText ?? ':not(*)';
  };
  const within = containerOf(tag) ? `[${CONFINE}]` : ':root';
  const matching = `:is(${spelled(definition.source || '*')}):is(${spelled(state)})`;
  const noted = `[${MARK}~=${id}]`;
  const stale = `${matching}:not(${noted}), ${noted}:not(${matching})`;
  sheet.replaceSync(`@keyframes ${id}-stale {}
    ${within}:has(${stale}) [${MARK}~=${id}-tag] { animation: ${id}-stale 50ms infinite }`);
  home.adoptedStyleSheets = [...home.adoptedStyleSheets, sheet];
  mark(tag, `${id}-tag`, true);
  const hear = (event: Event): void => {
    if (event.target !== tag) return;
    event.stopPropagation();
    changed();
  };
  for (const type of ['animationstart', 'animationiteration', 'animationcancel'])
    tag.addEventListener(type, hear, { signal });
  signal.addEventListener('abort', () => {
    home.adoptedStyleSheets = home.adoptedStyleSheets.filter((other) => other !== sheet);
    mark(tag, `${id}-tag`, false);
    for (const element of home.querySelectorAll(noted)) mark(element, id, false);
  });
  return () => {
    // One that is out of reach, or behind a gate, stays unmarked, and so is looked at again and again for as long as it matches.
    for (const element of permitted(tag, [...home.querySelectorAll(stale)]))
      if (!gateAround(element)) mark(element, id, element.matches(matching));
  };
}

export function watchState(arming: Arming, state: string, check: (changed: Node[]) => void): void {
  const { sources, signal } = arming;
  let updateMarks: (() => void) | undefined;
  const tell = (nodes: Node[]): void => {
    if (signal.aborted) return;
    arming.brake.endTurn();
    check(nodes);
    updateMarks?.();
  };
  const changed = (): void => tell([]);
  if (SILENT.test(state)) updateMarks = tripwire(arming, state, changed);
  updateMarks?.();

  let frame = 0;
  /** Most of these events come before the change. The frame comes after it, and before it is painted. */
  const hear = (): void => {
    queueMicrotask(changed);
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(changed);
  };
  // The shared observer hides the engine's own writes, and a class that an effect adds is a state like any other.
  const observer = new MutationObserver(
    (records) =>
      records.some(({ attributeName }) => !attributeName?.startsWith('data-mc-')) &&
      tell(records.map(({ target }) => target)),
  );
  const types = new Set(['beforetoggle', ...EVENTS.flatMap(([family, events]) => (family.test(state) ? events : []))]);
  for (const tree of sources.trees) {
    observer.observe(tree, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: state.includes(':empty'),
    });
    for (const type of types) tree.addEventListener(type, hear, { capture: true, passive: true, signal });
  }
  if (state.includes(':target')) addEventListener('hashchange', changed, { signal });
  signal.addEventListener('abort', () => observer.disconnect());
}
