import type { PropertyDeclarations } from '@lit/reactive-element';
import { isContent } from '../src/scene/select.js';
import { content, kind } from './base.js';
import { TargetedElement } from './targeted.js';

/**
 * Changes values of its targets over time.
 *
 * @tag mc-effect
 * @slot - The targets, when there is no `selector`.
 */
export class McEffect extends TargetedElement {
  static override properties: PropertyDeclarations = {
    from: {},
    to: {},
    composite: {},
    addClass: { attribute: 'add-class' },
    removeClass: { attribute: 'remove-class' },
    addClassAtEnd: { attribute: 'add-class-at-end' },
    removeClassAtEnd: { attribute: 'remove-class-at-end' },
  };

  /** The values to start from, like `opacity: 0; y: 40px`. By default, those that the target has at that point. */
  from?: string | Record<string, unknown>;

  /** The values to end on. By default, those that the target had before. */
  to?: string | Record<string, unknown>;

  /** `add` or `accumulate` layers the effect on what is below it. */
  composite?: string;

  /** Classes to add when the effect starts to move. */
  addClass?: string;

  /** Classes to remove when the effect starts to move. */
  removeClass?: string;

  /** Classes to add when the effect ends. */
  addClassAtEnd?: string;

  /** Classes to remove when the effect ends. */
  removeClassAtEnd?: string;

  override readonly [kind] = 'effect';

  override [content](): Element[] {
    // A CMS puts line breaks between tags.
    return [...this.children].filter((child) => isContent(child) && child.localName !== 'br');
  }
}
