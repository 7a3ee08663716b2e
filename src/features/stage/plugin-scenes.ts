/** The HTML that plugins write. They build it from a tag's options, so it is trusted no more than a file is. */
import type { ClipDefinition, StoredClip } from '../../core/definition/index.js';
import type { Report } from '../../core/problems/index.js';
import { Pending } from '../files/index.js';
import { readSize } from '../frame/index.js';
import { composedTypeOf, type Markup } from '../plugins/index.js';
import { readOptions } from '../validation/index.js';
import { stageParts, type ClipFile } from './clip-file.js';
import { fault } from './messages.js';
import { stamp, type Stamped, type Stamping } from './stamp.js';

const removals = (removed: string[]): unknown[] =>
  removed.length ? [fault('sanitizedPlugin', removed).in('type')] : [];

/** Keeps the scene and timeline that a plugin composes for a tag. */
export class Composition {
  readonly #file = new Pending<ClipFile>();
  #composed?: { type: unknown; values: string; stored: StoredClip; errors: unknown[] };

  /** Fills in the size and fonts that the tag does not give. Returns nothing for a clip of any other type. */
  read(definition: ClipDefinition, report: Report): ClipFile | undefined {
    const type = composedTypeOf(definition);
    if (!type) return;
    const { open } = stageParts.get('clipFiles');
    const attrs = readOptions(definition, type.rules, false)({ index: 0, total: 1, item: { definition } });
    const size = { width: readSize(definition.width, 'width'), height: readSize(definition.height, 'height') };
    const values = JSON.stringify([attrs, size]);
    if (this.#composed?.type !== type || this.#composed.values !== values) {
      const errors: unknown[] = [];
      const stored = type.compose(attrs as Record<string, unknown>, size, (error) => errors.push(error));
      this.#composed = { type, values, stored, errors };
    }
    const { stored, errors } = this.#composed;
    definition.width ||= stored.width as string;
    definition.height ||= stored.height as string;
    definition.fonts = [definition.fonts ?? [], (stored.fonts as string[] | undefined) ?? []].flat();
    const file = this.#file.read(stored, () => open(stored));
    for (const error of [...errors, ...removals(file.removed)]) report(error, definition);
    return file;
  }
}

/** Fills the element that a plugin is about to draw in. */
export function stampMarkup(parent: Element, { html, css }: Markup, stamping: Stamping): Stamped {
  const { fragment, removed } =
    typeof html === 'string' ? stageParts.get('clipFiles').sanitize(html) : { fragment: html, removed: [] };
  const style = Object.assign(fragment.ownerDocument.createElement('style'), { textContent: css });
  const stamped = stamp(parent, [style, ...fragment.childNodes], stamping);
  return { ...stamped, errors: [...stamped.errors, ...removals(removed)] };
}
