/** Shows other text in an element, through its own text nodes, so that its markup stays. */
import { watchShowing } from '../../../core/playback/index.js';
import {
  adopt,
  borrowText,
  isA,
  isStillBorrowed,
  repairCopies,
  repairs,
  returnText,
  watch,
} from '../../../core/scene/index.js';
import type { Use } from '../../presets/index.js';
import { textsIn } from '../words.js';
import { hasSavedText, restoreSavedText, saveText, takeSavedText } from './saved-text.js';

const ATTRIBUTE = 'data-mc-typing';
const PLACEHOLDER = 'motion-placeholder';

/** An empty line keeps its height. */
const STYLE = `
  :where(${PLACEHOLDER}) { display: none }
  :where([${ATTRIBUTE}])::after { content: "\\200b" }
  :where([${ATTRIBUTE}=caret])::after { margin-inline: 0.04em -0.12em; border-inline-start: 0.08em solid }`;

/** The page's own text, for an element that shows another just now. */
const originals = new WeakMap<Element, string[]>();

repairs.add({
  typed: {
    selector: `[${ATTRIBUTE}]`,
    isOriginal: (element) => originals.has(element),
    undo(copy) {
      copy.removeAttribute(ATTRIBUTE);
      copy.querySelector(`:scope > ${PLACEHOLDER}`)?.remove();
    },
  },
});

/** Text that the page hides inside a target is no part of what is typed or counted. */
function isHidden(node: Node, target: Element): boolean {
  const parent = node.parentElement!;
  return parent !== target && (getComputedStyle(parent).display === 'none' || isHidden(parent, target));
}

/** SVG text cannot be split, but it can be typed. */
const svgTextsIn = (element: Element): Node[] =>
  [...element.childNodes].flatMap((node) =>
    /^(tspan|textPath|a)$/.test(node.nodeName) ? svgTextsIn(node as Element) : isA(node, Text) && node.data ? node : [],
  );

const nodesOf = (target: Element): Text[] =>
  (isA(target, SVGTextContentElement) ? svgTextsIn(target) : textsIn(target)).filter(
    (node): node is Text => isA(node, Text) && !isHidden(node, target),
  );

/** Frameworks write one text as several nodes, some with comments between them. Those count as one run. */
function continuesRun(node: Text): boolean {
  let before = node.previousSibling;
  while (before && !isA(before, Element) && !(isA(before, Text) && before.data)) before = before.previousSibling;
  return isA(before, Text);
}

/** The number of the run that each node is in. */
function runNumbers(nodes: Text[]): number[] {
  let run = -1;
  return nodes.map((node) => (run >= 0 && continuesRun(node) ? run : ++run));
}

function joinRuns(texts: string[], numbers: number[]): string[] {
  const runs: string[] = [];
  texts.forEach((text, index) => (runs[numbers[index]] = (runs[numbers[index]] ?? '') + text));
  return runs;
}

export function runsShown(target: Element): string[] {
  const nodes = nodesOf(target);
  return joinRuns(
    nodes.map(({ data }) => data),
    runNumbers(nodes),
  );
}

/** The page's own text in an element, cut at the edges of the elements in it. */
export function runsOf(target: Element): string[] {
  repairCopies(target);
  return originals.get(target) ?? runsShown(target);
}

export const textOf = (target: Element): string => runsOf(target).join('');

/** The engine's own writes are not reported, so any change to the text is the page's. */
export function followText({ target, survey }: Use<unknown>): void {
  watchShowing(survey, (_playback, signal) =>
    watch(target, (records) => records.some(({ type }) => type !== 'attributes') && survey.changed(), signal),
  );
}

/** Is asked when something else has rewritten the text that was shown. It may give the text that the page should have. */
export type Mender = (texts: {
  now: string[];
  shown: string[];
  original: string[];
  isTranslated: boolean;
}) => string | undefined;

/**
 * Nodes keep their own text for as long as it agrees with `text`, from the start, and from the end too if `changing` says
 * which run differs. The first that differs takes what is left.
 */
