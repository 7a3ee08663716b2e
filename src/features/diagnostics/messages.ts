import {
  MAX_EASING_POINTS,
  MAX_EVENT_CHAIN,
  MAX_EXPRESSION_LENGTH,
  MAX_FILE_BYTES,
  MAX_NESTING,
  MAX_PAIRS,
  MAX_ROWS,
} from '../../core/definition/limits.js';
import { Fault } from '../../core/problems/fault.js';
import { meant, quote, shorten, tagOf } from '../../core/problems/wording.js';
import { warnings } from './warnings.js';

const STAGGER = 'Write it like @stagger(0, 400) or @stagger(0px, 8px, 0.5, easeOutQuad, omni, true).';

/** All that can be wrong, by the code of its fault. Each message gives the cause, then the fix. */
export const messages = {
  ...warnings,
  unknown: (kind: string, word: string, among: readonly string[]) =>
    `unknown ${kind}. ${meant(word, among, `Use one of: ${among.join(', ')}.`)}`,
  chunkFailed: (feature: string) => `the code for ${feature} did not load. Serve the chunks folder beside the script.`,

  // Values
  openBracket: () => 'a bracket is not closed. Add the missing ")".',
  ambiguousComma: (text: string) =>
    `the comma in "${text}" could mark thousands or decimals. Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`,
  notNumber: (text: string) => `"${text}" is not a number. Write it like 2 or 0.5.`,
  notTime: (text: string) => `"${text}" is not a time. Write it like 400, 400ms or 0.4s.`,
  notJson: () => 'this is not valid JSON. Put names in double quotes, or write a list like "a: 1; b: 2".',
  badSelector: () => 'this is not a valid selector. Write it as in CSS, like .card, #title or ul li.',

  // Easings
  unknownEasing: (word: string, among: string[]) =>
    `unknown easing. ${meant(word, among, 'Use a name like easeOutCubic, a CSS easing or spring().')}`,
  badEasing: () =>
    'this is not a valid easing. Write it like cubic-bezier(0.2, 0, 0, 1), steps(4) or spring(100, 10, 1).',
  badSpring: () => 'a spring takes a stiffness, a damping and a mass above 0. Write it like spring(100, 10, 1).',
  easingTooFine: () =>
    `this easing needs over ${MAX_EASING_POINTS} points. Use fewer steps, or give a spring more damping.`,

  // Dynamic values
  staggerEnds: () => `@stagger needs two numbers or two colours. ${STAGGER}`,
  staggerArguments: () => `@stagger has too many arguments. ${STAGGER}`,
  staggerPosition: () => 'the third argument of @stagger is a position from 0 to 1. Write decimals with a point here.',

  emptyPattern: () => '@pattern needs some values. Write it like @pattern(20px, 40px).',
  randEnds: () =>
    '@rand needs two numbers or two colours. Write it like @rand(100, 300), with a point in any decimals.',
  noArguments: (name: string) => `${name} needs brackets with its arguments in them.`,
  // With no target, the selector is what is wrong.
  noAttribute: (name: string, target?: Element) =>
    target ? `${tagOf(target)} has no ${name}. Add it, or give a fallback: @attribute(${name}, 0).` : '',
  noParamName: () => '@params needs a name. Write it like @params.size.',
  unknownParam: (word: string, among: string[]) =>
    `there is no parameter "${word}". ${meant(word, among, `Add it to the clip, like params="${word}: 1".`)}`,

  // Expressions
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
  hugeArgument: (name: string, most: number) => `${name} takes numbers up to ${most}. Use a smaller one.`,
  badCall: (name: string, reason: string) => `${name} cannot take these arguments. ${reason}.`,
  notFinite: () =>
    'this does not come to a finite number. Check for a division by zero, or a parameter that does not exist.',

  // Templates
  noResult: (source: string) =>
    `{{ ${source} }} has no value. Add it to params, or give a fallback: {{ ${source} ?? "" }}.`,
  badLoop: () => 'a loop needs both attributes. Write it like mc-for="i, item" mc-of="params.items".',
  notRows: (source: string) => `mc-of="${source}" is not a list. Give it a list, an object or a count.`,
  tooManyRows: () => `the scene has over ${MAX_ROWS.toLocaleString('en')} rows. Use a shorter list.`,
  unsafeCss: (value: string) =>
    `"${value}" was left out, because it is more than one value. Remove its semicolons, braces and unclosed brackets or quotes.`,
  unsafePlace: (name: string, tag: string) =>
    `${name} on <${tag}> was left out, because a parameter there could run script. Write that attribute without {{ }}.`,
  unsafeAddress: (name: string) =>
    `${name} was left out, because its address could run script. Use an http or https address.`,

  // Files
  notLoaded: (address: string, status: number) =>
    `${address} did not load${status ? ` (status ${status}). Check the address.` : '. Check the address, and that its server allows this site to read it (CORS).'}`,
  hugeFile: () =>
    `this file is over ${MAX_FILE_BYTES / 1e6} MB. Link to its images instead of embedding them, or split it.`,
  emptyFile: () => 'this file is empty. Put a scene and its effects in it.',
  badFile: (reason: string) => `this file is not valid JSON. ${reason}.`,
  notAClip: () => 'this JSON is not a clip. Save what toJSON() gives, which has "kind": "clip".',
  unknownVersion: (version: unknown, known: number) =>
    `this file has format version ${quote(version)}, and this release reads version ${known}. ${Number(version) > known ? 'Update motion-clip.' : `Add "version": ${known}.`}`,
  filesTooDeep: (most: number) => `clip files load one another over ${most} levels deep. Check that none loads itself.`,
  sanitized: (names: string[]) =>
    `these were left out of the file, because they could run script or are unknown: ${names.join(', ')}. Remove them.`,
  scopeInFile: (scope: string) =>
    `a file cannot reach into the page by itself. To allow it, add scope="${scope}" to this tag.`,

  // Sheets
  inSheet: (file: string, line: number, column: number, text: string, error: unknown): string =>
    `${file ? `${file}:${line}:${column}` : `line ${line}, column ${column}`}: in "${text}", ${explain(error)}`,
  noSheet: () => 'there is no sheet. Give this a src, or a <script type="text/mss"> child.',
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
  endlessLoop: () =>
    `this looped over ${MAX_EVENT_CHAIN} times with no time passing, and was stopped. Give it a duration.`,

  // Presets
  unknownPreset: (word: string, among: string[]) =>
    `unknown preset. ${meant(word, among, 'Use a name like fade-in, or add it with definePreset.')}`,
  unknownKeyframes: (word: string, among: string[]) =>
    `no @keyframes rule has this name. ${meant(word, among, 'Add its stylesheet to the page. One on another site must allow CORS.')}`,
  presetAndKeyframes: () => 'an effect has a preset or keyframes, not both. Use two effects.',
  immutable: (value: string) => `this is ignored, because the preset fixes it at ${value}. Remove it.`,
  scriptFailed: (reason: string) => `its script failed (${reason}). Fix the script that defines it.`,
  noAnchor: (selector: string) => `nothing in the scene matches "${selector}". Name an element that is there.`,
  noEnd: () => 'a connector needs both ends. Give it from and to, like to="#b".',
  badPoint: (text: string) =>
    `"${text}" is not a point. Write it like "right center", "25% 10px" or "center + 10px bottom".`,
  wrongTarget: (target: Element, kind: string) =>
    `this works only on ${kind}, and ${tagOf(target)} is none. Change the selector.`,

  // Steps and holds
  unknownStep: (word: string, among: string[]) =>
    `there is no step "${word}". ${meant(word, among, 'Give that name to an <mc-step>.')}`,
  endlessWait: () => 'nothing would end this wait. Add event="click", or a timeout.',
  badPhasePosition: (position: string, phase: string, length: number) =>
    `"${position}" is not in the ${phase}, which lasts ${length} ms. Use a time within it, a percentage, "beginning" or "end".`,
  roadblockRejected: (reason: string) =>
    `a roadblock was rejected (${reason}), so playback went on. Catch the error in its promise.`,

  // Text, SVG and media
  nothingToCount: (target: Element) =>
    `${tagOf(target)} holds no number to count to. Write one in it, or add options="to: 100".`,
  badDraw: (text: string) => `"${text}" is not a part of a stroke. Use 0 to 1, or a stretch like "0.2 0.8".`,
  badPath: (text: string) =>
    `"${text}" is not valid path data. Copy it whole from a d attribute, or give a shape's selector.`,
  mediaMissing: (src: string) =>
    src
      ? `${src} did not load, or this browser cannot play it. Check its address and format.`
      : 'this media element has no file. Give it a src.',
  panNeedsCors: () =>
    "pan would silence a file from another site. Add crossorigin to the element, and allow CORS on the file's server.",

  // Plugins
  unknownType: (word: string, among: string[]) =>
    `no plugin has given this type yet. ${meant(word, among, 'Load its plugin with loadPlugin.')}`,
  entityNeedsType: () => "this picks entities, which CSS cannot animate. Name one of the plugin's effects with type.",
  noRelative: () => "a plugin's effect cannot take += or -=. Give the whole value.",
  wrongTag: (kind: string) => `this file holds a ${kind}. Load it with <mc-${kind} src>.`,

  // Geometry
  unknownShape: (word: string, among: string[]) =>
    `there is no shape "${word}". ${meant(word, among, 'Give that name to an <mc-shape>.')}`,
  circularShapes: (name: string) =>
    `this needs "${name}", which in turn needs this. Make one of them from coordinates.`,
  needsFaultyShape: () => '',
  twinShapes: () => 'another shape has this name. Give each its own.',
  badArgument: (text: string) =>
    `"${text}" cannot make this shape. Use numbers, points like "2 0", names of shapes, or for text, "x, y, words".`,
  badShape: (type: string, forms: string) =>
    `these cannot make a ${type}. ${forms ? `It takes ${forms}.` : "See JSXGraph's manual for what it takes."}`,
  badBoundingBox: () => 'the box is empty or inside out. Give its left, top, right and bottom, like "-5 5 5 -5".',
  noFreePoints: (type: string, name: string) =>
    `this ${type} is not made of free points, so it cannot ${name}. Animate the points or sliders that it depends on.`,
  notOfShape: (name: string, type: string) =>
    `a ${type} has no ${name}. Pick another shape, or animate something else.`,
  wrongPointCount: (name: string, wanted: number, given: number) =>
    `${name} needs ${wanted === 1 ? 'one point' : `${wanted} points`} here, not ${given}. Write each as "x y", with commas between.`,

  // Options
  missingValue: (path: string) => `${path} is missing. Give it a value.`,
  invalidValue: (path: string, value: unknown, expected: string) =>
    `${path} must be ${expected}, not "${quote(value)}".`,
  unknownChoice: (path: string, word: string, among: string[]) =>
    `${path} cannot be "${word}". ${meant(word, among, `Use one of: ${among.join(', ')}.`)}`,
  unknownOption: (word: string, among: string[]) =>
    `unknown option "${word}". ${meant(word, among, among.length ? `Use one of: ${among.join(', ')}.` : 'This takes none.')}`,

  // Properties
  unknownProperty: (word: string, among: string[]) =>
    `unknown property "${word}". ${meant(word, among, 'Use a CSS property, x, y, a transform part or attr.name.')}`,
  noValue: (name: string) => `${name} has no value. Write it like "${name}: 1".`,
  badValue: (name: string, text: string) =>
    `"${text}" is not a valid value for ${name}. ` +
    (/^[^(]*:|, *[a-z-]+ *:/i.test(text) ? 'Put a semicolon between values.' : 'Write it as in CSS.'),
  nestedValue: (name: string) => `the value of ${name} is a list or an object. Use a number or text.`,
  badVariables: (name: string, text: string) =>
    `"${text}" does not come to a valid value for ${name}. Check that its variables are set.`,
  badRelative: (sign: string, text: string) =>
    `"${sign}=" needs a number, not "${text}". Give the whole value instead.`,
  notAnimatable: (name: string) => `this browser cannot animate ${name}. Change it with add-class instead.`,
  notLayerable: (name: string) => `${name} cannot be layered. Use a += value instead.`,
  unsafeAttribute: (name: string) =>
    `the attribute "${name}" cannot be animated. Animate one that holds a number, a colour or a path.`,
  badAttributeValue: (name: string, text: string) =>
    `"${text}" is not a valid value for attr.${name}. Use a number, a colour or path data.`,

  // Time
  badPosition: () => 'this is not a time or a position. Write it like 500, prev.start, prev.end+200 or intro.end-100.',
  unknownName: (word: string, among: string[]) =>
    `nothing in this clip is named "${word}". ${meant(word, among, 'Give that name to an effect or group.')}`,
  circularPosition: () => 'positions refer to one another in a cycle. Give one of them a time, like at="0".',
  neverStarts: () => 'this never starts, because it follows something that never ends. Give it a time with at.',
  endlessContent: () => 'this is ignored, because something inside never ends. Give that a number of repeats.',
  negativeTime: () => 'a length of time cannot be negative. To start early, use at="prev.end-100".',
  noRepeats: () => 'this counts all runs, so it must be above 0. Use 1 to run once, or infinite.',
  zeroRate: () => 'at this rate it would never end. Use 1 for normal speed, or -1 to run backwards.',
  tooDeep: () => `this is nested over ${MAX_NESTING} levels deep. Use fewer groups.`,
  tooManyPairs: () =>
    `the clip has over ${MAX_PAIRS.toLocaleString('en')} pairs of target and effect. Select fewer targets, or split the clip.`,

  // Triggers
  noEvent: () => 'a trigger needs an event. Add event="click" or event="view".',
  noClip(element: Element & { for?: string }) {
    if (!element.for) return 'there is no clip to act on. Put this inside an <mc-clip>, or name one with for="id".';
    const ids = [...(element.getRootNode() as ParentNode).querySelectorAll('mc-clip[id]')].map(({ id }) => id);
    return `no clip has this id. ${meant(element.for, ids, 'Give the clip an id attribute.')}`;
  },
  badFilter: () =>
    'this filter is not understood. Write it like :@index>2, :@index odd, :triggeringElement or :not(triggeringElement).',
  badRange: () => 'this is not a range. Write it like "contain", "entry 20% cover 50%" or "0px 600px".',
  scrollFires: () =>
    'scrolling has no one moment to fire at. Use event="view", or an <mc-cue> in the clip that it drives.',
  endlessEvents: (name: string) =>
    `over ${MAX_EVENT_CHAIN} events fired one another with no time passing, so "${name}" was dropped. Break the cycle, or give a step a duration.`,
  noSeekTime: () => 'seek needs a time. Add value="500" or value="50%".',
  badLimit: () => 'a limit counts firings. Use a whole number from 1, or infinite.',
  badThreshold: () => 'a threshold is a part of the source. Use 0 to 1, or a percentage like 50%.',
};

export type Messages = typeof messages;

export function explain(error: unknown): string {
  if (!(error instanceof Fault)) return `${error}.`;
  const message = messages[error.code] as (...args: unknown[]) => string;
  return message(...error.args.map((arg) => (typeof arg === 'string' ? shorten(arg) : arg)));
}
