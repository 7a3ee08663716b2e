/** Makes a file from the author's disk into something to put on the stage. The file goes inside the markup. */
import purify from 'dompurify';
import { addressInList } from '../../../cli/page/data-addresses.js';
import { addressOfBlob, decode } from '../../../src/features/files/index.js';
import { entriesOf } from '../markup/lists.js';
import type { Markup } from '../markup/markup.js';
import type { Thing } from '../markup/scene.js';
import { setApart } from './set-apart.js';

/** A photograph is made smaller, since it travels with every link and every copy. */
const MOST_BYTES = 200_000;
const LONGEST_SIDE = 1600;

const PLACE: Thing['place'] = [0.56, 0.24];

/** What a drawing's shapes take from its own `style`. */
const INHERITED = /^(fill|stroke|clip-rule|color|font|text-|paint-order|shape-rendering|--)/;

export const textOf = async (file: Blob): Promise<string> => decode(new Uint8Array(await file.arrayBuffer()), '').text;

const titleOf = ({ name }: File): string => name.replace(/\.\w+$/, '').replace(/[-_]+/g, ' ');

async function picture(file: File): Promise<Thing> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not a picture that this browser can read.`);
  });
  let blob: Blob = file;
  if (file.size > MOST_BYTES && file.type !== 'image/gif') {
    const scale = Math.min(LONGEST_SIDE / Math.max(bitmap.width, bitmap.height), 1);
    const canvas = new OffscreenCanvas(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
    canvas.getContext('2d')!.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    const smaller = await canvas.convertToBlob({ type: 'image/webp', quality: 0.85 });
    if (smaller.size < file.size) blob = smaller;
  }
  const attributes = { alt: titleOf(file), src: await addressOfBlob(blob) };
  return { name: 'img', className: 'picture', look: (unit) => `width: ${unit(7)}`, place: PLACE, attributes };
}

/** It goes in as markup, so that each of its parts can be animated. */
async function drawing(file: File, markup: Markup): Promise<Thing> {
  const allowed = { USE_PROFILES: { svg: true, svgFilters: true }, ADD_TAGS: ['use'] };
  const svg = purify.sanitize(await textOf(file), { ...allowed, RETURN_DOM_FRAGMENT: true })?.querySelector('svg');
  if (!svg) throw new Error(`${file.name} holds no SVG drawing.`);
  setApart(svg, markup);
  const [width, height] = ['width', 'height'].map((side) => parseFloat(svg.getAttribute(side) ?? '') || 100);
  const kept = [...svg.attributes].filter(
    ({ name }) => !/^(xmlns|width$|height$|class$|style$|version$|[xy]$|xml:)/.test(name),
  );
  const attributes = {
    viewBox: `0 0 ${width} ${height}`,
    ...Object.fromEntries(kept.map(({ name, value }) => [name, value])),
  };
  const paint = entriesOf(svg.getAttribute('style') ?? '')
    .filter(({ name }) => INHERITED.test(name))
    .map(({ name, value }) => `; ${name}: ${value}`);
  const look: Thing['look'] = (unit) => `width: ${unit(6)}${paint.join('')}`;
  const content = svg.innerHTML.replace(/\n\s*/g, '\n\t').replace(/\t$/, '');
  return { name: 'svg', className: 'drawing', look, place: PLACE, attributes, content };
}

async function lottie(file: File): Promise<Thing> {
  const isJson = /\.json$/i.test(file.name);
  const text = isJson ? await textOf(file) : '';
  if (isJson && !/"layers"\s*:/.test(text))
    throw new Error(`${file.name} is not a Lottie file. A clip file goes in with Open.`);
  const bytes = isJson
    ? new TextEncoder().encode(JSON.stringify(JSON.parse(text)))
    : new Uint8Array(await file.arrayBuffer());
  const effect = { preset: 'lottie', options: `src: ${addressInList(bytes)}` };
  return { name: 'div', className: 'lottie', look: (unit) => `width: ${unit(7)}`, place: PLACE, effect };
}

export function thingFrom(file: File, markup: Markup): Promise<Thing> {
  if (/\.svg$/i.test(file.name)) return drawing(file, markup);
  return /\.(json|lottie)$/i.test(file.name) ? lottie(file) : picture(file);
}