function sharesOf(text: string, own: string[], numbers: number[], changing?: number): string[] {
  const shares = [...own];
  let first = 0;
  let last = own.length - 1;
  let rest = text;
  while (first < last && numbers[first] !== changing && rest.startsWith(own[first]))
    rest = rest.slice(own[first++].length);
  while (first < last && changing !== undefined && rest.endsWith(own[last]) && rest !== own[last])
    rest = rest.slice(0, -own[last--].length);
  shares.fill('', first, last + 1)[first] = rest;
  return shares;
}

/** How some text would lie in these runs. */
export const runsWith = (text: string, runs: string[]): string[] =>
  runs.length ? sharesOf(text, runs, [...runs.keys()]) : [text];

/** Each run's text goes to that run's own nodes. */
function sharesOfRuns(runs: string[], own: string[], numbers: number[]): string[] {
  return runs.flatMap((run, number) =>
    runsWith(
      run,
      own.filter((_, index) => numbers[index] === number),
    ),
  );
}

/** With no text, the writer puts back what the page had. An array has the text of each run. */
export function textWriter(
  target: Element,
  { changing, mend }: { changing?: number; mend?: Mender } = {},
): (text?: string | string[], hasCaret?: boolean) => void {
  let slots: { node: Text; original: string; written: string }[] = [];
  let numbers: number[] = [];
  let parents: Element[] = [];
  /** Chromium's translator wraps what it writes in these. */
  let fonts: Element[] = [];
  const spare = new Text();
  /** It keeps an element from counting as `:empty`, which pages often hide. */
  const placeholder = document.createElement(PLACEHOLDER);

  const isUntouched = ({ node }: { node: Text }): boolean => isStillBorrowed(node) && target.contains(node);

  function begin(): void {
    const nodes = nodesOf(target);
    if (!nodes.length) nodes.push(target.appendChild(spare));
    slots = nodes.map((node) => ({ node, original: node.data, written: node.data }));
    numbers = runNumbers(nodes);
    parents = [...new Set(nodes.map(({ parentElement }) => parentElement!))];
    fonts = [...target.querySelectorAll('font')];
    originals.set(target, runsShown(target));
    for (const parent of parents) if (!hasSavedText(parent)) saveText(parent);
  }

  function end(): void {
    const isIntact = slots.every(isUntouched);
    const strangers = [...target.querySelectorAll('font')].filter((font) => !fonts.includes(font));
    const isTranslated = !isIntact && strangers.length > 0;
    const shown = joinRuns(
      slots.map(({ written }) => written),
      numbers,
    );
    const mended = isIntact
      ? undefined
      : mend?.({ now: runsShown(target), shown, original: originals.get(target) ?? [], isTranslated });
    if (mended !== undefined) {
      const nodes = nodesOf(target);
      const own = nodes.map(({ data }) => data);
      sharesOf(mended, own, runNumbers(nodes), -1).forEach((share, index) => (nodes[index].data = share));
    } else if (isTranslated) {
      // Half a sentence was translated. The translator will see the whole one come back.
      for (const parent of parents) restoreSavedText(parent, strangers);
    } else {
      // What the page has written since stays.
      for (const { node, original } of slots) returnText(node, original);
    }
    for (const parent of parents) takeSavedText(parent);
    spare.remove();
    placeholder.remove();
    originals.delete(target);
    target.removeAttribute(ATTRIBUTE);
    slots = [];
  }

  return (given, hasCaret) => {
    const text = Array.isArray(given) ? given.join('') : given;
    const isDisturbed = !slots.every(isUntouched);
    if (slots.length && (text === undefined || isDisturbed)) end();
    if (text === undefined) return;
    if (!slots.length) begin();
    const own = slots.map(({ original }) => original);
    const fitsRuns = Array.isArray(given) && given.length === numbers.at(-1)! + 1;
    (fitsRuns ? sharesOfRuns(given, own, numbers) : sharesOf(text, own, numbers, changing)).forEach((share, index) => {
      const slot = slots[index];
      borrowText(slot.node, share);
      slot.written = share;
    });
    if (text) placeholder.remove();
    else if (!placeholder.parentNode) target.append(placeholder);
    const mark = hasCaret ? 'caret' : text.trim() === '' ? '' : null;
    if (mark === null) return target.removeAttribute(ATTRIBUTE);
    adopt(target.getRootNode() as Document, STYLE);
    if (target.getAttribute(ATTRIBUTE) !== mark) target.setAttribute(ATTRIBUTE, mark);
  };
}
