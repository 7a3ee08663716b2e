import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import '../../dist/motion-clip.js';
import './fonts.js';

export { expect, nextFrame, oneEvent } from '@open-wc/testing';

const until = (test, message) => waitUntil(test, message, { timeout: 5000, interval: 10 });
export { until as waitUntil };

const STYLE = '<style>.page { width: 1000px; font-size: 10px } :where(.box) { width: 0; height: 10px }</style>';

/** Puts markup on a 1000px page, waits for its clips, and returns the page. */
export async function page(html) {
  const root = await fixture(`<div class="page">${STYLE}${html}</div>`);
  await Promise.all(
    [...root.querySelectorAll('mc-clip, mc-geom-board, mc-trigger, mc-sheet, mc-connector, mc-layout, mc-player')].map(
      (clip) => clip.ready,
    ),
  );
  return root;
}

/** Mounts markup and returns its first clip, which may have problems. */
export async function faulty(html) {
  return (await page(html)).querySelector('mc-clip, mc-geom-board');
}

/** Mounts markup and returns its first clip, which must have no problems. */
export async function mount(html) {
  const clip = await faulty(html);
  expect(messages(clip)).to.eql([]);
  return clip;
}

export const messages = (clip) => clip.problems.map(({ message }) => message);

export const boxes = (count = 1) => '<div class="box"></div>'.repeat(count);

/** An effect on `.box`. */
export const effect = (attributes) => `<mc-effect selector=".box" ${attributes}></mc-effect>`;

/** A clip of one box with this inline style, and an effect on it for each string of attributes. */
export const styledBox = (style, ...effects) =>
  mount(`<mc-clip><div class="box" style="${style}"></div>${effects.map(effect).join('')}</mc-clip>`);

export const oneBox = (...effects) => styledBox('', ...effects);

export const style = (element, property) => getComputedStyle(element).getPropertyValue(property);

/** A property of each match at a time. */
export function allAt(clip, time, property, selector = '.box') {
  clip.currentTime = time;
  return [...clip.scene.querySelectorAll(selector)].map((element) => style(element, property));
}

export const at = (...args) => allAt(...args)[0];

export function expectNear(actual, expected, tolerance = 0.1, message = '') {
  const numbers = actual.map((value) => parseFloat(value));
  expect(numbers, message).to.have.length(expected.length);
  numbers.forEach((value, index) => expect(value, `${message} [${numbers}]`).to.be.closeTo(expected[index], tolerance));
}

/** Checks `{ time: value }` for the first match, seeking forwards and then backwards. */
export function expectOver(clip, property, expected, selector = '.box', tolerance = 0.1) {
  const times = Object.keys(expected)
    .map(Number)
    .sort((a, b) => a - b);
  for (const time of [...times, ...times.toReversed()]) {
    const actual = at(clip, time, property, selector);
    if (typeof expected[time] === 'string') expect(actual, `${property} at ${time}`).to.equal(expected[time]);
    else expectNear([actual], [expected[time]], tolerance, `${property} at ${time}`);
  }
}

export function expectMatrix(actual, expected) {
  const entries = (text) => [...new DOMMatrix(text).toFloat64Array()];
  expectNear(entries(actual), entries(expected), 0.002, `${actual} is ${expected}`);
}

/** Collects the names of a clip's events, without their prefix. */
export function record(target, ...names) {
  const heard = [];
  for (const name of names) target.addEventListener(`mc-${name}`, () => heard.push(name));
  return heard;
}

/** An address that serves `content`. */
export const file = (content) => URL.createObjectURL(new Blob([content]));

/** JSON for a single-quoted attribute. */
export const json = (value) => JSON.stringify(value).replaceAll('&', '&amp;').replaceAll("'", '&#39;');

export const rectOf = (clip, selector) => clip.scene.querySelector(selector).getBoundingClientRect();

/** Lets observers and scroll-driven animations catch up. */
export async function frames(count = 3) {
  while (count--) await nextFrame();
}

/** Waits until a property of an element has a value. */
export const reaches = (element, property, value) =>
  until(() => style(element, property) === value, `${property} is not ${value}`);
