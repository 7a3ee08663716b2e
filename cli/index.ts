#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { check } from './check.js';
import { cleanUp } from './cleanup.js';
import { Failure, WrongCall } from './failure.js';
import { pack } from './pack/index.js';
import { preview } from './preview.js';
import { render } from './render/index.js';

const HELP = `motion-clip render INPUT -o FILE   Makes a video (.mp4, .webm, .mov), a .gif, an animated .svg,
                                   frames (%04d.png) or a still (.png, .jpg)
motion-clip pack INPUT -o FILE     Writes one .html file that plays from disk, or an ad network's .zip
motion-clip preview INPUT          Serves it with the player and the timeline, and shows each save
motion-clip check INPUT…           Prints each problem as file:line: message

INPUT is a page, a fragment with no script tag, or a JSON clip. Times are like 1.5s or 1500.

render
  --fps 30            Frames a second
  --scale 1           Pixels for each CSS pixel
  --from, --to TIME   A part of the timeline
  --at TIME           The time of a still. By default, the poster
  --hold TIME         A pause at each step and wait
  --loops N           How often a GIF plays. By default, for ever
  --quality standard  draft, standard or high
  --transparent       No background, in WebM, ProRes, GIF, SVG and PNG
  --mute              No sound
  --workers N         Tabs that take frames at once
pack
  --no-script         HTML and CSS alone
  --click-tag URL     Where a click on an ad leads
render and pack
  --data FILE         CSV or JSON: one file for each row, named like -o "out/{name}.mp4"
  --shard 2/8         Only the second of every eight rows
  --resume            Skips the rows whose files are finished
  --force             Goes on in spite of problems
render, pack and preview
  --clip ID           Which clip. By default, the first
  --params LIST       Like "title: Sale; price: 9", or JSON
preview
  --port N            By default, any that is free
render, pack and check
  --json              Prints the outcome as JSON
  --timeout 30s       How long any one step may take
Any command
  --root FOLDER       What is served. By default, the input's folder

It exits with 1 for a problem or a failure, and 2 for a wrong call.`;

const commands = new Map(Object.entries({ render, check, pack, preview }));

async function run([name, ...args]: string[]): Promise<number> {
  if (name === '--version' || name === '-v') {
    console.log(
      (JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as { version: string }).version,
    );
    return 0;
  }
  if (name === 'help' || [name, ...args].some((arg) => /^(--help|-h)$/.test(arg))) {
    console.log(HELP);
    return 0;
  }
  const command = commands.get(name);
  if (!command)
    throw new WrongCall(`${name ? `There is no command "${name}". ` : ''}Use render, pack, preview or check.`);
  return command(args);
}

let ending: Promise<void> | undefined;

/** The first reason to end is the one that counts. */
function end(code: number): void {
  ending ??= cleanUp().then(() => void process.stdout.write('', () => process.exit(code)));
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  process.on(signal, () => end(128 + constants.signals[signal]));

function fail(error: unknown): void {
  if (!ending) console.error(error instanceof Failure ? error.message : error);
  if (!ending && error instanceof WrongCall) console.error('motion-clip --help lists the options.');
  end(error instanceof WrongCall ? 2 : 1);
}

process.on('uncaughtException', fail);
run(process.argv.slice(2)).then(end, fail);
