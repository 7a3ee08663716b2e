/** `motion-clip pack`: writes one HTML file that plays from disk. */
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launch } from './browser.js';
import { problemsOf } from './check.js';
import { PendingFile, sizeOf } from './draft.js';
import { Failure, messageOf, WrongCall } from './failure.js';
import { pageOf, readInput } from './input.js';
import { FLAG, onlyInput, readCall, SHARED, timeoutOf } from './options.js';
import type { Packed } from './page/pack.js';
import { OURS, serve } from './server.js';
import { lineOf } from './tab.js';

export async function pack(args: string[]): Promise<number> {
  const { values, positionals } = readCall(args, { ...SHARED, output: { type: 'string', short: 'o' }, force: FLAG });
  const input = readInput(onlyInput(positionals), values.root);
  const { output } = values;
  if (!output || !/\.html?$/i.test(output)) throw new WrongCall('Name the file to write, like -o banner.html.');
  if (resolve(output) === resolve(input.name))
    throw new WrongCall('The output would replace the input. Give it another name.');
  const timeout = timeoutOf(values.timeout);
  const [browser, checking, server] = await Promise.all([launch(), serve(input), serve(input, false)]);

  const problems = await problemsOf({ browser, server: checking, input, timeout });
  for (const problem of problems) console.error(lineOf(problem));
  if (problems.length && !values.force) throw new Failure('Nothing was packed. Mend that, or add --force.');
  if (/\bMotionClip\b|\bfrom\s*["'][^"']*(dist\/script\.js|motion-clip[\w./]*)["']/.test(input.text))
    throw new Failure(
      'This page uses the library from script, so what it needs cannot be told. Send dist/motion-clip.all.js with it.',
    );

  const page = await browser.newPage();
  await page.goto(`${server.origin}${OURS}/blank`);
  const call = JSON.stringify([pageOf(input), server.origin + input.path, `${OURS}/cli/parts.json`]);
  const { html, outside } = await page
    .evaluate<Packed>(`import('${OURS}/cli/pack.js').then(({ pack }) => pack(...${call}))`)
    .catch((error) => {
      throw new Failure(messageOf(error));
    });
  for (const address of new Set(outside))
    console.warn(
      address.startsWith(server.origin)
        ? `${address.split('/').at(-1)} is not in the file, because a script or a parameter names it. Keep it beside the file.`
        : `${address} is not in the file, and is fetched when it plays.`,
    );
  const draft = new PendingFile(output);
  writeFileSync(draft.file, html);
  draft.publish();
  console.log(
    `${output}: ${sizeOf(Buffer.byteLength(html))}, or ${sizeOf(gzipSync(html, { level: 9 }).length)} gzipped`,
  );
  return 0;
}
