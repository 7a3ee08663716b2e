/** Looks at text as the browser sets it whole, and says where to cut it so that boxes are set alike. */
import { addTo } from '../../core/values/index.js';
import { directionsOf, RIGHT_TO_LEFT, type Direction } from './directions.js';
import { graphemesOf, isSpace, wordsOf } from './words.js';

/** A space, or as much of a word as one box can hold. */
export interface Fragment {
  text: string;
  /** Set only where directions mix. */
  direction?: Direction;
  /** It goes on with the word before it: on the same line, or after a break. */
  continues?: 'joined' | 'broken';
  /** The browser ends it with a hyphen. */
  isHyphenated?: boolean;
  /** Its first or last letter joins one in another fragment, as in Arabic. */
  joins?: ('before' | 'after')[];
  /** The CSS that `::first-letter` gives it. */
  firstLetter?: string;
}

export interface Plan {
  fragments: Fragment[];
  /** The direction of its paragraph, where directions mix. */
  base?: Direction;
  /** What a screen reader gets in place of the pieces. */
  spoken: string;
  /** Whether another width could call for other cuts. */
  mayBreakWords: boolean;
}

/** The CSS of a first letter that cannot be a box. */
export const INLINE = 'display: inline';

const FIRST_LETTER_INHERITS =
  'font-size font-family font-weight font-style color text-transform line-height text-shadow';
const FIRST_LETTER_BOX = 'float margin padding border background-color vertical-align';

/** The nearest box that a text is set in. */
function closest(node: Node, test: (style: CSSStyleDeclaration) => boolean): Element {
  let box = node.parentElement!;
  while (box.parentElement && !test(getComputedStyle(box))) box = box.parentElement;
  return box;
}

const isBlock = ({ display }: CSSStyleDeclaration): boolean => display !== 'inline' && display !== 'contents';

const hasWords = (node: Node): boolean => !isSpace(node.textContent!);

/** `::first-letter` does not reach into a box, so its styles are copied. */
function firstLetterOf(node: Text): string | undefined {
  let block: Element | null = closest(node, isBlock);
  for (let level = 0; level < 3 && block && !block.textContent.trimStart().indexOf(node.data.trimStart()); level++) {
    const own = getComputedStyle(block);
    const first = getComputedStyle(block, '::first-letter');
    if (/flex|grid/.test(own.display)) return;
    const differing = FIRST_LETTER_INHERITS.split(' ').filter(
      (name) => own.getPropertyValue(name) !== first.getPropertyValue(name),
    );
    // No box can be an initial letter, so that one stays inline, where the page's rule still reaches it.
    if (/\d/.test(first.getPropertyValue('initial-letter') || first.getPropertyValue('-webkit-initial-letter')))
      return INLINE;
    if (differing.length || /left|right|inline/.test(first.float))
      return [...differing, ...FIRST_LETTER_BOX.split(' ')]
        .map((name) => `${name}: ${first.getPropertyValue(name)}`)
        .join(';');
    block = block.parentElement;
  }
}

/** The offsets inside a word at which a new line starts. */
function breaksIn(node: Text, start: number, word: string): number[] {
  const range = new Range();
  const boxesOf = (from: number, length: number): DOMRect[] => {
    range.setStart(node, from);
    range.setEnd(node, from + length);
    return [...range.getClientRects()].filter(({ width }) => width);
  };
  const isBelow = (box: DOMRect, other: DOMRect): boolean => Math.abs(box.top - other.top) > other.height / 3;
  const whole = boxesOf(start, word.length);
  if (!whole.some((box) => isBelow(box, whole[0]))) return [];
  const breaks: number[] = [];
  let offset = start;
  let line = whole[0];
  for (const grapheme of graphemesOf(word)) {
    // The first character of a line may also report the hyphen before it.
    const box = boxesOf(offset, grapheme.length).at(-1);
    if (box && offset > start && isBelow(box, line)) breaks.push(offset);
    line = box ?? line;
    offset += grapheme.length;
  }
  return breaks;
}

/** The direction of a text's paragraph, and of each of its code units. */
interface Flow {
  base?: Direction;
  directions: Direction[];
}

/** Gives those of the texts in which directions mix. */
function directionsIn(nodes: Text[]): Map<Text, Flow> {
  const paragraphs = new Map<Element, Text[]>();
  for (const node of nodes)
    addTo(
      paragraphs,
      closest(node, (style) => isBlock(style) || style.unicodeBidi !== 'normal'),
      node,
    );
  const found = new Map<Text, Flow>();
  for (const [paragraph, own] of paragraphs) {
    const text = own.map(({ data }) => data).join('');
    const { direction, unicodeBidi } = getComputedStyle(paragraph);
    const base = direction as Direction;
    if (base === 'ltr' && !RIGHT_TO_LEFT.test(text)) continue;
    const directions = unicodeBidi.includes('override')
      ? Array<Direction>(text.length).fill(base)
      : directionsOf(text, base);
    for (const node of own) found.set(node, { base, directions: directions.splice(0, node.length) });
  }
  return found;
}

