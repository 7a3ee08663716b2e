/**
 * A reaction has no timeline until it fires. So each gets a clip with copies of its effects, which gives it bars and a
 * playhead. Only the one that is selected picks any targets.
 */
import { writtenOn } from '../../../src/core/definition/index.js';
import { indexOf, TAG_INDEX } from '../messages.js';
import type { Clip } from './playheads.js';

const TIMED = 'mc-effect, mc-group, mc-sequence';

const NOTHING = ':not(*)';

export const reactionsIn = (stage: Element): Element[] =>
  [...stage.querySelectorAll('mc-trigger')].filter((trigger) => trigger.querySelector('mc-effect'));

function clipAround(trigger: Element): string | undefined {
  const clip = trigger.closest('mc-clip');
  return clip ? (writtenOn(clip, 'scope') ?? `[${TAG_INDEX}="${indexOf(clip)}"]`) : undefined;
}

/** As if every source had fired at once. */
function selectorIn(trigger: Element, own?: string): string {
  const source = writtenOn(trigger, 'source') ?? clipAround(trigger) ?? NOTHING;
  const sources = `:is(${source})`;
  if (!own || own.startsWith('::')) return sources + (own ?? '');
  if (/^:@(next|previous)/.test(own)) return own.replace(/^:@\w+/, () => sources);
  return own.replaceAll(':not(triggeringElement)', '').replaceAll(':triggeringElement', () => sources);
}

export class Rehearsal {
  readonly element = document.createElement('playground-reaction');
  readonly clip = document.createElement('mc-clip') as unknown as Clip;
  /** The selector of each copy that is not inside another with one. */
  readonly #selectors = new Map<Element, string>();
  isOn = false;

  constructor(readonly trigger: Element) {
    const { clip } = this;
    const when = writtenOn(trigger, 'event') ?? writtenOn(trigger, 'while') ?? writtenOn(trigger, 'drive') ?? '';
    const source = writtenOn(trigger, 'source') ?? '';
    Object.assign(this.element, { role: 'group', ariaLabel: `Reaction: ${when}${source && ` on ${source}`}` });
    clip.innerHTML = trigger.innerHTML;
    for (const other of clip.querySelectorAll(`:not(${TIMED})`)) other.replaceWith(...other.children);
    for (const copy of clip.querySelectorAll(TIMED)) {
      const own = writtenOn(copy, 'selector');
      const isInside = [...this.#selectors.keys()].some((outer) => outer.contains(copy));
      copy.toggleAttribute('data-mc-quiet');
      if (isInside || (!own && !copy.matches('mc-effect'))) continue;
      this.#selectors.set(copy, selectorIn(trigger, own));
      if (!copy.hasAttribute('name')) copy.setAttribute('title', own ?? source);
      copy.removeAttribute('data-selector');
      copy.setAttribute('selector', NOTHING);
    }
    const scope = clipAround(trigger) ?? 'body > main';
    for (const [name, value] of Object.entries({ scope, debug: 'edit', 'data-mc-quiet': '' }))
      clip.setAttribute(name, value);
    this.element.append(clip);
  }

  /** Whether a tag of the markup is this trigger, or is in it. */
  has(index?: number): boolean {
    if (index === undefined) return false;
    return indexOf(this.trigger) === index || !!this.trigger.querySelector(`[${TAG_INDEX}="${index}"]`);
  }

  turn(isOn: boolean): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    for (const [copy, selector] of this.#selectors) copy.setAttribute('selector', isOn ? selector : NOTHING);
  }
}
