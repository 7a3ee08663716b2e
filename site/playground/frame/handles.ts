/** The box around the selected element, with handles that move, turn and scale it by pointer or by keys. */
import { centreOnScreen, NO_CHANGE, Nudge, type Pose } from './nudge.js';

type Kind = 'move' | 'turn' | 'scale';

const LABELS: Record<Kind, string> = { move: 'Move', turn: 'Turn', scale: 'Scale' };

/** A press that strays less than this is a click. */
const SLOP = 4;

/** Presses of a key that follow each other this closely are one gesture. */
const KEY_PAUSE = 450;

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export interface HandleHost {
  /** A gesture begins, so the scene must stand still. */
  begin(): void;
  end(nudge: Nudge): void;
  cancel(): void;
  /** The element cannot be transformed. */
  refuse(): void;
  editText(): void;
}

export class Handles {
  /** With a tag of its own and a shadow root, it is out of reach of the author's selectors. */
  readonly element = Object.assign(document.createElement('playground-handles'), { hidden: true });
  readonly #root = this.element.attachShadow({ mode: 'open' });
  target?: Element;
  #nudge?: Nudge;
  #keyTimer?: number;
  #placed = '';
  /** Lasts from a press until it ends. */
  #dragging?: AbortController;

  constructor(private readonly host: HandleHost) {
    for (const kind of Object.keys(LABELS) as Kind[]) {
      const handle = Object.assign(document.createElement('button'), { ariaLabel: LABELS[kind] });
      handle.part.add('handle', kind);
      handle.title = `${LABELS[kind]}: drag, or use the arrow keys`;
      handle.addEventListener('pointerdown', (event) => this.drag(event, kind));
      handle.addEventListener('keydown', (event) => this.#press(event, kind));
      handle.addEventListener('blur', () => this.#keyTimer && this.#finish());
      this.#root.append(handle);
    }
    document.body.append(this.element);
    // A browser lets only a listener that was there before the touch keep it from scrolling.
    addEventListener('touchmove', (event) => this.#dragging?.signal.aborted === false && event.preventDefault(), {
      passive: false,
    });
  }

  get isBusy(): boolean {
    return !!this.#nudge;
  }

  /** The keys then act on the element. */
  focus(): void {
    this.follow();
    this.#root.querySelector('button')!.focus({ preventScroll: true });
  }

  /** Call it on each frame, since the element may be playing. */
  follow(): void {
    // While new markup is being shown, the box stays, and with it the focus.
    if (this.target && !this.target.isConnected) return;
    const { x = 0, y = 0, width, height } = this.target?.getBoundingClientRect() ?? {};
    const css = this.target
      ? `translate: ${x + scrollX}px ${y + scrollY}px; width: ${width}px; height: ${height}px`
      : '';
    if (css === this.#placed) return;
    this.element.style.cssText = this.#placed = css;
    this.element.hidden = !css;
  }

  /** @param clicked Is called if the pointer comes up where it went down. */
  drag(down: PointerEvent, kind: Kind, clicked?: () => void): void {
    if (down.button || !this.target || this.#nudge) return;
    const dragging = (this.#dragging = new AbortController());
    const listen = <Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => void,
    ): void => addEventListener(type, listener, { signal: dragging.signal, capture: true });
    const stop = (keeps: boolean): void => {
      dragging.abort();
      if (!this.#nudge) return keeps ? clicked?.() : undefined;
      // The click that ends a drag is not meant for the scene.
      addEventListener('click', (event) => event.stopPropagation(), { capture: true, signal: AbortSignal.timeout(0) });
      this.#finish(keeps);
      if (kind === 'move') this.focus();
    };
    let centre: DOMPoint;
    listen('pointermove', (move) => {
      if (!this.#nudge) {
        if (Math.hypot(move.x - down.x, move.y - down.y) < SLOP) return;
        if (!this.#begin(kind)) return dragging.abort();
        document.documentElement.setPointerCapture(move.pointerId);
        centre = centreOnScreen(this.target!);
      }
      this.#nudge!.set(this.#dragged(kind, down, move, centre));
      this.follow();
    });
    listen('pointerup', () => stop(true));
    listen('pointercancel', () => stop(false));
    listen('keydown', ({ key }) => key === 'Escape' && stop(false));
    for (const type of ['dragstart', 'selectstart'] as const) listen(type, (event) => event.preventDefault());
  }

  #dragged(kind: Kind, down: PointerEvent, move: PointerEvent, centre: DOMPoint): Partial<Pose> {
    const [from, to] = [down, move].map(({ x, y }): [number, number] => [y - centre.y, x - centre.x]);
    if (kind === 'scale') return { scale: Math.max(Math.hypot(...to) / (Math.hypot(...from) || 1), 0.01) };
    if (kind === 'turn') {
      // It goes on past half a turn.
      const angle = ((Math.atan2(...to) - Math.atan2(...from)) * 180) / Math.PI;
      const earlier = this.#nudge!.change.rotate;
      const rotate = angle + 360 * Math.round((earlier - angle) / 360);
      return { rotate: move.shiftKey ? Math.round(rotate / 15) * 15 : rotate };
    }
    const distances = [move.x - down.x, move.y - down.y];
    const least = move.shiftKey ? Math.max(...distances.map(Math.abs)) : SLOP;
    const [across, downwards] = distances.map((distance) => (Math.abs(distance) < least ? 0 : distance));
    const { x, y } = new DOMPoint(across, downwards).matrixTransform(this.#nudge!.toLocal);
    return { x: Math.round(x) || 0, y: Math.round(y) || 0 };
  }

  #press(event: KeyboardEvent, kind: Kind): void {
    const arrow = ARROWS[event.key];
    if (event.key === 'Escape' && this.#keyTimer) this.#finish(false);
    if (!arrow && event.key !== 'Enter') return;
    event.preventDefault();
    event.stopPropagation();
    if (!arrow) return this.#nudge ? this.#finish() : this.host.editText();
    if (!this.target?.isConnected || !(this.#nudge || this.#begin(kind))) return;
    const [across, down] = arrow.map((sign) => sign * (event.shiftKey ? 10 : 1));
    const { x, y, rotate, scale } = this.#nudge!.change;
    const changes: Record<Kind, Partial<Pose>> = {
      move: { x: x + across, y: y + down },
      turn: { rotate: rotate + across - down },
      scale: { scale: Math.max(scale + (across - down) / 100, 0.01) },
    };
    this.#nudge!.set(changes[kind]);
    clearTimeout(this.#keyTimer);
    this.#keyTimer = window.setTimeout(() => this.#finish(), KEY_PAUSE);
  }

  #begin(kind: Kind): boolean {
    const nudge = new Nudge(this.target!, kind !== 'move');
    if (nudge.toLocal) {
      this.#nudge = nudge;
      this.host.begin();
    } else {
      nudge.cancel();
      this.host.refuse();
    }
    return !!nudge.toLocal;
  }

  /** The nudge stays until new markup takes its element away. */
  #finish(keeps = true): void {
    const nudge = this.#nudge!;
    clearTimeout(this.#keyTimer);
    this.#nudge = this.#keyTimer = undefined;
    if (keeps && JSON.stringify(nudge.change) !== JSON.stringify(NO_CHANGE)) this.host.end(nudge);
    else this.host.cancel();
  }
}
