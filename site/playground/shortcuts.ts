/** The keys that work alike in the playground and in its frame. */
import { latinKeyOf } from '../../src/core/scene/index.js';
import type { KeyCommand } from './messages.js';

/** While one of these has the focus, it stands for the selected tag. */
const SHOWS_SELECTION = 'playground-handles, playground-layers, .editable .bar';

/** A field has an undo of its own, unless all that was typed there `isWritten` into the markup. */
export function commandOf(event: KeyboardEvent, isWritten = false): KeyCommand | undefined {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  const key = latinKeyOf(event).toLowerCase();
  const path = event.composedPath().filter((node) => node instanceof HTMLElement);
  const [element] = path;
  const isField =
    element?.isContentEditable || element?.matches('textarea, input:is([type=text], [type=number], :not([type]))');
  if (isField && !isWritten) return;
  if ((ctrlKey || metaKey) && !altKey && /^[zy]$/.test(key)) return shiftKey || key === 'y' ? 'redo' : 'undo';
  if (/^(delete|backspace)$/.test(key) && path.some((one) => one.matches(SHOWS_SELECTION))) return 'delete';
}
