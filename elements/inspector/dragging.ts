/** A press that strays less than this is a click. */
const SLOP = 3;

/**
 * Follows a press sideways until it ends. Escape gives it up.
 * @param ended Gets the distance in pixels, or 0 if nothing is to change.
 */
export function followDrag(
  handle: HTMLElement,
  down: PointerEvent,
  moved: (distance: number) => void,
  ended: (distance: number) => void,
): void {
  const dragging = new AbortController();
  const { signal } = dragging;
  const end = (distance: number): void => {
    dragging.abort();
    ended(Math.abs(distance) < SLOP ? 0 : distance);
  };
  down.preventDefault();
  handle.focus({ preventScroll: true });
  handle.setPointerCapture(down.pointerId);
  handle.addEventListener('pointermove', ({ clientX }) => moved(clientX - down.clientX), { signal });
  handle.addEventListener('pointerup', ({ clientX }) => end(clientX - down.clientX), { signal });
  handle.addEventListener('pointercancel', () => end(0), { signal });
  handle.addEventListener('keydown', ({ key }) => key === 'Escape' && end(0), { signal });
}
