import { MAX_EXPRESSION_LENGTH } from '../../core/definition/index.js';
import { faultsWith, meant, quote } from '../../core/problems/index.js';

export const fault = faultsWith({
  longExpression: () =>
    `this expression is over ${MAX_EXPRESSION_LENGTH.toLocaleString('en')} characters long. Move its data into params.`,
  badExpression: (source: string, reason: string) => `"${source}" is not a valid expression. ${reason}.`,
  forbiddenExpression: (what: string) => `an expression cannot ${what}. It works out one value, like index * 20 + 5.`,
  unknownVariable: (word: string, among: string[]) =>
    `unknown name "${word}" in an expression. ${meant(word, among, `Use ${among.filter((name) => name[0] !== '_').join(', ')}. A unit goes after the expression.`)}`,
  unknownFunction: (word: string, among: string[]) =>
    `unknown function "${word}". ${meant(word, among, "Use one of mathjs's functions on numbers.")}`,
  notArithmetic: (name: string, value: unknown) =>
    value === undefined
      ? `${name} was given a parameter that does not exist. Check its name.`
      : `${name} needs numbers, not "${quote(value)}". A unit goes after the expression; to join text, use concat().`,
  badCall: (name: string, reason: string) => `${name} cannot take these arguments. ${reason}.`,
});
