import { property } from '@lit/reactive-element/decorators/property.js';
import type { EffectDefinition } from '../src/definition/definition.js';
import { isContent } from '../src/scene/select.js';
import { read } from './base.js';
import { TargetedElement } from './targeted.js';

/**
 * Changes values of its targets over time.
 *
 * @tag mc-effect
 * @slot - The targets, when there is no `selector`.
 */
export class McEffect extends TargetedElement {
  /** The values to start from, like `opacity: 0; y: 40px`. By default, those that the target has at that point. */
  @property() from?: string | Record<string, unknown>;

  /** The values to end on. By default, those that the target had before. */
  @property() to?: string | Record<string, unknown>;

  /** `add` or `accumulate` layers the effect on what is below it. */
  @property() composite?: string;

  /** Classes to add when the effect starts to move. */
  @property({ attribute: 'add-class' }) addClass?: string;

  /** Classes to remove when the effect starts to move. */
  @property({ attribute: 'remove-class' }) removeClass?: string;

  /** Classes to add when the effect ends. */
  @property({ attribute: 'add-class-at-end' }) addClassAtEnd?: string;

  /** Classes to remove when the effect ends. */
  @property({ attribute: 'remove-class-at-end' }) removeClassAtEnd?: string;

  [read](): EffectDefinition {
    // A CMS puts line breaks between tags.
    const content = (): Element[] => [...this.children].filter((child) => isContent(child) && child.localName !== 'br');
    return this.define<EffectDefinition>({ kind: 'effect' }, content);
  }
}
