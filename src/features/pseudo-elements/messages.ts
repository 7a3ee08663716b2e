import { faultsWith, tagOf } from '../../core/problems/index.js';

export const fault = faultsWith({
  noPseudoElement: (target: Element, pseudo: string) =>
    `${tagOf(target)} has no ${pseudo}. Give it one in CSS, with content: "".`,
  onlyCss: (pseudo: string) =>
    `a ${pseudo} takes only CSS properties, and this effect needs an element. Pick one, or animate its CSS.`,
});
