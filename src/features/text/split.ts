import { MAX_PAIRS, type EffectDefinition } from '../../core/definition/index.js';
import { followWidth, spendWhileShown, watchShowing } from '../../core/playback/index.js';
import { oneOf, type Fault } from '../../core/problems/index.js';
import { adopt, isA, unwatched, watch, watchFonts, type Survey } from '../../core/scene/index.js';
import type { ReadContext } from '../../core/timeline/index.js';
import { isOwnAt } from '../../core/tracks/index.js';
import { clean, type PerTarget, type Subject } from '../../core/values/index.js';
import type { Options } from '../validation/index.js';
import { CutText } from './cut-text.js';
import { linesOf } from './lines.js';
import { fillerOf } from './looks.js';
import { fault } from './messages.js';
import { obstacleIn } from './obstacles.js';
import { charsOf, mask, PIECES_STYLE, wrap, type Pieces } from './pieces.js';
import { INLINE } from './plan.js';
import { isSpace } from './words.js';

type Found = [piece: HTMLElement, index: number][];

/** Words and characters are different targets, but their spaces are the same, so only a compile's first effect takes them. */
const spacesTaken = new WeakMap<Element, Survey>();

function nodeAfter(piece: Element): ChildNode | null {
  const holder = piece.parentElement!;
  return piece.nextSibling ?? (holder.matches('motion-mask, motion-run') ? nodeAfter(holder) : null);
}

/** The parts of a word share an index. A space that is underlined goes with the piece before it. */
function wordsOrChars(texts: CutText[], unit: 'words' | 'chars', survey: Survey): Found {
  const found: Found = [];
  let index = -1;
  for (const pieces of texts.flatMap((text) => text.pieces)) {
    for (const [word, { continues }] of pieces.words) {
      if (unit === 'chars') for (const char of charsOf(word)) found.push([char, ++index]);
      else found.push([word, continues && index >= 0 ? index : ++index]);
      const next = nodeAfter(word);
      if (!word.style.textDecorationLine || !next?.textContent || !isSpace(next.textContent)) continue;
      const space = isA(next, Text) ? wrap([next], 'space') : (next as HTMLElement);
      if (spacesTaken.get(space) !== survey) found.push([space, index]);
      spacesTaken.set(space, survey);
    }
  }
  return found;
}

/** A box around a space would keep the line from breaking there, and one around a first letter would unfloat it. */
const canBeMasked = ({ localName, style }: HTMLElement): boolean =>
  localName !== 'motion-space' && !/left|right|inline/.test(style.float + style.display);

const mentions = new WeakMap<CSSStyleSheet, boolean>();

function mentionsPieces(sheet: CSSStyleSheet): boolean {
  try {
    if (!mentions.has(sheet))
      mentions.set(
        sheet,
        [...sheet.cssRules].some(({ cssText }) => /motion-(char|word|line|mask)/.test(cssText)),
      );
  } catch {
    // A sheet from another site cannot be read.
    return false;
  }
  return mentions.get(sheet)!;
}

/** Whether the page styles the pieces, or has other tags that pick them. */
function usesPieces(tree: Node): boolean {
  const { styleSheets = [], adoptedStyleSheets = [] } = tree as Document;
  const ours = adopt(tree as Document, PIECES_STYLE);
  return (
    !!(tree as ParentNode).querySelector('[selector*=motion-], [source*=motion-]') ||
    [...styleSheets, ...adoptedStyleSheets].some((sheet) => sheet !== ours && mentionsPieces(sheet))
  );
}

