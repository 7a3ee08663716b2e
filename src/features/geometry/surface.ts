/** The JSXGraph board itself, with no shapes yet. */
import JXG, { type Board } from 'jsxgraph';
import { html, type Point } from '../../core/scene/index.js';
import type { Attributes } from './attributes.js';

/** JSXGraph's default would parse text, and draw it as HTML. */
export const PLAIN_TEXT = { display: 'internal', parse: false, useMathJax: false, useKatex: false };

export const BASE = { highlight: false, transitionDuration: 0, showInfobox: false, tabindex: null };

/** Turns a place on the screen into the box's own pixels. Three marks show what all its ancestors do to it. */
function placeIn(box: HTMLElement, [x, y]: Point): Point {
  const [corner, across, down] = ['0 auto auto 0', '0 auto auto 1000px', '1000px auto auto 0'].map((inset) => {
    const mark = box.appendChild(html('div'));
    mark.style.cssText = `position: absolute; inset: ${inset}`;
    const place = mark.getBoundingClientRect();
    mark.remove();
    return place;
  });
  const steps = [across, down].flatMap((mark) => [(mark.x - corner.x) / 1000, (mark.y - corner.y) / 1000]);
  const own = new DOMMatrix([...steps, corner.x, corner.y]).inverse().transformPoint({ x, y });
  return [own.x, own.y];
}

export function createBoard(
  box: HTMLElement,
  view: number[],
  attributes: Attributes,
  [width, height]: number[],
  language: string,
): Board {
  const { axis, grid, keepAspectRatio = true } = attributes;
  // JSXGraph would take the point in a German 2.000 for a decimal one, and drop the zeros.
  const intl = { options: { useGrouping: false } };
  const ticks = { intl, label: { ...PLAIN_TEXT, fontSize: 13, highlight: false }, majorHeight: 8, minorTicks: 0 };
  box.style.cssText = `position: relative; width: ${width}px; height: ${height}px; margin: auto; overflow: hidden`;
  // A new board makes some text of its own, from the shared options.
  const shared = JXG.Options as unknown as Record<string, object>;
  const { text, infobox } = shared;
  Object.assign(shared, { text: { ...text, ...PLAIN_TEXT }, infobox: { ...infobox, ...PLAIN_TEXT } });
  const board = JXG.JSXGraph.initBoard(
    box as never,
    {
      boundingbox: view,
      keepAspectRatio,
      axis,
      grid,
      renderer: 'svg',
      defaultAxes: { x: { ticks, highlight: false }, y: { ticks, highlight: false } },
      showCopyright: false,
      showNavigation: false,
      showInfobox: false,
      ...Object.fromEntries(['resize', 'pan', 'keyboard'].map((name) => [name, { enabled: false }])),
      zoom: { enabled: false, wheel: false, pinch: false },
      browserPan: true,
      // For the numbers on axes and sliders.
      intl: { enabled: (1.5).toLocaleString(language) !== '1.5', locale: language },
    } as never,
  );
  Object.assign(shared, { text, infobox });
  // Its limit on the rate of moves, however high, drops the last one of a quick drag.
  Object.assign(board, { checkFrameRate: () => true });
  // JSXGraph sets colours from a timer, which a seek cannot wait for.
  Object.assign(board.renderer, { _setAttribute: (set: () => void) => set() });
  Object.assign((board.options as { label?: object }).label!, PLAIN_TEXT, BASE, { fontSize: 17 });
  // JSXGraph's own way is misled by `all: initial` and by any ancestor that is turned, or has the `scale` property.
  board.getMousePosition = (event, touch) => placeIn(box, JXG.getPosition(event, touch, document) as Point);
  // A board that is built while hidden measures nothing.
  if (board.canvasWidth !== width || board.canvasHeight !== height) {
    board.resizeContainer(width, height, true, true);
    board.setBoundingBox(view as never, keepAspectRatio as boolean);
  }
  return board;
}

export const freeBoard = (board: Board): void => JXG.JSXGraph.freeBoard(board);
