/** Loads a Lottie file, and takes out of it all that could reach beyond its drawing. */
import { Fault } from '../../core/problems/index.js';
import { absolute, addressOfBlob, decode, fetchBytes } from '../files/index.js';
import { listed, type Asset, type LottieData } from './data.js';
import { fault } from './messages.js';
import { isZip, unpack, type Unpacked } from './unpack.js';
import { weigh } from './weigh.js';

export interface LottieFile extends Pick<LottieData, 'fr' | 'ip' | 'op' | 'w' | 'h'> {
  json: string;
  elements: number;
  markers: Map<string, [from: number, to: number]>;
  /** What the author should know is missing. */
  doubts: Fault[];
}

/** The types of layer that would fetch a sound or a file of data, and that of a camera. */
const AUDIO = 6;
const DATA = 15;
const CAMERA = 13;

/** An effect that only holds values for expressions. */
const CONTROLS = 5;

/** Takes out what cannot be drawn, and names it. */
function strip(data: LottieData): string[] {
  const lacks = new Set<string>();
  for (const holder of [data, ...listed(data.assets)].filter(({ layers }) => layers)) {
    for (const layer of listed(holder.layers)) {
      const { ty, ef } = layer;
      delete layer.ef;
      if (ty === AUDIO || ty === CAMERA) lacks.add(ty === AUDIO ? 'sounds' : 'cameras');
      if (listed(ef).some((effect) => effect.ty !== CONTROLS && effect.en !== 0)) lacks.add('layer effects');
    }
    // The comparison is loose, since a file may write a type as text.
    holder.layers = listed(holder.layers).filter(({ ty }) => ty != AUDIO && ty != DATA);
  }
  // A font's address would add a stylesheet to the page.
  for (const font of listed(data.fonts?.list)) {
    if (font.fPath && !data.chars) lacks.add('web fonts');
    delete font.fPath;
  }
  delete data.segments;
  return [...lacks];
}

/** A picture is embedded in the JSON, packed in the `.lottie`, or a file of its own. */
async function addressOf({ p, u, e }: Asset, base: string, pictures?: Unpacked['pictures']): Promise<string> {
  const name = `${p}`;
  if (name.startsWith('data:')) return name;
  const packed = pictures?.get(name.replace(/.*\//, '')) as Uint8Array<ArrayBuffer> | undefined;
  if (!packed) return absolute(e ? name : `${u ?? ''}${name}`, base);
  return addressOfBlob(new Blob([packed], { type: /\.svg$/i.test(name) ? 'image/svg+xml' : 'image/png' }));
}

function loads(src: string): Promise<boolean> {
  const image = Object.assign(new Image(), { src });
  return image.decode().then(
    () => true,
    () => false,
  );
}

/** Gives a picture its whole address, and waits for it. Returns why it is left out, if it is. */
async function place(asset: Asset, base: string, pictures?: Unpacked['pictures']): Promise<Fault | undefined> {
  const address = await addressOf(asset, base, pictures);
  const isOwn =
    /^data:image\//.test(address) || (/^https?:/.test(address) && new URL(address).origin === new URL(base).origin);
  const hasLoaded = isOwn && (await loads(address));
  // With no `p`, the library would ask the page's own folder for "undefined".
  Object.assign(asset, { e: 1, u: '', t: undefined, p: hasLoaded ? address : '' });
  return hasLoaded ? undefined : fault(isOwn ? 'missingPicture' : 'foreignPicture', address);
}

/** A marker's comment is its name, or JSON that holds its name. */
const markersOf = ({ markers, op }: LottieData): LottieFile['markers'] =>
  new Map(
    listed(markers).map(({ cm = '', tm = 0, dr = 0 }, index, all) => [
      /"name"\s*:\s*"([^"]*)"/.exec(cm)?.[1] ?? `${cm}`.trim(),
      [Number(tm), dr ? Number(tm) + Number(dr) : Number(all[index + 1]?.tm ?? op)],
    ]),
  );

function parse(bytes: Uint8Array): { data: LottieData; lacks: string[]; pictures?: Unpacked['pictures'] } {
  const lacks = new Set<string>();
  try {
    const { json, pictures } = isZip(bytes) ? unpack(bytes) : { json: bytes, pictures: undefined };
    const data = JSON.parse(decode(json, '').text, (key, value: unknown) => {
      if (key === 'ty' && value === 'mm') lacks.add('merged paths');
      if (key !== 'x' || typeof value !== 'string') return value;
      lacks.add('expressions');
    }) as LottieData;
    const sizes = [data.fr, data.op - data.ip, data.w, data.h];
    if (Array.isArray(data.layers) && sizes.every((size) => typeof size === 'number' && size > 0 && size < 1e7))
      return { data, pictures, lacks: [...lacks, ...strip(data)] };
  } catch (error) {
    if (error instanceof Fault && error.code === 'hugeFile') throw error;
  }
  throw fault('notLottie');
}

export async function loadLottie(address: string): Promise<LottieFile> {
  const { bytes, base } = await fetchBytes(address);
  const { data, lacks, pictures } = parse(bytes);
  const elements = weigh(data);
  const missing = await Promise.all(
    listed(data.assets).flatMap((asset) => (asset.layers ? [] : place(asset, base, pictures))),
  );
  const doubts = [
    ...(lacks.length ? [fault('notDrawn', lacks.join(' and '))] : []),
    missing.find(Boolean) ?? [],
  ].flat();
  const { fr, ip, op, w, h } = data;
  return { fr, ip, op, w, h, elements, doubts, markers: markersOf(data), json: JSON.stringify(data) };
}
