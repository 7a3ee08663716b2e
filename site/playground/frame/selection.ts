/** What is selected in the preview, and what the author does to it there. */
import { indexOf, TAG_INDEX, type Deed, type Spacing } from '../messages.js';
import { gestureOf, takesValues } from './gesture.js';
import { Handles } from './handles.js';
import { authoredOf, elementAt, holds, linesOf, rowOf, type Line } from './rows.js';
import type { Scene } from './scene.js';
import { editInPlace, spacingOf, takesText } from './text-editing.js';

/** These use a drag themselves. */
const OWN_DRAGS = 'input, textarea, select, mc-geom-board, mc-clip:has(> mc-trigger[drive^=drag])';

const isScenery = (element: Element): boolean => !element.localName.startsWith('mc-');

/** Whether a press that has hit one element is meant for the selected one. What the playhead hides can still be dragged. */
function isPressed(selected: Element, hit: Element, { x, y }: PointerEvent): boolean {
  const { left, right, top, bottom } = selected.getBoundingClientRect();
  const isInBox = x >= left && x <= right && y >= top && y <= bottom;
  const isHidden = getComputedStyle(selected).visibility !== 'visible';
  return isInBox && (isHidden || holds(hit, selected) || (selected instanceof SVGElement && selected.contains(hit)));
}

/** Waits for a press to end, unless the browser takes it for scrolling. */
function onTap(tapped: () => void): void {
  const pressing = new AbortController();
  const options = { capture: true, signal: pressing.signal };
  addEventListener('pointerup', tapped, options);
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => pressing.abort(), options);
}

export class PreviewSelection {
  #isOn = true;
  #selectedIndex?: number;
  /** The element that was last pointed at. It stays the handles' while an effect on it is selected. */
  #pointedAt = -1;
  #line?: Line;
  readonly #handles: Handles;