function planOf(node: Text, continuesWord: boolean, { base, directions }: Flow = { directions: [] }): Plan {
  const { data } = node;
  const { hyphens, overflowWrap, wordBreak, writingMode } = getComputedStyle(node.parentElement!);
  const mayBreakWords =
    hyphens === 'auto' || overflowWrap !== 'normal' || wordBreak !== 'normal' || /[\u00ad\u2e80-\ud7ff]/.test(data);
  const firstLetter = firstLetterOf(node);
  const fragments: Fragment[] = [];
  let start = 0;
  for (const word of wordsOf(data)) {
    const isFirst = !isSpace(word) && isSpace(data.slice(0, start));
    const breaks =
      mayBreakWords && writingMode === 'horizontal-tb' && !isSpace(word) ? breaksIn(node, start, word) : [];
    const initial = isFirst && firstLetter ? /^\p{P}*.\p{M}*\p{P}*/u.exec(word)![0].length : 0;
    let from = start;
    for (let end = start + 1; end <= start + word.length; end++) {
      const isBreak = breaks.includes(end);
      const isCut = isBreak || end === start + initial || directions[end] !== directions[from];
      if (!isCut && end < start + word.length) continue;
      const follows = !isSpace(word) && (from > start || (!start && continuesWord));
      const splitsLetters = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{2}/u.test(data.slice(end - 1, end + 1));
      fragments.push({
        text: data.slice(from, end),
        direction: directions[from],
        continues: follows ? (breaks.includes(from) ? 'broken' : 'joined') : undefined,
        isHyphenated:
          isBreak &&
          hyphens !== 'none' &&
          (data[end - 1] === '\u00ad' ||
            (hyphens === 'auto' && splitsLetters && wordBreak !== 'break-all' && hyphenates(node))),
        firstLetter: from === start && initial ? firstLetter : undefined,
      });
      from = end;
    }
    start += word.length;
  }
  return { fragments, base, spoken: data, mayBreakWords };
}

/** Whether the browser has a dictionary for a text's language, which shows in how narrow the text can be set. */
function hyphenates(node: Text): boolean {
  const trial = Object.assign(document.createElement('motion-trial'), { textContent: node.data });
  node.after(trial);
  const widths = ['auto', 'manual'].map((hyphens) => {
    trial.style.cssText = `position: absolute; width: min-content; overflow-wrap: normal; word-break: normal; hyphens: ${hyphens}`;
    return trial.offsetWidth;
  });
  trial.remove();
  return widths[0] < widths[1];
}

/** Browsers put a space between the spoken copies of two texts. So a word that markup cuts up is spoken whole, by the first. */
function speakWordsWhole(plans: Map<Text, Plan>): void {
  const controlOf = (node: Text): unknown => node.parentElement!.closest('a, button, label, [role], [aria-hidden]');
  let previous: [Text, Plan] | undefined;
  for (const [node, plan] of plans) {
    if (previous && plan.fragments[0].continues && controlOf(node) === controlOf(previous[0])) {
      const [head] = /^\S*/.exec(plan.spoken)!;
      previous[1].spoken += head;
      plan.spoken = plan.spoken.slice(head.length);
    }
    if (plan.spoken) previous = [node, plan];
  }
}

/** Whether nothing but inline markup lies between two texts, so that one can go on with the other's last word. */
function touch(before: Text, after: Text): boolean {
  if (/\s$/.test(before.data) || closest(before, isBlock) !== closest(after, isBlock)) return false;
  const between = new Range();
  between.setStartAfter(before);
  between.setEndBefore(after);
  return !between.cloneContents().querySelector('br, wbr, img, svg, div, p');
}

/** Plans the cuts of one target's texts, which must stand whole on the page. */
export function planCuts(nodes: Text[]): Map<Text, Plan> {
  const directions = directionsIn(nodes);
  const plans = new Map<Text, Plan>();
  nodes.forEach((node, index) => {
    if (hasWords(node)) plans.set(node, planOf(node, index > 0 && touch(nodes[index - 1], node), directions.get(node)));
  });
  speakWordsWhole(plans);
  [...plans.values()]
    .flatMap(({ fragments }) => fragments)
    .forEach((fragment, index, all) => {
      if (!fragment.continues || !index || !/^\p{sc=Arabic}{2}$/u.test(all[index - 1].text.at(-1) + fragment.text[0]))
        return;
      (all[index - 1].joins ??= []).push('after');
      // Some letters never join the next one.
      if (!/[آأؤإاةدذرزوژ]$/.test(all[index - 1].text)) (fragment.joins ??= []).push('before');
    });
  return plans;
}
