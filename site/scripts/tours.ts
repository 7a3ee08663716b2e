/** Nobody points at a tile, so a tour does once round what a reader would do. It ends early when `signal` aborts. */
import type { McClip } from '../../elements/index.js';

type Tour = (selector: string, signal: AbortSignal) => Promise<void>;

export const clips = (): McClip[] => [...document.querySelectorAll<McClip>('mc-clip, mc-geom-board')];

const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];

const wait = (time: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, time));

/** Does something to each match, with a pause before each. After a rest it goes on, since each act counts on the one before. */
function inTurn(pause: number, act: (element: HTMLElement) => void): Tour {
  let due: HTMLElement[] = [];
  return async (selector, signal) => {
    if (!due.length) due = all(selector);
    while (due.length) {
      await wait(pause);
      if (signal.aborted) return;
      act(due.shift()!);
    }
  };
}

/** Calls `show` on each frame, with an angle that goes once round. */
const circling =
  (duration: number, show: (angle: number, selector: string) => void): Tour =>
  async (selector, signal) => {
    const start = performance.now();
    for (let part = 0; part < 1 && !signal.aborted; part = (performance.now() - start) / duration) {
      show(2 * Math.PI * part, selector);
      await new Promise(requestAnimationFrame);
    }
  };

function point(element: Element, type: string, across = 0.5, down = 0.5): void {
  const { x, y, width, height } = element.getBoundingClientRect();
  const place = { clientX: x + width * across, clientY: y + height * down };
  element.dispatchEvent(new PointerEvent(type, { ...place, pointerType: 'mouse', bubbles: true }));
}

/** Scrolls from the top to the bottom as an angle goes half round. */
function scrollBySwing(angle: number): void {
  scrollTo(0, ((document.documentElement.scrollHeight - innerHeight) * (1 - Math.cos(angle))) / 2);
}

export const tours: Record<string, Tour> = {
  async replay() {
    for (const clip of clips()) clip.play();
    const lengths = clips().flatMap(({ loop, duration, currentTime }) =>
      loop || !isFinite(duration) ? [] : duration - currentTime,
    );
    await wait(Math.max(0, ...lengths) + 1600);
  },
  async step(_selector, signal) {
    const [clip] = clips();
    if (clip.currentTime >= clip.duration) clip.currentTime = 0;
    clip.play();
    while (!clip.paused) await wait(200);
    if (!signal.aborted) await wait(900);
  },
  /** For a clip that never ends. */
  async restart() {
    for (const clip of clips()) {
      clip.currentTime = 0;
      clip.play();
    }
    await wait(5000);
  },
  /** Scrolls down, and starts again with copies of the triggers, which have not fired yet. */
  async pass(selector, signal) {
    scrollTo(0, 0);
    for (const trigger of all('mc-trigger')) trigger.replaceWith(trigger.cloneNode(true));
    await circling(6000, (angle) => scrollBySwing(angle / 2))(selector, signal);
  },
  click: inTurn(1500, (element) => element.click()),
  hover: inTurn(1200, (element) => point(element, 'pointerover')),
  point: circling(4000, (angle, selector) =>
    point(all(selector)[0], 'pointermove', 0.5 + 0.45 * Math.sin(angle), 0.5 + 0.45 * Math.cos(angle)),
  ),
  slide: circling(6000, (angle, selector) => {
    const input = all(selector)[0] as HTMLInputElement;
    input.valueAsNumber = 50 + 42 * Math.sin(angle);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }),
  scroll: circling(14_000, scrollBySwing),
};