  constructor(
    private readonly scene: Scene,
    private readonly tell: (deed: Deed) => void,
    showAgain: () => void,
  ) {
    this.#handles = new Handles({
      begin: () => this.#begin(),
      end: (nudge) => {
        const clip = scene.ownClips.find((one) => holds(one, nudge.target));
        const lines = linesOf(scene.ownClips);
        tell({
          type: 'gesture',
          gesture: gestureOf(nudge, lines, clip, this.#line?.row.kind === 'effect' ? this.#line : undefined),
        });
      },
      cancel: showAgain,
      refuse: () => tell({ type: 'refusal' }),
      editText: () => this.#askForWords(),
    });
    addEventListener('pointerdown', (event) => this.#onPointerDown(event), true);
    addEventListener('focusin', (event) => this.#pickRow(event), true);
    scene.stage.addEventListener('click', (event) => {
      const hit = event.isTrusted && event.detail && this.#hitBy(event);
      if (hit && isScenery(hit) && !hit.closest(`${OWN_DRAGS}, label, dialog`)) this.#handles.focus();
    });
    scene.stage.addEventListener('dblclick', (event) => this.#hitBy(event) && this.#askForWords());
    const follow = (): void => {
      const isWithoutBox = this.#selectedIndex !== undefined && !this.#handles.target;
      // An inspector draws its rows anew at each compile.
      const isLost = this.#line ? !this.#line.element.isConnected : isWithoutBox;
      if (scene.isSettled && isLost) this.#find();
      this.#handles.follow();
      requestAnimationFrame(follow);
    };
    follow();
  }

  set(index?: number): void {
    this.#selectedIndex = index;
    this.scene.rehearse(index);
    this.#find();
  }

  turn(isOn: boolean): void {
    this.#isOn = isOn;
    this.#find();
  }

  async editText(tagIndex: number, spacing: Spacing, text: string): Promise<void> {
    const target = elementAt(this.scene.stage, tagIndex);
    for (const clip of this.scene.clips) clip.pause();
    const typed = takesText(target) ? await editInPlace(target, text) : undefined;
    if (document.hasFocus()) this.#handles.focus();
    this.tell({ type: 'text', tagIndex, spacing, text: typed });
  }

  #find(): void {
    if (this.#handles.isBusy) return;
    const index = this.#selectedIndex;
    this.#line?.element.classList.remove('selected');
    const isOwn = ({ row }: Line): boolean => row.element.isConnected && indexOf(row.element) === index;
    // For a moment there may be no rows, and the old one serves.
    this.#line = [...linesOf(this.scene.clips), this.#line ?? []].flat().find(isOwn);
    this.#line?.element.classList.add('selected');
    const targets = this.#line?.row.targets.flatMap((target) => authoredOf(target) ?? []);
    const own = targets || index === undefined ? undefined : elementAt(this.scene.stage, index);
    const target = targets ? (targets.find((one) => indexOf(one) === this.#pointedAt) ?? targets[0]) : own;
    this.#handles.target =
      this.#isOn && target && isScenery(target) && target.getClientRects().length ? target : undefined;
  }

  #pick(element: Element): void {
    const index = (this.#pointedAt = indexOf(element));
    const keepsEffect = this.#line?.row.targets.includes(element) && takesValues(this.#line, element);
    if (!keepsEffect && index !== this.#selectedIndex) {
      this.#selectedIndex = index;
      this.tell({ type: 'select', tagIndex: index });
    }
    this.#find();
  }

  /** Returns whether the event is in a timeline or a player. */
  #pickRow(event: Event): boolean {
    const path = event.composedPath();
    const row = path.map(rowOf).find(Boolean);
    if (row && indexOf(row.element) !== this.#selectedIndex)
      this.tell({ type: 'select', tagIndex: indexOf(row.element) });
    return path.some(
      (node) =>
        node instanceof Element && node.matches(`.player:not([${TAG_INDEX}]), playground-handles, playground-words`),
    );
  }

  #hitBy(event: Event): Element | undefined {
    const hit = event
      .composedPath()
      .find((node): node is Element => node instanceof Element && node.hasAttribute(TAG_INDEX));
    return this.#isOn && !this.#pickRow(event) ? hit : undefined;
  }

  #onPointerDown(event: PointerEvent): void {
    const hit = this.#pickRow(event) || event.button ? undefined : this.#hitBy(event);
    if (!hit) return;
    const current = this.#handles.target;
    // A drawing is taken whole at first, and a second click picks a part.
    const isCurrent = !!current && isPressed(current, hit, event);
    const isInOpenDrawing = current instanceof SVGElement && current.closest('svg')!.contains(hit);
    const drawing = isInOpenDrawing ? null : hit.closest('svg');
    const held = isCurrent ? current : (drawing ?? hit);
    // A finger on anything else may be about to scroll.
    if (event.pointerType === 'touch' && !isCurrent) return onTap(() => this.#pick(held));
    this.#pick(held);
    const isBackdrop = !isCurrent && !drawing && (held.querySelector(`[${TAG_INDEX}]`) || held.matches('.stage'));
    if (isScenery(held) && !isBackdrop && !hit.closest(OWN_DRAGS))
      this.#handles.drag(
        event,
        'move',
        () => isCurrent && !holds(hit, held) && this.#pick(held.contains(hit) ? hit : (drawing ?? hit)),
      );
  }

  /** A selected effect is written where it moves, so the playhead goes there. */
  #begin(): void {
    const line = this.#line;
    const target = this.#handles.target!;
    this.scene.freeze();
    if (!line || !takesValues(line, target)) return;
    const [start, end] = line.row.firstMoveOf(target);
    line.clip.currentTime = Math.min(Math.max(line.clip.currentTime, start), end);
  }

  /** Only the code has the words as they are written, so `editText` is called with them. */
  #askForWords(): void {
    const { target } = this.#handles;
    if (takesText(target)) this.tell({ type: 'typing', tagIndex: indexOf(target), spacing: spacingOf(target) });
  }
}
