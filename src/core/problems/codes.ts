import type { TimedDefinition } from '../definition/index.js';

/**
 * The faults of the core, and those that several features share, with what each message needs.
 * The diagnostics feature has the words.
 */
export interface Codes {
  unknownAttribute: [name: string, known: string[]];
  unknownTag: [element: Element];
  orphan: [element: Element];
  meantSeconds: [key: string, text: string];
  noMatch: [definition: TimedDefinition];
  inlineTransform: [target: Element];
  scaledToNothing: [target: Element];
  unknown: [kind: string, word: string, among: readonly string[]];
  chunkFailed: [feature: string, cause: unknown];
  openBracket: [];
  ambiguousComma: [text: string];
  notNumber: [text: string];
  notTime: [text: string];
  notJson: [];
  badSelector: [];
  unknownEasing: [word: string, among: string[]];
  badEasing: [];
  badSpring: [];
  easingTooFine: [];
  staggerEnds: [];
  staggerArguments: [];
  staggerPosition: [];
  emptyPattern: [];
  randEnds: [];
  noArguments: [name: string];
  noAttribute: [name: string, target?: Element];
  noParamName: [];
  unknownParam: [word: string, among: string[]];
  hugeArgument: [name: string, most: number];
  notFinite: [];
  hugeFile: [];
  scriptFailed: [reason: string];
  noAnchor: [selector: string];
  wrongTarget: [target: Element, kind: string];
  invalidValue: [path: string, value: unknown, expected: string];
  unknownOption: [word: string, among: string[]];
  unknownProperty: [word: string, among: string[]];
  noValue: [name: string];
  badValue: [name: string, text: string];
  nestedValue: [name: string];
  badVariables: [name: string, text: string];
  badRelative: [sign: string, text: string];
  notAnimatable: [name: string];
  notLayerable: [name: string];
  unsafeAttribute: [name: string];
  badAttributeValue: [name: string, text: string];
  badPosition: [];
  unknownName: [word: string, among: string[]];
  circularPosition: [];
  neverStarts: [];
  endlessContent: [];
  negativeTime: [];
  noRepeats: [];
  zeroRate: [];
  tooDeep: [];
  tooManyPairs: [];
  codeTarget: [target: Element];
  confined: [target: Element];
  noEvent: [];
  eventAndMore: [];
  notScrolling: [];
  badMedia: [];
  noSource: [];
  pinned: [target: Element, name: string];
  noClip: [element: Element & { for?: string }];
  badFilter: [];
  noNext: [];
  endlessEvents: [name: string];
  noSeekTime: [];
  badLimit: [];
  badThreshold: [];
}
