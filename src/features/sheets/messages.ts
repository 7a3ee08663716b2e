import { faultsWith, meant } from '../../core/problems/index.js';

export const fault = faultsWith({
  inSheet: (file: string, line: number, column: number, text: string, cause: unknown) =>
    `${file ? `${file}:${line}:${column}` : `line ${line}, column ${column}`}: in "${text}", ${cause}`,
  noSheet: () => 'there is no sheet. Give this a src, or a <script type="text/mss"> child.',
  emptySheet: () => 'this file is empty. Put rules in it, like .card:open { opacity: 1 }.',
  noColon: () => 'a colon is missing. Write it like "top: 300px;".',
  noEventName: () => 'the event is missing. End the selector with its name, like .card:open.',
  outsideBlock: () => 'this stands outside any block. Put it in one, or start a global with "@".',
  openBrace: () => 'this block is not closed. Add the missing "}".',
  strayBrace: () => 'this closes nothing. Remove it.',
  openComment: () => 'this comment is not closed. End it with "*/".',
  unknownGlobal: (word: string, among: string[]) =>
    `there is no global "${word}". ${meant(word, among, `Define it at the top, like "@${word}: 300;".`)}`,
  longValue: (most: number) => `this is over ${most} characters long. Shorten it.`,
  badCommand: (name: string) => `${name} takes ${/^loop$/i.test(name) ? 'a whole number' : 'true or false'}.`,
  badSteps: () => 'the number of steps must be a whole one from 1 to 999. Write it like [8].',
  badFactor: (value: string) =>
    `"${value}" cannot scale a value. Write it like *=2 or /=2, with a plain number, and do not divide by 0.`,
  endlessLoop: () => 'this kept looping with no time passing, and was stopped. Give it a duration.',
});
