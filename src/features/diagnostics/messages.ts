import { MAX_EASING_POINTS, MAX_FILE_BYTES, MAX_IN_ALL, MAX_NESTING, MAX_PAIRS } from '../../core/definition/index.js';
import { meant, quote, tagOf } from '../../core/problems/index.js';
import { warnings, type Messages } from './warnings.js';

const STAGGER = 'Write it like @stagger(0, 400) or @stagger(0px, 8px, 0.5, easeOutQuad, omni, true).';

/** What the browser said of a failure, without the name of its class. */
const reasonOf = (cause: unknown): string => (cause ? ` (${`${cause}`.replace(/^\w*Error: |\.+$/g, '')})` : '');

/** Each message gives the cause, then the fix. */
export const messages: Messages = {
  ...warnings,
  unknown: (kind, word, among) => `unknown ${kind}. ${meant(word, among, `Use one of: ${among.join(', ')}.`)}`,
  chunkFailed: (feature, cause) =>
    `the code for ${feature} did not load${reasonOf(cause)}. Serve the chunks folder beside the script.`,

  // Values
  openBracket: () => 'a bracket is not closed. Add the missing ")".',
  ambiguousComma: (text) =>
    `the comma in "${text}" could mark thousands or decimals. Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`,
  notNumber: (text) => `"${text}" is not a number. Write it like 2 or 0.5.`,
  notTime: (text) => `"${text}" is not a time. Write it like 400, 400ms or 0.4s.`,
  notJson: () => 'this is not valid JSON. Put names in double quotes, or write a list like "a: 1; b: 2".',
  badSelector: () => 'this is not a valid selector. Write it as in CSS, like .card, #title or ul li.',

  // Easings
  unknownEasing: (word, among) =>
    `unknown easing. ${meant(word, among, 'Use a name like easeOutCubic, a CSS easing or spring().')}`,
  badEasing: () =>
    'this is not a valid easing. Write it like cubic-bezier(0.2, 0, 0, 1), steps(4) or spring(100, 10, 1).',
  badSpring: () => 'a spring takes a stiffness, a damping and a mass above 0. Write it like spring(100, 10, 1).',
  easingTooFine: () =>
    `this easing needs over ${MAX_EASING_POINTS} points. Use fewer steps, or give a spring more damping.`,

  // Dynamic values
  staggerEnds: () => `@stagger needs two numbers or two colours. ${STAGGER}`,
  staggerArguments: () => `@stagger has too many arguments. ${STAGGER}`,
  staggerPosition: () =>
    'the third argument of @stagger is a position from 0 to 1, or start, center or end; for a grid, also a side or a corner like top-left. Write decimals with a point here.',
  emptyPattern: () => '@pattern needs some values. Write it like @pattern(20px, 40px).',
  randEnds: () =>
    '@rand needs two numbers or two colours. Write it like @rand(100, 300), with a point in any decimals.',
  noArguments: (name) => `${name} needs brackets with its arguments in them.`,
  // With no target, the selector is what is wrong.
  noAttribute: (name, target) =>
    target ? `${tagOf(target)} has no ${name}. Add it, or give a fallback: @attribute(${name}, 0).` : '',
  noParamName: () => '@params needs a name. Write it like @params.size.',
  unknownParam: (word, among) =>
    `there is no parameter "${word}". ${meant(word, among, `Add it to the clip, like params="${word}: 1".`)}`,

  // Shared by features
  hugeArgument: (name, most) => `${name} takes numbers up to ${most}. Use a smaller one.`,
  notFinite: () =>
    'this does not come to a finite number. Check for a division by zero, or a parameter that does not exist.',
  hugeFile: () =>
    `this file is over ${MAX_FILE_BYTES / 1e6} MB. Link to its images instead of embedding them, or split it.`,
  scriptFailed: (reason) => `its script failed (${reason}). Fix the script that defines it.`,
  noAnchor: (selector) =>
    `nothing in the scene, or on the page within reach, matches "${selector}". Name an element that is there.`,
  wrongTarget: (target, kind) => `this works only on ${kind}, and ${tagOf(target)} is none. Change the selector.`,
  invalidValue: (path, value, expected) => `${path} must be ${expected}, not "${quote(value)}".`,
  unknownOption: (word, among) =>
    `unknown option "${word}". ${meant(word, among, among.length ? `Use one of: ${among.join(', ')}.` : 'This takes none.')}`,
  codeTarget: (target) =>
    `${tagOf(target)} holds code or settings, so no effect may touch it. Pick something that shows.`,
  confined: (target) =>
    `${tagOf(target)} is out of reach, because this tag is kept to its own post, by data-mc-confine or data-mc-owner. Pick something in that post.`,

  // Properties
  unknownProperty: (word, among) =>
    `unknown property "${word}". ${meant(word, among, 'Use a CSS property, x, y, a transform part or attr.name.')}`,
  noValue: (name) => `${name} has no value. Write it like "${name}: 1".`,
  badValue: (name, text) =>
    `"${text}" is not a valid value for ${name}. ` +
    (/^[^(]*:|, *[a-z-]+ *:/i.test(text) ? 'Put a semicolon between values.' : 'Write it as in CSS.'),
  nestedValue: (name) => `the value of ${name} is a list or an object. Use a number or text.`,
  badVariables: (name, text) =>
    `"${text}" does not come to a valid value for ${name}. Check that its variables are set.`,
  badRelative: (sign, text) => `"${sign}=" needs a number, not "${text}". Give the whole value instead.`,
  notAnimatable: (name) => `this browser cannot animate ${name}. Change it with add-class instead.`,
  notLayerable: (name) => `${name} cannot be layered. Use a += value instead.`,
  unsafeAttribute: (name) =>
    `the attribute "${name}" cannot be animated. Animate one that holds a number, a colour or a path.`,
  badAttributeValue: (name, text) =>
    `"${text}" is not a valid value for attr.${name}. Use a number, a colour or path data.`,

  // Time
  badPosition: () => 'this is not a time or a position. Write it like 500, prev.start, prev.end+200 or intro.end-100.',
  unknownName: (word, among) =>
    `nothing in this clip is named "${word}". ${meant(word, among, 'Give that name to an effect or group.')}`,
  circularPosition: () => 'positions refer to one another in a cycle. Give one of them a time, like at="0".',
  neverStarts: () => 'this never starts, because it follows something that never ends. Give it a time with at.',
  endlessContent: () => 'this is ignored, because something inside never ends. Give that a number of repeats.',
  negativeTime: () => 'a length of time cannot be negative. To start early, use at="prev.end-100".',
  noRepeats: () => 'this counts all runs, so it must be above 0. Use 1 to run once, or infinite.',
  zeroRate: () => 'at this rate it would never end. Use 1 for normal speed, or -1 to run backwards.',
  tooDeep: () => `this is nested over ${MAX_NESTING} levels deep. Use fewer groups.`,
  tooManyPairs: () =>
    `the clip has over ${MAX_PAIRS.toLocaleString('en')} pairs of target and effect, with those of the clips around and inside it. Select fewer targets, or split the clip.`,
  overBudget: (resource) =>
    `this was left out, because a clip and those inside it may have ${MAX_IN_ALL[resource].toLocaleString('en')} ${resource} in all. Use fewer, and check that no file or parameter holds itself.`,

  // Triggers
  noSource: () =>
    'nothing matches this source yet, so the clip shows its last frame until something does. Check the selector.',
  noEvent: () => 'a trigger needs an event. Add event="click" or event="view", or while or drive in its place.',
  eventAndMore: () => 'a trigger takes one of event, while and drive. Give each a trigger of its own.',
  notScrolling: () => 'this is for event="scroll". Add that, or remove this.',
  badMedia: () =>
    'this media query is not understood, so the tag is left out. Write it as in CSS, like (min-width: 700px).',
  noClip(element) {
    if (!element.for) return 'there is no clip to act on. Put this inside an <mc-clip>, or name one with for="id".';
    const ids = [...(element.getRootNode() as ParentNode).querySelectorAll('mc-clip[id]')].map(({ id }) => id);
    return `no clip has this id. ${meant(element.for, ids, 'Give the clip an id attribute.')}`;
  },
  setsItselfOff: () =>
    'what this trigger does sets it off again, without end, so it now fires only once a frame. Have its effects leave alone what it waits for.',
  noNext: () =>
    ':@next and :@previous count among the matches of a group, or the sources of a trigger. Put this in a group or a step that has a selector, or in a trigger that has a source.',
  badTuning: () =>
    'back takes one number, like back.out(1.7). elastic takes an amplitude and a period, like elastic.out(1, 0.3).',
  badFilter: () =>
    'this filter is not understood. Write it like :@index>2, :@index odd, :triggeringElement or :not(triggeringElement).',
  endlessEvents: (name) =>
    `events kept firing one another with no time passing, so "${name}" was dropped. Break the cycle, or give a step a duration.`,
  noSeekTime: () => 'seek needs a time. Add value="500" or value="50%".',
  badLimit: () => 'a limit counts firings. Use a whole number from 1, or infinite.',
  badThreshold: () => 'a threshold is a part of the source. Use 0 to 1, or a percentage like 50%.',
};
