/** A driven playback reads layout for its time, and each drawing undoes layout. So many of them read first, and then draw. */

let held: Map<object, () => void> | undefined;

/** Has the driven playbacks that `work` changes draw only after it. */
export function drawTogether(work: () => void): void {
  if (held) return work();
  const drawings = (held = new Map<object, () => void>());
  try {
    work();
  } finally {
    held = undefined;
    drawings.forEach((draw) => draw());
  }
}

/** Inside `drawTogether`, keeps a playback's latest drawing for the end, and returns true. */
export function holdDrawing(playback: object, draw: () => void): boolean {
  return !!held?.set(playback, draw);
}
