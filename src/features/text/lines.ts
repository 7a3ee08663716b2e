/** Finds the lines that the words fall into, and wraps them. */
import { decorationOf } from './looks.js';
import { addStyle, wrap, type Pieces } from './pieces.js';
import { INLINE } from './plan.js';

/** Words that one box can hold: on one line, in one text, and running one way. */
interface Part {
  pieces: Pieces;
  nodes: Element[];
  index: number;
  boxes: DOMRect[];
}

/** A word with its mask, if it has one, or the line that it is in already. */
function outermost(word: Element): Element {
  const parent = word.parentElement!;
  if (parent.localName === 'motion-mask' && word.localName === 'motion-word') return outermost(parent);
  return parent.localName === 'motion-line' ? parent : word;
}

/** Whether a box is on another line than the one before it: below it, beside it in vertical text, or atop the next column. */
function isOnNewLine(before: DOMRect, box: DOMRect, isVertical: boolean): boolean {
  const [start, size] = isVertical ? (['left', 'width'] as const) : (['top', 'height'] as const);
  const shared = Math.min(before[start] + before[size], box[start] + box[size]) - Math.max(before[start], box[start]);
  return shared < Math.min(before[size], box[size]) / 3;
}

/** Tells which column a box is in, since a line can be level with the one before it in the column beside. */
function columnFinder(text: Element): (box: DOMRect) => number {
  for (let block: Element | null = text; block; block = block.parentElement) {
    const { columnCount, columnWidth, columnGap, columnSpan, fontSize } = getComputedStyle(block);
    if (columnSpan === 'all') break;
    if (columnCount === 'auto' && columnWidth === 'auto') continue;
    const { left, width } = block.getBoundingClientRect();
    const gap = parseFloat(columnGap === 'normal' ? fontSize : columnGap);
    const fitting = Math.floor((width + gap) / (parseFloat(columnWidth) + gap));
    const count = Math.min(parseFloat(columnCount) || Infinity, isNaN(fitting) ? Infinity : Math.max(fitting, 1));
    return (box) => Math.floor(((box.left + box.width / 2 - left + gap / 2) * count) / (width + gap));
  }
  return () => 0;
}

const isVertical = ({ wrapper }: Pieces): boolean => getComputedStyle(wrapper).writingMode !== 'horizontal-tb';

function partsOf(targets: Pieces[][]): Part[] {
  const parts: Part[] = [];
  let index = -1;
  for (const all of targets) {
    let before: DOMRect | undefined;
    let afterInitial = false;
    for (const pieces of all) {
      const vertical = isVertical(pieces);
      const columnOf = columnFinder(pieces.wrapper);
      for (const [word, { firstLetter }] of pieces.words) {
        const box = word.getBoundingClientRect();
        // A first letter may be lines tall, and is a part of its own.
        const breaks =
          before && (isOnNewLine(before, box, vertical) || (!vertical && columnOf(before) !== columnOf(box)));
        if (!before || (breaks && !afterInitial)) index++;
        const last = parts.at(-1);
        const node = outermost(word);
        const isSame =
          last?.index === index &&
          !afterInitial &&
          (node.localName === 'motion-line' ? last.nodes[0] === node : last.nodes[0].parentNode === node.parentNode);
        if (!isSame) parts.push({ pieces, nodes: [], index, boxes: [] });
        parts.at(-1)!.nodes.push(node);
        parts.at(-1)!.boxes.push(box);
        [before, afterInitial] = [box, !!firstLetter];
      }
    }
  }
  return parts;
}

/** The spaces in a box do not stretch with the line, so in justified text the box is given the width that they had. */
function cssOf({ pieces, nodes: [first], boxes }: Part): string {
  const initial = pieces.words.get(first as HTMLElement)?.firstLetter;
  if (initial) return initial === INLINE ? INLINE : /float: \S+;/.exec(initial)![0];
  const decoration = decorationOf(pieces.node);
  if (boxes.length < 2 || isVertical(pieces) || getComputedStyle(pieces.wrapper).textAlign !== 'justify')
    return decoration;
  const scale = boxes[0].width / parseFloat(getComputedStyle(first).width) || 1;
  const width = (Math.max(...boxes.map(({ right }) => right)) - Math.min(...boxes.map(({ left }) => left))) / scale;
  return `${decoration}; width: ${width - 0.05}px; text-align-last: justify`;
}

/** A line that markup cuts up has a piece for each part. They share an index, and so move as one. */
export function linesOf(targets: Pieces[][]): [line: HTMLElement, index: number][] {
  const parts = partsOf(targets);
  const styles = parts.map(cssOf);
  return parts.map(({ nodes, index }, place) => {
    if (nodes[0].localName === 'motion-line') return [nodes[0] as HTMLElement, index];
    const members: ChildNode[] = [nodes[0]];
    while (members.at(-1) !== nodes.at(-1)) members.push(members.at(-1)!.nextSibling!);
    const line = wrap(members, 'line');
    addStyle(line, styles[place]);
    return [line, index];
  });
}

/** A line may break between any two boxes. Where it has done so inside a word, this moves the whole word down. */
export function keepWordsWhole(all: Pieces[]): void {
  const words = all.flatMap((pieces) => [...pieces.words]);
  const isBelow = (index: number): boolean => {
    const [before, own] = [words[index - 1], words[index]].map(([word]) => word.getBoundingClientRect());
    return isOnNewLine(before, own, isVertical(all[0]));
  };
  let start = 0;
  words.forEach(([, { continues }], index) => {
    if (continues !== 'joined') start = index;
    else if (start && isBelow(index) && !isBelow(start))
      outermost(words[start][0]).before(document.createElement('br'));
  });
}
