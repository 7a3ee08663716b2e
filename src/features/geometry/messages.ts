import { faultsWith, meant } from '../../core/problems/index.js';

export const fault = faultsWith({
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
  tooManyDerivatives: (most: number) =>
    `over ${most} derivatives follow from one another here. Draw this one as a functiongraph.`,
  noMeasure: (name: string, word: string, among: string[]) =>
    `"${name}" has no ${word}. ${meant(word, among, among.length ? `It has ${among.join(', ')}.` : 'Read one of its points.')}`,
  notAValue: (source: string, among: string[]) =>
    `"${source}" is not one value. Say what to read of it, like ${source}.${among[0] ?? 'x'}.`,
  ambiguousTerm: (typed: string, one: string, other: string) =>
    `"${typed}" can be read in two ways. Write ${one} or ${other}.`,
  noArgument: (name: string) => `${name} needs something to work on, like ${name}(x).`,
  termEndsEarly: () => 'this term ends too soon. Write what is missing after its last sign.',
  openBar: () => 'a | is not closed. Put one on each side, like |x - 1|.',
  badSlider: () => 'a slider takes its two ends, then its minimum, first value and maximum, like "0 6, 4 6, 0 1 5".',
  badRegion: (example: string) => `these make no area. Name a graph and give two ends, like "${example}".`,
  noTrace: () => 'a trace would depend on the order of seeks, so it is left out. Draw the path with a tracecurve.',
  noDistance: () => 'a distance is between two points, or a point and a line.',
  tooManyCalls: (most: number) => `this calls other graphs over ${most} times for each value. Write its term out.`,
  wrongTermCount: (count: number) =>
    count > 1
      ? 'a curve morphs into two terms in t, and perhaps their range, like "cos(t), sin(t), 0, tau".'
      : 'a graph morphs into one term in x, and perhaps its range, like "x^2, -1, 1".',
  noView: () => 'only a board has a bounding-box. Put the effect in an <mc-geom-board>, with selector=":scope".',
  sharedPoints: () => 'these shapes share a point, so they cannot change places. Give each its own points.',
  badBoundingBox: () => 'the box is empty or inside out. Give its left, top, right and bottom, like "-5 5 5 -5".',
  noFreePoints: (type: string, name: string) =>
    `this ${type} is not made of free points, so it cannot ${name}. Animate the points or sliders that it depends on.`,
  notOfShape: (name: string, type: string) =>
    `a ${type} has no ${name}. Pick another shape, or animate something else.`,
  wrongPointCount: (name: string, wanted: number, given: number) =>
    `${name} needs ${wanted === 1 ? 'one point' : `${wanted} points`} here, not ${given}. Write each as "x y", with commas between.`,
});
