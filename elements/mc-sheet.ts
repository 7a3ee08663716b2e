import type { PropertyDeclarations } from '@lit/reactive-element';
import { timelineElements } from '../src/core/scene/index.js';
import { ANY_NAME, namedEvents, tagRunners, type LiveTag } from '../src/core/triggers/index.js';
import { kind } from './base.js';
import { LiveElement, start } from './live.js';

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
  /** The named events that came while it was loading, such as one that a `load` trigger fired. */
  #missed?: Event[];

  /** The address of the sheet. */
  src?: string;

  constructor() {
    super();
    timelineElements.add(this);
  }

  override connectedCallback(): void {
    const note = (event: Event): unknown => this.#missed?.push(event);
    this.#missed = [];
    namedEvents.addEventListener(ANY_NAME, note);
    super.connectedCallback();
    void this.ready.then(() => namedEvents.removeEventListener(ANY_NAME, note));
  }

  [start](tag: LiveTag): void {
    tagRunners.get('sheet')!({ ...tag, missed: this.#missed });
    this.#missed = undefined;
  }
}
