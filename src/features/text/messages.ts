import { faultsWith } from '../../core/problems/fault.js';
import { tagOf } from '../../core/problems/wording.js';

export const fault = faultsWith({
  nothingToCount: (target: Element) =>
    `${tagOf(target)} holds no number to count to. Write one in it, or add options="to: 100".`,
  pictureInText: (target: Element) =>
    `${tagOf(target)} moves as one piece, because a picture shows through its letters. To split it, give its background-size a width and a height.`,
  initialLetter: (target: Element) =>
    `the initial letter of ${tagOf(target)} can fade but not move, because no box can be one. To move it, make it with float instead.`,
});
