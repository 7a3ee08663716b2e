// Records the README's example as docs/example.gif. It needs a build, and ffmpeg.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { openBrowser } from './chromium.mjs';

const [, example] = /```html\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'));
const LOOK =
  '<style>body { margin: 0; padding: 6px 28px; background: #1b1240; color: #8fdcf7; font: 600 20px Inter, sans-serif } h2 { color: white }</style>';

const { browser, origin, close } = await openBrowser();
const page = await browser.newPage({ viewport: { width: 400, height: 220 } });
await page.route('**/example.html', (route) => route.fulfill({ contentType: 'text/html', body: LOOK + example }));
await page.goto(`${origin}/example.html`, { waitUntil: 'networkidle' });
const frames = [];
for (let time = 0; time <= 2400; time += 50) {
  await page.locator('mc-clip').evaluate((clip, at) => (clip.pause(), (clip.currentTime = at)), time);
  frames.push(await page.screenshot());
}
await close();
const palette = 'split[a][b];[a]palettegen=max_colors=48[p];[b][p]paletteuse=dither=none';
execFileSync(
  'ffmpeg',
  ['-y', '-loglevel', 'error', '-f', 'image2pipe', '-framerate', '20', '-i', '-', '-vf', palette, 'docs/example.gif'],
  { input: Buffer.concat(frames) },
);
