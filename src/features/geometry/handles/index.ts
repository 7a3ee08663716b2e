/** What a reader can drag, they can also reach by Tab and move by the arrow keys. */
import type { Board } from 'jsxgraph';
import { featureLoaded } from '../../../core/extension/index.js';
import { html, type Point } from '../../../core/scene/index.js';
import { numberFormat } from '../numbers.js';
import { opacityOf } from '../overlay.js';
import { boardParts, type Easel } from '../parts.js';
import { COORDS_BY_USER, movablesOf, type Drawn, type Shape } from '../shape.js';

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** How many steps each key moves a slider by. */
const STEPS: Record<string, number> = { PageUp: 10, PageDown: -10, Home: -Infinity, End: Infinity };

/** The power of ten that is nearest to a hundredth of a length, so that round values can be reached. */
const stepFor = (length: number): number => 10 ** Math.round(Math.log10(Math.abs(length) / 100));

const rangeOf = (slider: Drawn): Point => [slider._smin as number, slider._smax as number];

function slide(slider: Drawn, steps: number): void {
  const [least, most] = rangeOf(slider);
  const snap = slider.visProp.snapwidth as number;
  slider.setValue!(slider.Value!() + steps * (snap > 0 ? snap : stepFor(most - least)));
}

function shift(point: Drawn, [across, up]: Point, { canvasWidth, canvasHeight, unitX, unitY }: Board): void {
  const [dx, dy] = [canvasWidth / unitX, canvasHeight / unitY].map((length) =>
    point.visProp.snaptogrid ? 1 : stepFor(length),
  );
  const to: Point = [point.X!() + across * dx, point.Y!() + up * dy];
  const [, x, y] = point.coords!.scrCoords;
  // Off the board, it could not be seen or dragged back.
  const isOn = (place: number, length: number): boolean => place >= 0 && place <= length;
  if (isOn(x + across * dx * unitX, canvasWidth) && isOn(y - up * dy * unitY, canvasHeight))
    point.setPositionDirectly(COORDS_BY_USER, to);
}

function addHandle(point: Drawn, shape: Shape, { board, layer, language }: Easel): void {
  const handle = layer.appendChild(html('div'));
  const isSlider = !!point.setValue;
  const format = numberFormat(language, shape.digits);
  handle.style.cssText = 'position: absolute; top: -12px; left: -12px; width: 24px; height: 24px; border-radius: 50%';
  Object.assign(handle, { role: 'slider', tabIndex: 0, ariaLabel: point.name || point.elType });

  handle.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key]?.map((part) => part * (event.shiftKey ? 10 : 1)) as Point | undefined;
    if (event.altKey || event.ctrlKey || event.metaKey || !(arrow || (isSlider && event.key in STEPS))) return;
    // A player or a deck around the board takes the same keys.
    event.preventDefault();
    event.stopPropagation();
    if (isSlider) slide(point, arrow ? arrow[0] + arrow[1] : STEPS[event.key]);
    else shift(point, arrow!, board);
    board.update();
  });

  const show = (): void => {
    const [, x, y] = point.coords!.scrCoords;
    const isShown =
      point.visPropCalc.visible &&
      opacityOf(shape) > 0 &&
      x >= 0 &&
      y >= 0 &&
      x <= board.canvasWidth &&
      y <= board.canvasHeight;
    Object.assign(handle.style, { display: isShown ? '' : 'none', translate: `${x}px ${y}px` });
    const [left, , right] = board.getBoundingBox();
    const [least, most] = isSlider ? rangeOf(point) : [left, right];
    const values = isSlider ? [point.Value!()] : [point.X!(), point.Y!()];
    Object.assign(handle, {
      ariaValueMin: least,
      ariaValueMax: most,
      ariaValueNow: Number(values[0].toFixed(9)),
      ariaValueText: values.map(format).join('; '),
    });
  };
  show();
  board.on('update', show);
}

boardParts.add({
  handles(shapes, easel) {
    for (const shape of shapes) for (const point of movablesOf(shape)) addHandle(point, shape, easel);
  },
});
featureLoaded('board handles');
