import type { PropertyDeclarations } from '@lit/reactive-element';
import { lazy } from '../src/problems/lazy.js';
import { timelineElements } from '../src/scene/select.js';
import { kind } from './base.js';
import { LiveElement, start, type Starter } from './live.js';

const sheets = lazy('sheets', () => import('./sheet/sheet.js'));

/**
 * Loads a Motor Style Sheet. Its rules are reactions to named events.
 *
 * @tag mc-sheet
 * @slot - A `<script type="text/mss">` that holds the sheet, when there is no `src`.
 * @fires {CustomEvent<Problem>} mc-error - Something in the sheet is wrong.
 */
export class McSheet extends LiveElement {
  static override properties: PropertyDeclarations = { src: {} };

  override readonly [kind] = 'sheet';

  /** The address of the sheet. */
  src?: string;

  constructor() {
    super();
    timelineElements.add(this);
  }

  [start](): Starter {
    return sheets().runSheet;
  }
}
