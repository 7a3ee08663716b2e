import type { PropertyDeclarations } from '@lit/reactive-element';
import { tagRunners, type LiveTag } from '../src/core/triggers/index.js';
import { LiveElement, start } from './live.js';

/**
 * Controls for a clip, anywhere on the page.
 *
 * @tag mc-player
 * @csspart controls - The whole player.
 * @csspart button - Each button.
 * @csspart scrubber - The timeline.
 * @csspart time - The time and duration.
 * @csspart description - The current step's description.
 * @cssprop --mc-accent - The colour of the progress bar and of pressed buttons.
 * @cssprop --mc-background - The player's background.
 * @cssprop --mc-color - The colour of its text and icons.
 */
export class McPlayer extends LiveElement {
  static override properties: PropertyDeclarations = { for: {}, labels: {} };

  /** The id of the clip. By default, the enclosing one. */
  for?: string;

  /** Translations of its labels, like `play: Lecture; pause: Pause`. */
  labels?: string | Record<string, unknown>;

  [start](tag: LiveTag): void {
    tagRunners.get('player')!(tag);
  }
}
