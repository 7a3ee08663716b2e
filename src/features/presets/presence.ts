/** Hiding a target before its entrance and after its exit. */
import { originOf, type Rules } from '../../core/definition/index.js';
import { watchShowing } from '../../core/playback/index.js';
import { scripted } from '../../core/properties/index.js';
import { isA, unwatched } from '../../core/scene/index.js';
import type { Change } from '../../core/timeline/index.js';
import type { Use } from './preset.js';
import { during, JUST_AFTER, settingsOf } from './frames.js';

export const PRESENCE_OPTIONS: Rules = {
  hide: { type: 'enum', values: ['visibility', 'display'], default: 'visibility' },
  display: { type: 'string', optional: true },
};

const DISPLAYS: Record<string, string> = {
  li: 'list-item',
  table: 'table',
  tr: 'table-row',
  td: 'table-cell',
  th: 'table-cell',
};

const INLINE_TAGS = new Set(['span', 'a', 'b', 'i', 'em', 'strong', 'code', 'label', 'img', 'button', 'input']);

/** The `hidden` attribute itself, since many stylesheets back it with `!important`. */
const hiddenAttribute = scripted(
  'hidden',
  (target) => `${+target.hasAttribute('hidden')}`,
  (target) => {
    const original = target.getAttribute('hidden');
    return (text) =>
      text === '0' || (!text && original === null)
        ? target.removeAttribute('hidden')
        : target.setAttribute('hidden', original ?? '');
  },
);

/** Targets that some exit hides with `display`, and the display that they had. */
const leftByDisplay = new WeakMap<Element, string>();

/** A target's `display` when it has no `hidden` attribute. */
function displayOf(target: Element): string {
  const hidden = target.getAttribute('hidden');
  if (hidden === null) return getComputedStyle(target).display;
  let display = '';
  unwatched(() => {
    target.removeAttribute('hidden');
    display = getComputedStyle(target).display;
    target.setAttribute('hidden', hidden);
  });
  return display;
}

export function presenceOf(
  enters: boolean,
  { target, subject, options }: Use<{ hide: string; display?: string }>,
): Change[] {
  const retime = enters ? during(JUST_AFTER, JUST_AFTER) : during(1, 1);
  const flip = (name: string, hidden: string, shown: string): Change[] =>
    settingsOf(`${name}: ${enters ? shown : hidden}`, subject).map((change) => ({
      ...change,
      from: enters ? { text: hidden, sign: 0 } : undefined,
      retime,
      composite: 'replace',
    }));
  const own = displayOf(target);
  const isInline = isA(target, SVGElement) || INLINE_TAGS.has(target.localName);
  const shown =
    options.display ??
    (own === 'none'
      ? (leftByDisplay.get(target) ?? DISPLAYS[target.localName] ?? (isInline ? 'inline-block' : 'block'))
      : own);
  // An entrance also undoes an earlier exit, whichever way that hid the target.
  const usesDisplay = options.hide === 'display' || (enters && own === 'none');
  const changes = usesDisplay ? flip('display', 'none', shown || 'block') : [];
  if (enters && !usesDisplay && leftByDisplay.has(target))
    changes.push(...flip('display', 'none', shown).map((change) => ({ ...change, from: undefined })));
  if (!enters && usesDisplay) leftByDisplay.set(target, shown);
  // `inherit` rather than `visible`, so that the target still goes when its parent does.
  if (enters || !usesDisplay) changes.push(...flip('visibility', 'hidden', 'inherit'));
  // One that shows in spite of the attribute is on its way out.
  if (enters && target.hasAttribute('hidden') && !target.hasAttribute('data-mc-leaving'))
    changes.push({ property: hiddenAttribute, to: { text: '0', sign: 0 }, retime, composite: 'replace' });
  return changes;
}

/** The targets that each entrance's tag has found shown. */
const foundShown = new WeakMap<Element, WeakSet<Element>>();

/**
 * Whether the page has hidden a target since its entrance ended, as when a notice is dismissed. The entrance must not
 * bring it back, until its clip is played again.
 */
export function isDismissed({ target, definition, survey }: Use<unknown>): boolean {
  const { element } = originOf(definition);
  const shown = foundShown.get(element) ?? new WeakSet();
  foundShown.set(element, shown);
  const { display, visibility, opacity } = getComputedStyle(target);
  if (display !== 'none' && visibility === 'visible' && opacity !== '0') {
    shown.add(target);
    return false;
  }
  if (!shown.has(target) || !survey.isAtEnd) return false;
  watchShowing(survey, (playback, signal) => {
    const observer = (): unknown => playback.time < playback.duration && survey.changed();
    playback.watch(observer, signal);
  });
  return true;
}
