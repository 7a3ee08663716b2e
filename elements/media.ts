/** The `media` attribute: while its query does not match, a tag is as if absent. */
import type { Definition } from '../src/core/definition/index.js';
import { fault, type Report } from '../src/core/problems/index.js';
import { clean, split } from '../src/core/values/index.js';

type Tag = Element & { media?: string };

const listOf = ({ media, ownerDocument }: Tag, query = clean(media ?? '')): MediaQueryList =>
  (ownerDocument.defaultView ?? window).matchMedia(query);

export const isAbsent = (tag: Tag): boolean => !!tag.media && !listOf(tag).matches;

/** Browsers take a query that they do not understand as false, and its opposite too. */
export function checkMedia(tag: Tag, definition: Definition, report: Report): void {
  const isUnderstood = (query: string): boolean =>
    [query, `not (${query})`, `not ${query}`, query.replace(/^not /i, '')].some((form) => listOf(tag, form).matches);
  if (isAbsent(tag) && !split(clean(tag.media), ',').every((query) => isUnderstood(query.replace(/^only /i, ''))))
    report(fault('badMedia').in('media'), definition);
}

const watching = new WeakMap<Element, AbortController>();

/** Calls `changed` whenever the tag comes or goes. It replaces the last call's listener, and sets none off the page. */
export function watchMedia(tag: Tag, changed: () => void): void {
  watching.get(tag)?.abort();
  if (!tag.media || !tag.isConnected) return;
  const { signal } = watching.set(tag, new AbortController()).get(tag)!;
  listOf(tag).addEventListener('change', changed, { signal });
}
