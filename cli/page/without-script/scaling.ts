/** Has CSS work out how much to scale something by. */

/** Dividing one length by another is new in CSS. The tangent of their angle is the same. */
const ratioOf = (room: string, size: number): string => `round(tan(atan2(var(${room}), ${size}px)), .0001)`;

/** A registered length is in pixels by the time that `atan2` gets it, which Safari needs. */
export const LENGTHS = ['--mc-across', '--mc-down']
  .map((name) => `@property ${name}{syntax:"<length>";inherits:false;initial-value:0px}`)
  .join('');

/** Declares `--mc-fit`. The width decides, unless the height is too small by more than rounding. */
export const fitting = (unit: 'cq' | 'v', width: number, height: number): string =>
  `--mc-across: 100${unit}w; --mc-down: 100${unit}h; --mc-fit: min(${ratioOf('--mc-across', width)}, ${ratioOf('--mc-down', height)} + .001);`;
