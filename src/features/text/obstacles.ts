/** What no boxes can imitate. Such a target moves as one piece. */
import { split } from '../../core/values/index.js';
import { fillerOf } from './looks.js';
import { textsIn } from './words.js';

const FIRST_LINE = [
  'font-size',
  'font-weight',
  'font-style',
  'font-variant-caps',
  'color',
  'text-transform',
  'letter-spacing',
];

/** A picture's size is known only if the page gives it. */
function hasUnknownPicture(target: Element): boolean {
  const fillers = new Set(textsIn(target).flatMap((node) => fillerOf(node) ?? []));
  return [...fillers].some((filler) => {
    const { backgroundImage, backgroundSize } = getComputedStyle(filler);
    return backgroundImage.includes('url(') && !split(backgroundSize, ',').every((size) => /\d.* .*\d/.test(size));
  });
}

export type Obstacle = 'picture' | 'ellipsis' | 'firstLine' | 'emphasis';

export function obstacleIn(target: Element): Obstacle | undefined {
  const style = getComputedStyle(target);
  if (hasUnknownPicture(target)) return 'picture';
  if (style.textOverflow === 'ellipsis' && target.scrollWidth > target.clientWidth) return 'ellipsis';
  if (/\d/.test(style.webkitLineClamp) && target.scrollHeight > target.clientHeight + parseFloat(style.fontSize) / 2)
    return 'ellipsis';
  if (style.textEmphasisStyle !== 'none') return 'emphasis';
  const first = getComputedStyle(target, '::first-line');
  if (FIRST_LINE.some((name) => first.getPropertyValue(name) !== style.getPropertyValue(name))) return 'firstLine';
}
