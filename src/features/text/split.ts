import type { EffectDefinition } from '../../core/definition/definition.js';
import { MAX_PAIRS } from '../../core/definition/limits.js';
import { oneOf } from '../../core/problems/fault.js';
import { followWidth } from '../../core/properties/layout.js';
import type { Survey } from '../../core/scene/survey.js';
import { unwatched } from '../../core/scene/watch.js';
import type { PerTarget, Subject } from '../../core/values/dynamic.js';
import { clean } from '../../core/values/text.js';
import type { Options } from '../validation/index.js';
import { fault } from './messages.js';
import { isSpace, mask, Pieces, textsIn } from './pieces.js';

const byWrapper = new WeakMap<Node, Pieces>();

/** How many loaded timelines use some pieces. */
const users = new WeakMap<Pieces, number>();

function putBack(pieces: Pieces): void {
  if (byWrapper.delete(pieces.wrapper)) pieces.restore();
}

/** The text goes back once nothing uses its pieces. A recompile has taken them up again by then. */
function lease(all: Pieces[], survey: Survey): void {
  const count = (step: number): void => {
    for (const pieces of all) users.set(pieces, (users.get(pieces) ?? 0) + step);
    queueMicrotask(() => unwatched(() => all.filter((pieces) => !users.get(pieces)).forEach(putBack)));
  };
  count(0);
  survey.hooks.add((_playback, signal) => {
    count(1);
    signal.addEventListener('abort', () => count(-1));
  });
}

function piecesOf(target: Element): Pieces[] {
  for (const node of textsIn(target)) {
    const stale = byWrapper.get(node);
    if (stale && !stale.isCurrent) putBack(stale);
  }
  const isRightToLeft = target.matches(':dir(rtl)');
  let before = ' ';
  return textsIn(target).flatMap((node) => {
    const continuesWord = !isSpace(before);
    before = node.textContent.at(-1) ?? ' ';
    if (!(node instanceof Text)) return byWrapper.get(node) ?? [];
    if (isSpace(node.data)) return [];
    const pieces = new Pieces(node, isRightToLeft, continuesWord);
    byWrapper.set(pieces.wrapper, pieces);
    return pieces;
  });
}

/** A line that markup cuts up has a piece for each part. They share an index, and so move as one. */
function linesOf(all: Pieces[][]): [HTMLElement, number][] {
  for (const pieces of all.flat()) if (!users.get(pieces)) pieces.unline();
  const lineOf = new Map<Element, number>();
  let count = 0;
  for (const own of all) {
    let bottom = -Infinity;
    for (const word of own.flatMap(({ words }) => words)) {
      const box = word.getBoundingClientRect();
      if (box.top + box.height / 2 > bottom || box.bottom < bottom - 2 * box.height)
        [count, bottom] = [count + 1, box.bottom];
      lineOf.set(word, count - 1);
    }
  }
  return all.flat().flatMap((pieces) => pieces.lines(lineOf));
}

/** Turns an effect's targets into the pieces of their text. */
export function splitter(
  definition: EffectDefinition,
  survey: Survey,
  options: PerTarget<Options>,
): (picked: Subject[]) => Subject[] {
  const unit = oneOf(
    clean(definition.split)
      .replace(/^(characters?|letters?)$/i, 'chars')
      .replace(/s?$/i, 's'),
    ['chars', 'words', 'lines'],
    'unit',
  );
  return (picked) => {
    const targets = picked.flatMap(({ target }) => target ?? []);
    if (targets.reduce((length, { textContent }) => length + textContent.length, 0) > MAX_PAIRS)
      throw fault('tooManyPairs');
    const drawn = targets.find((target) => !(target instanceof HTMLElement));
    if (drawn) throw fault('wrongTarget', drawn, 'HTML text').in('split');
    const isMasked = targets[0] && (options(picked[0]) as { mask?: boolean }).mask;
    let found: [HTMLElement, number][] = [];
    unwatched(() => {
      const all = targets.map(piecesOf);
      lease(all.flat(), survey);
      found =
        unit === 'lines'
          ? linesOf(all)
          : all
              .flat()
              .flatMap((pieces) => (unit === 'words' ? pieces.words : pieces.chars()))
              .map((piece, index) => [piece, index]);
      if (isMasked) for (const [piece] of found) mask(piece);
    });
    // Text that the page changes shows up as a node that is not in pieces.
    survey.find(
      () =>
        targets
          .flatMap(textsIn)
          .flatMap((node) => (byWrapper.get(node)?.isCurrent === false ? [] : node)) as HTMLElement[],
    );
    if (unit === 'lines') followWidth(targets, definition, survey);
    const total = (found.at(-1)?.[1] ?? 0) + 1;
    return found.length ? found.map(([target, index]) => ({ target, index, total })) : [{ index: 0, total: 1 }];
  };
}
