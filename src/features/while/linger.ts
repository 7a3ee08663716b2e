/**
 * Keeps an element that the page has closed on the screen. It really is closed: focus has gone back, the page is live
 * again, and script sees it so. Only its picture stays.
 */
import { camelCase } from '../../core/problems/index.js';
import { force } from '../../core/properties/index.js';
import { tracksOn } from '../../core/renderer/index.js';
import { adopt, expectCopies, repairs, unwatched } from '../../core/scene/index.js';
import { lookOf, type Look, type Sight } from './sights.js';

const LEAVING = 'data-mc-leaving';

const DETAILS = `details[${LEAVING}]::details-content { content-visibility: visible !important; display: block !important }`;

const lingering = new WeakMap<Element, Lingering>();

repairs.add({
  leaving: {
    selector: `[${LEAVING}]`,
    isOriginal: (element) => lingering.has(element),
    undo(copy) {
      if (copy.getAttribute(LEAVING) === 'inert') copy.removeAttribute('inert');
      copy.removeAttribute(LEAVING);
    },
  },
});

const floats = (element: Element): boolean => element.matches('dialog, [popover]');

/** Several triggers may follow one element. It goes when the last lets go. */
export class Lingering {
  readonly #holders = new Set<object>();
  readonly #forced = new Set<string>();
  #look?: Look;
  #isRestored = false;
  readonly #lasts = new AbortController();

  private constructor(private readonly element: Element) {}

  /** @param holder Whoever will let go of it. */
  static hold(element: Element, sight: Sight, holder: object): void {
    const held = lingering.get(element) ?? new Lingering(element);
    lingering.set(element, held);
    if (!held.#holders.size) unwatched(() => held.#begin(sight));
    held.#holders.add(holder);
  }

  static release(element: Element, holder: object): void {
    const held = lingering.get(element);
    if (held && held.#holders.delete(holder) && !held.#holders.size) unwatched(() => held.#end());
  }

  /** One that is held gives up its room to siblings that have just opened, as a tab's panel must. It stays where it was. */
  static makeRoom(element: Element, opened: Element[]): void {
    const held = lingering.get(element);
    const isInFlow = (box: Element): boolean => /static|relative/.test(getComputedStyle(box).position);
    const rivals = opened.filter((box) => box !== element && box.parentNode === element.parentNode && isInFlow(box));
    const shrinks = tracksOn(element).some(({ property }) => /height|width|size|margin|flex|grid/.test(property.name));
    if (held && rivals.length && !shrinks && held.#forced.has('display') && isInFlow(element))
      unwatched(() => held.#leaveFlow(rivals));
  }

  static isHeld(element: Element): boolean {
    return lingering.has(element);
  }

  /** Call this once the page has closed it. A hold may begin just before that, to see how it looked. */
  static settle(element: Element): void {
    const held = lingering.get(element);
    if (held && floats(element) && !held.#isRestored && !element.matches('[open], :popover-open'))
      unwatched(() => held.#restoreLook());
  }

  #force(name: string, text: string): void {
    this.#forced.add(name);
    force(this.element, name, text);
  }

  #begin({ display, look }: Sight): void {
    const { element } = this;
    element.setAttribute(LEAVING, '');
    expectCopies(element);
    if (element.localName === 'details' && !element.hasAttribute('hidden'))
      return void adopt(element.getRootNode() as Document, DETAILS);
    if (floats(element) && element.checkVisibility()) this.#look = lookOf(element);
    this.#force('display', display);
    if (element.getAttribute('hidden') === 'until-found') this.#force('content-visibility', 'visible');
    if (!floats(element)) {
      this.#force('pointer-events', 'none');
      this.#shunKeyboard();
      if (look) this.#force('transition', 'none');
      if (look) this.#keep(look);
    }
    // Where the browser can, this keeps it in the top layer, with its backdrop.
    else if (CSS.supports('overlay', 'auto')) this.#force('transition', 'overlay 1000000s allow-discrete');
  }

  #makeInert(): void {
    if (this.element.hasAttribute('inert')) return;
    this.element.setAttribute('inert', '');
    this.element.setAttribute(LEAVING, 'inert');
  }

  /** It is not inert from the start, because a script that opens it again moves the focus in before this could hear of that. */
  #shunKeyboard(): void {
    const { element } = this;
    const onKey = ({ key }: KeyboardEvent): void => void (key === 'Tab' && unwatched(() => this.#makeInert()));
    element.ownerDocument.addEventListener('keydown', onKey, { capture: true, signal: this.#lasts.signal });
    element.querySelector<HTMLElement>(':focus')?.blur();
  }

  #restoreLook(): void {
    const { element } = this;
    this.#isRestored = true;
    this.#makeInert();
    if (!this.#look) return;
    this.#keep(this.#look);
    if (this.#look.backdrop && getComputedStyle(element).getPropertyValue('overlay') !== 'auto')
      this.#standInForTopLayer();
  }

  #isAnimated(name: string): boolean {
    return tracksOn(this.element).some(({ property }) => property.key === camelCase(name));
  }

  #keep({ styles }: Look): void {
    const now = lookOf(this.element).styles;
    for (const [name, text] of styles) if (now.get(name) !== text && !this.#isAnimated(name)) this.#force(name, text);
  }

  #leaveFlow(rivals: Element[]): void {
    const { element } = this;
    for (const rival of rivals) force(rival, 'position', 'absolute');
    const { box, styles } = lookOf(element);
    for (const rival of rivals) force(rival, 'position');
    const size = { width: styles.get('width')!, height: styles.get('height')! };
    const loose = { transition: 'none', position: 'absolute', inset: '0 auto auto 0', ...size };
    for (const [name, text] of Object.entries(loose)) this.#force(name, text);
    const { x, y } = lookOf(element).box;
    this.#force('inset', `${box.y - y}px auto auto ${box.x - x}px`);
  }

  /** Outside the top layer it has no backdrop, and an ancestor's transform would carry it off. */
  #standInForTopLayer(): void {
    const { styles, box, backdrop } = this.#look!;
    const hold = (values: Record<string, string | undefined>): void =>
      Object.entries(values).forEach(([name, text]) => this.#isAnimated(name) || this.#force(name, text!));
    const shadows = [styles.get('box-shadow'), `0 0 0 200vmax ${backdrop}`].filter((shadow) => shadow !== 'none');
    hold({
      'z-index': '2147483647',
      'box-shadow': shadows.join(),
      position: 'fixed',
      width: styles.get('width'),
      height: styles.get('height'),
    });
    hold({
      'max-width': 'none',
      'max-height': 'none',
      margin: '0',
      left: '0',
      top: '0',
      right: 'auto',
      bottom: 'auto',
    });
    const { x, y } = lookOf(this.element).box;
    hold({ left: `${box.x - x}px`, top: `${box.y - y}px` });
  }

  #end(): void {
    const { element } = this;
    for (const name of this.#forced) force(element, name);
    if (element.getAttribute(LEAVING) === 'inert') element.removeAttribute('inert');
    element.removeAttribute(LEAVING);
    lingering.delete(element);
    this.#lasts.abort();
    for (const running of element.getAnimations())
      if ((running as CSSTransition).transitionProperty === 'overlay') running.cancel();
  }
}
