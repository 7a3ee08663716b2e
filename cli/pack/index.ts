/** `motion-clip pack`: writes one HTML file that plays from disk, or an ad network's zip. */
import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileNameOf, unescaped } from '../addresses.js';
import { makeAll } from '../batch/index.js';
import { ORDER_OPTIONS, readOrder, type Order } from '../batch/order.js';
import { PendingFile, refuseToReplace, sizeOf, sizesOf } from '../pending-file.js';
import { WrongCall } from '../failure.js';
import { pageOf } from '../input.js';
import { FLAG, readCall, TEXT } from '../options.js';
import type { Packed, PackedValues } from '../page/protocol.js';
import { Objections, Refusal } from '../problems.js';
import { OURS } from '../server.js';
import type { Studio } from '../studio.js';
import type { Tab, TabSetup } from '../tab.js';
import { withoutScript } from '../without-script.js';
import { zipOf } from './ad.js';

interface Packing extends Order {
  isZip: boolean;
  hasScript: boolean;
  clickTag?: string;
}

function refuseScriptApi({ input, server }: TabSetup): void {
  const imported = Array.from(input.text.matchAll(/\bfrom\s*["']([^"']+)["']/g), ([, address]) => address);
  const isOurs = (address: string): boolean => /motion-clip[\w./]*$/.test(address) || server.isLibrary(address);
  if (/\bMotionClip\b/.test(input.text) || imported.some(isOurs))
    throw new Refusal(
      'This page uses the library from script, so what it needs cannot be told. Send dist/motion-clip.all.js with it.',
    );
}

async function withScript(tab: Tab, { params, isZip }: Packing): Promise<Packed> {
  const { server, input } = tab.setup;
  refuseScriptApi(tab.setup);
  const values: PackedValues = {
    ...(params.length ? await tab.ask('reading the parameters', 'chosen') : {}),
    // A zip holds such files beside the page.
    loaded: isZip ? [] : [...tab.traffic.loaded],
  };
  const call = JSON.stringify([pageOf(input), server.origin + input.path, `${OURS}/cli/parts.json`, values]);
  await tab.within('packing', tab.page.goto(server.blank, { timeout: 0 }));
  return tab.within('packing', tab.page.evaluate(`import('${OURS}/cli/pack.js').then(({ pack }) => pack(...${call}))`));
}

/** The files that a zip can hold, by path. It tells of the others. */
function gather(outside: string[], { server, input }: TabSetup, isZip: boolean): Record<string, Uint8Array> {
  const files: Record<string, Uint8Array> = {};
  for (const address of new Set(outside)) {
    const file = server.fileAt(address);
    const path = unescaped(posix.relative(posix.dirname(input.path), new URL(address).pathname));
    if (isZip && file && !path.startsWith('../')) files[path] = readFileSync(file);
    else if (!address.startsWith(server.origin))
      console.warn(`${address} is not in the file, and is fetched when it plays.`);
    else
      console.warn(
        `${fileNameOf(address)} is not in the file, because a script or a template makes up its address. Keep it beside the file.`,
      );
  }
  return files;
}

async function packOne(studio: Studio, packing: Packing): Promise<string> {
  const { output, clip, params, isZip, hasScript } = packing;
  const objections = new Objections(packing.force, 'packed');
  const pending = new PendingFile(output);
  let tab: Tab | undefined;
  try {
    tab = await studio.take();
    if (params.length || isZip || clip) await tab.choose({ clip, params, transparent: false });
    await tab.settle();
    // The reader's own fonts will draw it.
    objections.raise(await tab.problems(({ kind }) => kind !== 'glyph'));
    refuseToReplace(output, tab.setup.server.sent);
    const facts = isZip ? await tab.ask('waiting for the clip', 'facts') : undefined;
    if (facts && !facts.stage)
      throw new Refusal('An ad needs a size. Give the clip one, like <mc-clip width="300" height="250">.');
    if (!hasScript) objections.raise(tab.locate(await tab.ask('reading the timeline', 'needsScript', 'html')));
    const { html, outside } = hasScript
      ? await withScript(tab, packing)
      : { html: await withoutScript(tab, objections), outside: [] };
    const files = gather(outside, tab.setup, isZip);
    const zip = facts && zipOf(html, files, facts, packing.clickTag);
    writeFileSync(pending.file, zip ?? html);
    pending.publish();
    return zip ? sizeOf(zip.length) : sizesOf(html);
  } finally {
    await tab?.close();
    await pending.discard();
  }
}

export function pack(args: string[]): Promise<number> {
  const { values, positionals } = readCall(args, { ...ORDER_OPTIONS, 'no-script': FLAG, 'click-tag': TEXT });
  const order = readOrder(values, positionals, 'banner.html');
  const isZip = /\.zip$/i.test(order.output);
  const clickTag = values['click-tag'];
  if (!isZip && !/\.html?$/i.test(order.output))
    throw new WrongCall('Name the file to write, like -o banner.html, or -o ad.zip.');
  if (clickTag !== undefined && !isZip) throw new WrongCall('--click-tag is for an ad. Write it to a .zip.');
  if (clickTag !== undefined && !/^https?:\/\/\S+$/i.test(clickTag))
    throw new WrongCall(`--click-tag takes an address like https://example.com, not "${clickTag}".`);
  return makeAll<Packing>({ ...order, isZip, clickTag, hasScript: !values['no-script'] }, { make: packOne });
}
