/** The moving previews in the tables of presets and easings. */
import { curves } from '../../src/core/values/index.js';

const effect = (selector: string, preset: string, more = ''): string =>
  `<mc-effect selector="${selector}" preset="${preset}" delay="500" ${more}></mc-effect>`;

const text = (words: string, name: string, more = ''): string => `<span>${words}</span>${effect('span', name, more)}`;

const ENDS = '<b class="one"></b><b class="two"></b>';
const LINE = '<mc-connector from=".one" to=".two" from-point="right" to-point="left" markers="to"></mc-connector>';

/** Any other preset is shown on one box. */
const SCENES: Record<string, (name: string) => string> = {
  highlight: (name) => text('Notice', name),
  'un-highlight': (name) => `${text('Notice', 'highlight')}${effect('span', name, 'at="prev.end"')}`,
  'move-by': (name) => `<b class="one"></b>${effect('b', name, 'options="x: 64"')}`,
  'move-to': (name) => `${ENDS}${effect('.one', name, 'options="target: .two"')}`,
  'scroll-to': (name) =>
    `<p class="scroller">${'<u></u>'.repeat(5)}<b></b></p>${effect('p', name, 'options="target: b"')}`,
  swap: (name) => `${ENDS}${effect('b', name, 'options="arc: 16"')}`,
  marquee: (name) => `<p class="belt"><b></b><b></b></p><mc-effect selector="p" preset="${name}"></mc-effect>`,
  type: (name) => text('Hello', name, 'options="caret: true"'),
  erase: (name) => text('Hello', name, 'options="caret: true"'),
  'replace-text': (name) => text('Hello', name, 'options="text: Help; caret: true"'),
  count: (name) => text('2,500', name),
  'follow-path': (name) =>
    `<svg viewBox="0 0 120 72"><path d="M12 52C40 0 70 84 108 20"/><circle r="7"/></svg>${effect('circle', name, 'options="path: path"')}`,
  media: (name) => `<video src="../demo/dawn.webm" muted playsinline></video>${effect('video', name)}`,
  lottie: (name) =>
    `<p style="width: 56px; height: 56px"></p>${effect('p', name, 'options="src: ../demo/pictures/sound.json"')}`,
  frames: (name) =>
    `<img src="../demo/pictures/speaker-01.svg" width="72" height="72" alt="">${effect('img', name, 'options="count: 48"')}`,
  'trace-in': (name) => `${ENDS}${LINE}${effect('mc-connector', name)}`,
  'trace-out': (name) => `${ENDS}${LINE}${effect('mc-connector', name)}`,
  connect: (name) => `${ENDS}${LINE}${effect('mc-connector', name, 'options="toPoint: top"')}`,
};

const REST = '<mc-effect at="prev.end" duration="900"></mc-effect>';

function presetPreview(name: string): string {
  const scene = SCENES[name]?.(name) ?? `<b></b>${effect('b', name)}`;
  return name === 'marquee' ? scene : scene + REST;
}

function easingPreview(name: string): string {
  const points = Array.from(
    { length: 97 },
    (_, step) => `${12 + step},${(56 - 40 * curves[name](step / 96)).toFixed(1)}`,
  );
  return `<svg viewBox="0 0 120 72"><polyline points="${points.join(' ')}"/></svg><i></i>
    <mc-effect selector="i" to="x: 96" duration="1200"></mc-effect>
    <mc-effect selector="i" to="y: -40" duration="1200" easing="${name}"></mc-effect>${REST}`;
}

const PREVIEWS: Record<string, (name: string) => string> = {
  'preset-reference': presetPreview,
  'easing-reference': easingPreview,
};

/** Puts a preview above each name that fills the first cell of a row, or in the table of easings, any cell. */
export function previewsFor(page: string, html: string): string {
  const previewOf = PREVIEWS[page];
  if (!previewOf) return html;
  const names =
    page === 'easing-reference' ? /(<td>)(<code>(\w+)<\/code><\/td>)/g : /(<tr>\s*<td>)(<code>([\w-]+)<\/code><\/td>)/g;
  return html.replace(
    names,
    (_, start: string, rest: string, name: string) =>
      `${start}<mc-clip class="preview" autoplay loop inert data-pagefind-ignore>${previewOf(name)}</mc-clip>${rest}`,
  );
}
