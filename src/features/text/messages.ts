import { faultsWith, tagOf } from '../../core/problems/index.js';
import type { Obstacle } from './obstacles.js';

const OBSTACLES: Record<Obstacle, string> = {
  picture: 'a picture shows through its letters. To split it, give its background-size a width and a height',
  ellipsis: 'it is cut short with an ellipsis. To split it, let it show whole',
  firstLine: '::first-line does not reach into pieces. To split it, style a span instead',
  emphasis: 'text-emphasis would push its pieces down. To split it, take that off',
};

export const fault = faultsWith({
  cannotSplit: (target: Element, obstacle: Obstacle) =>
    `${tagOf(target)} moves as one piece, because ${OBSTACLES[obstacle]}.`,
  initialLetter: (target: Element) =>
    `the initial letter of ${tagOf(target)} can fade but not move, because no box can be one. To move it, make it with float instead.`,
});