/** Keeps the pieces while the timeline is loaded. Where it has stopped and leaves them alone, the page has its own text back. */
function lease(texts: CutText[], survey: Survey): void {
  for (const text of texts) text.restoreSoon();
  let isKept: boolean | undefined;
  const keeps = (): boolean =>
    (isKept ??= [...new Set(texts.map(({ target }) => target.getRootNode()))].some(usesPieces));
  watchShowing(survey, (playback, signal) => {
    const user = {};
    const observer = (before?: number): void => {
      if (before === undefined) return;
      const time = playback.shownTime;
      const moved = (playback.renderer?.tracks ?? []).filter(
        (track) => playback.speed || !time || !isOwnAt(track, time),
      );
      const wrappers = new Set(moved.map(({ target }) => target.closest('motion-text')));
      const resting = moved.filter(({ target }) => !target.isConnected);
      for (const text of texts) text.use(user, text.pieces.some(({ wrapper }) => wrappers.has(wrapper)) || keeps());
      // Firefox does not show an animation that was set while its target was off the page.
      const returned = resting.filter(({ target }) => target.isConnected);
      for (const track of returned) playback.renderer!.restart(track);
      if (returned.length) playback.refresh();
    };
    for (const text of texts) text.use(user, true);
    playback.watch(observer, signal);
    watchFonts(survey.changed, signal);
    // Text that the page changes shows up as a change to the DOM, which our own writes do not.
    const notice = (records: MutationRecord[]): unknown =>
      records.some(({ type }) => type !== 'attributes') && survey.changed();
    for (const { target } of texts) watch(target, notice, signal);
    signal.addEventListener('abort', () => {
      for (const text of texts) text.use(user);
    });
  });
}

/** Turns an effect's targets into the pieces of their text. */
export function splitter(
  definition: EffectDefinition,
  { survey, report }: ReadContext,
  options: PerTarget<Options>,
): (picked: Subject[]) => Subject[] {
  const unit = oneOf(
    clean(definition.split)
      .replace(/^(characters?|letters?)$/i, 'chars')
      .replace(/s?$/i, 's'),
    ['chars', 'words', 'lines'],
    'unit',
  );
  const warn = (error: Fault): void => report(error.in('split'), definition);

  return (picked) => {
    const targets = picked.flatMap(({ target }) => (target && survey.mayWrite(target, true) ? target : []));
    if (targets.reduce((length, { textContent }) => length + textContent.length, 0) > MAX_PAIRS)
      throw fault('tooManyPairs');
    for (const target of targets) {
      const { textContent } = target;
      const elements = textContent.split(/\s+/).length + (unit === 'chars' ? textContent.length : 0);
      spendWhileShown({ survey, definition, target }, { elements });
    }
    const drawn = targets.find((target) => !isA(target, HTMLElement));
    if (drawn) throw fault('wrongTarget', drawn, 'HTML text').in('split');
    const isMasked = targets[0] && (options(picked[0]) as { mask?: boolean }).mask;
    const whole = targets.filter((target) => {
      const obstacle = obstacleIn(target);
      if (obstacle) warn(fault('cannotSplit', target, obstacle));
      return obstacle;
    });
    const texts = targets.filter((target) => !whole.includes(target)).map(CutText.of);

    let found: Found = [];
    unwatched(() => {
      CutText.cut(texts, survey, unit === 'chars', () => {
        found = unit === 'lines' ? linesOf(texts.map((text) => text.pieces)) : wordsOrChars(texts, unit, survey);
        if (isMasked) for (const [piece] of found) if (canBeMasked(piece)) mask(piece);
      });
    });
    lease(texts, survey);

    const all = texts.flatMap((text) => text.pieces);
    const initial = all.find(({ plan }) => plan.fragments.some(({ firstLetter }) => firstLetter === INLINE));
    if (initial) warn(fault('initialLetter', initial.node.parentElement!));
    const dependsOnWidth = ({ plan, node }: Pieces): boolean =>
      plan.mayBreakWords || plan.fragments.some(({ continues }) => continues) || !!fillerOf(node);
    if (unit === 'lines' || all.some(dependsOnWidth)) followWidth(targets, survey);

    for (const target of whole) found.push([target as HTMLElement, (found.at(-1)?.[1] ?? -1) + 1]);
    const total = (found.at(-1)?.[1] ?? 0) + 1;
    return found.length
      ? found.map(([target, index]) => ({ target, index, total, isGenerated: true }))
      : [{ index: 0, total: 1 }];
  };
}
