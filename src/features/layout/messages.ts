import { faultsWith, tagOf } from '../../core/problems/index.js';

export const fault = faultsWith({
  noScope: () => 'nothing on the page matches this yet. Name the element that holds the items.',
  wrongCategory: (wanted: string, example: string) => `this preset is no ${wanted}. Name one, such as ${example}.`,
  notLaidOut: (item: Element) =>
    `${tagOf(item)} is part of a drawing, which has no layout to follow. Pick HTML elements.`,
});
