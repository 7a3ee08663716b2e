// Runs the built command in a folder of its own, and decodes what it writes. It needs ffmpeg.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { findChromium } from '../../tools/browser.mjs';

export const COMMAND = resolve('dist/cli/index.js');

export const ENV = { ...process.env, CHROME_PATH: (await findChromium()).executablePath };

/** A stage on which a red square crosses 100 pixels of blue in a second. */
export const crossing = (inside = '', attributes = 'width="120" height="40"') => `<mc-clip ${attributes}>
<div style="height: 100%; background: #2040c0"><p style="margin: 0; width: 20px; height: 20px; background: #e02020"></p></div>
<mc-effect selector="p" to="x: 100" duration="1s" easing="linear"></mc-effect>${inside}</mc-clip>`;

export const card = (scene, params) =>
  `<mc-clip width="64" height="64" params="${params}"><template>${scene}</template></mc-clip>`;

export const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><path d="M0 0H64V64H0" fill="#00f"/></svg>';

export function pixelsOf(png) {
  const [width, height] = [16, 20].map((at) => Buffer.from(png).readUInt32BE(at));
  const args = '-loglevel error -f png_pipe -i - -f rawvideo -pix_fmt rgb24 -'.split(' ');
  const data = execFileSync('ffmpeg', args, { input: png, maxBuffer: 1e9 });
  return {
    width,
    height,
    data,
    at: (x, y) => [data[(y * width + x) * 3], data[(y * width + x) * 3 + 1], data[(y * width + x) * 3 + 2]],
  };
}

export const [RED, BLUE] = [
  [224, 32, 32],
  [32, 64, 192],
];

export function assertNear(actual, expected, tolerance) {
  assert.ok(
    expected.every((value, index) => Math.abs(actual[index] - value) <= tolerance),
    `[${actual}] is not near [${expected}]`,
  );
}

export function folderWith(t, files) {
  const folder = mkdtempSync(join(tmpdir(), 'motion-clip-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const tool = (name, args) =>
    execFileSync(name, ['-loglevel', 'error', ...args.split(' ')], { cwd: folder, maxBuffer: 1e9 });

  function start(args, env) {
    const child = spawn(process.execPath, [COMMAND, ...(Array.isArray(args) ? args : args.split(' '))], {
      cwd: folder,
      env: { ...ENV, ...env },
    });
    const said = { out: '', err: '' };
    child.stdout.on('data', (text) => (said.out += text));
    child.stderr.on('data', (text) => (said.err += text));
    return { child, ended: once(child, 'close').then(([code]) => ({ code, ...said })) };
  }

  const streamsOf = (file) => JSON.parse(tool('ffprobe', `-show_streams -of json ${file}`)).streams;

  return {
    folder,
    start,
    streamsOf,
    /** Near the top left of a picture. */
    colourOf: (file) => pixelsOf(readFileSync(join(folder, file))).at(8, 8),
    ffmpeg: (args) => tool('ffmpeg', args),
    run: (args, env) => start(args, env).ended,
    async make(args, env) {
      const result = await start(args, env).ended;
      assert.equal(result.code, 0, result.err);
      return result;
    },
    /** Each frame, with a way to read a pixel, and the first red column of its top rows. */
    framesOf(file, decoder = '') {
      const [{ width, height }] = streamsOf(file);
      const bytes = tool('ffmpeg', `${decoder}-i ${file} -vsync passthrough -f rawvideo -pix_fmt rgba -`);
      return Array.from({ length: bytes.length / (width * height * 4) }, (_, frame) => {
        const data = bytes.subarray(frame * width * height * 4, (frame + 1) * width * height * 4);
        const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
        const redAt = Array.from({ length: width }, (_, x) => at(x, 8)).findIndex(
          ([red, green]) => red > 130 && green < 100,
        );
        return { width, height, data, at, redAt };
      });
    },
  };
}
