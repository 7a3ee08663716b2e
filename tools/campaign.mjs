// Renders the video of the campaign in `demo/showcase`, with the site's own font. It needs ffmpeg, and the library built.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'motion-clip-'));
cpSync('demo/showcase/clips/night-train.html', join(folder, 'clip.html'));
cpSync(
  'node_modules/@fontsource-variable/bricolage-grotesque/files/bricolage-grotesque-latin-wght-normal.woff2',
  join(folder, 'font.woff2'),
);
writeFileSync(
  join(folder, 'page.html'),
  `<style>@font-face { font-family: 'Bricolage Grotesque'; src: url(font.woff2); font-weight: 200 800 }</style><mc-clip src="clip.html"></mc-clip>`,
);
const call = ['render', join(folder, 'page.html'), ...'--scale 0.5 -o demo/showcase/night-train.webm'.split(' ')];
execFileSync(process.execPath, ['dist/cli/index.js', ...call], { stdio: 'inherit' });
rmSync(folder, { recursive: true });
