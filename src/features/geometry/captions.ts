/** Words that are not fixed: live values and formulas. They are read after each update, when all shapes have moved. */
import { Fault, type Complain } from '../../core/problems/index.js';
import { asTyped } from '../../core/values/index.js';
import { boardParts, type Easel, type Phrase } from './parts.js';
import type { Caption, Drawn, Shape } from './shape.js';

export const LIVE = /@expression *\(/i;

const textOf = (pieces: Phrase[]): string => pieces.map(({ written, read }) => read?.() ?? written).join('');

function writer(text: Drawn, pieces: Phrase[]): () => void {
  let shown = textOf(pieces);
  text.setText!(() => shown);
  return () => {
    const now = textOf(pieces);
    if (now === shown) return;
    shown = now;
    text.needsUpdate = true;
    text.update!().updateRenderer!();
  };
}

function follow({ words, key, isLive, isTeX }: Caption, shape: Shape, easel: Easel, complain: Complain): () => void {
  const tell: Complain = (error) => {
    // A shape that is itself faulty has been reported.
    if (!(error instanceof Fault)) complain(error);
    else if (error.code !== 'needsFaultyShape') complain(error.in(key));
  };
  // Whatever goes wrong, the words show as they were typed.
  let pieces: Phrase[] = [{ written: words }];
  try {
    if (isLive) pieces = boardParts.get('liveValues')(words, shape, easel, tell);
    pieces = pieces.map((piece) => ({ ...piece, written: asTyped(piece.written) }));
    if (isTeX) return boardParts.get('formulas')(pieces, shape, easel);
  } catch (error) {
    tell(error);
  }
  const text = key === 'args' ? shape.element : shape.element.label;
  return text ? writer(text, pieces) : () => {};
}

export function followCaptions(shape: Shape, easel: Easel, complain: Complain): void {
  for (const caption of shape.captions) {
    const show = follow(caption, shape, easel, complain);
    show();
    easel.board.on('update', show);
  }
}
