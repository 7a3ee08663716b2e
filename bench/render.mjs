// Times `motion-clip render` from start to exit, beside a plain loop of screenshots and HyperFrames, on one browser.
// HyperFrames is installed in a temporary folder. It runs with no network but loopback.
// This needs Linux with unshare and ip, ffmpeg, and Debian's chromium-headless-shell.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { findOnPath } from '../dist/lib/cli/programs.js';
import { laterNodeFolder } from '../tools/later-node.mjs';
import { npm } from '../tools/npm.mjs';
import { serve } from '../tools/server.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const LIMITS = { 'a loop of screenshots': 0.6, HyperFrames: 0.6, stills: 10, memory: 1.3 };

const home = join(tmpdir(), 'motion-clip-render-bench');
const [work, shell] = [join(home, 'work'), join(home, 'chrome-headless-shell')];
mkdirSync(work, { recursive: true });
const laterNode = join(laterNodeFolder(), 'node');
if (!existsSync(shell)) {
  writeFileSync(join(home, 'package.json'), '{}');
  npm('install --ignore-scripts hyperframes@0.9', home);
  symlinkSync(findOnPath(['chromium-headless-shell']), shell);
}

// Something moves in every frame, so that none can be skipped.
const LOOK = `<style>body { margin: 0 } .scene { position: relative; width: 1280px; height: 720px; overflow: hidden; background: linear-gradient(120deg, #1b1240, #7209b7) }
  h1 { margin: 0; padding: 70px; color: white; font: 800 96px sans-serif } i { display: inline-block; margin: 24px; width: 100px; height: 100px; border-radius: 24px; background: #4cc9f0 }</style>`;
const SCENE = `<h1>One source, three uses</h1>${'<i></i>'.repeat(16)}`;
const CLIP = `${LOOK}<mc-clip width="1280" height="720"><div class="scene">${SCENE}</div><mc-effect selector="h1" from="opacity: 0; y: 60" duration="1s" easing="linear"></mc-effect>
  <mc-effect selector="i" to="rotate: 360; y: 80" duration="5s" easing="linear"></mc-effect></mc-clip>`;
writeFileSync(
  join(home, 'clip.html'),
  `<!doctype html><script type="module" src="dist/motion-clip.js"></script>${CLIP}`,
);
cpSync('dist', join(home, 'dist'), { recursive: true });

cpSync('node_modules/gsap/dist/gsap.min.js', join(work, 'gsap.js'));
writeFileSync(
  join(work, 'index.html'),
  `<!doctype html><html><head>${LOOK}<script src="gsap.js"></script></head><body>
  <div class="scene" data-composition-id="main" data-start="0" data-duration="5" data-width="1280" data-height="720">${SCENE}</div>
  <script>window.__timelines = window.__timelines || {}; window.__timelines.main = gsap.timeline({ paused: true, defaults: { ease: 'none' } })
    .from('h1', { opacity: 0, y: 60, duration: 1 }, 0).to('i', { rotation: 360, y: 80, duration: 5 }, 0);</script></body></html>`,
);

const OFF = [
  'DO_NOT_TRACK',
  ...['NO_TELEMETRY', 'NO_UPDATE_CHECK', 'NO_AUTO_INSTALL', 'NO_OPTIONAL_INSTALL', 'SKIP_SKILLS'].map(
    (name) => `HYPERFRAMES_${name}`,
  ),
];
const env = {
  ...process.env,
  ...Object.fromEntries(OFF.map((name) => [name, '1'])),
  CHROME_PATH: shell,
  HYPERFRAMES_BROWSER_PATH: shell,
};
const offline = (...command) =>
  execFileSync('unshare', ['-rn', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh', ...command], {
    cwd: home,
    env,
    stdio: 'pipe',
  });

const contenders = {
  'motion-clip': (file) => offline(process.execPath, resolve('dist/cli/index.js'), 'render', 'clip.html', '-o', file),
  HyperFrames: (file) =>
    offline(
      laterNode,
      'node_modules/.bin/hyperframes',
      'render',
      'work',
      '-o',
      file,
      '--fps',
      '30',
      '--quality',
      'standard',
    ),
  async 'a loop of screenshots'(file) {
    const [server, browser] = await Promise.all([serve(0, home), chromium.launch({ executablePath: shell })]);
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`${server.origin}/clip.html`);
    const ffmpeg = spawn('ffmpeg', [
      '-y',
      '-loglevel',
      'error',
      '-f',
      'image2pipe',
      '-framerate',
      '30',
      '-i',
      '-',
      '-pix_fmt',
      'yuv420p',
      '-preset',
      'veryfast',
      '-crf',
      '18',
      file,
    ]);
    for (let frame = 0; frame < 150; frame++) {
      await page.evaluate((time) => document.querySelector('mc-clip').seek(time), (frame * 1000) / 30);
      ffmpeg.stdin.write(await page.screenshot());
    }
    ffmpeg.stdin.end();
    await Promise.all([once(ffmpeg, 'close'), browser.close()]);
    server.close();
  },
};

const times = new Map(Object.keys(contenders).map((name) => [name, []]));
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, render] of Object.entries(contenders)) {
    const [file, start] = [join(home, `${name}.mp4`), performance.now()];
    await render(file);
    times.get(name).push((performance.now() - start) / 1000);
    const made = execFileSync(
      'ffprobe',
      ['-v', 'error', '-select_streams', 'v', '-show_entries', 'stream=width,height,nb_frames', '-of', 'csv=p=0', file],
      { encoding: 'utf8' },
    );
    if (made.trim() !== '1280,720,150') throw new Error(`${name} made ${made}`);
  }
}
const middle = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function judge(name, ours, theirs, unit, words) {
  const [ratio, limit] = [ours / theirs, LIMITS[name]];
  if (ratio > limit) process.exitCode = 1;
  console.log(
    `${ours.toFixed(1)} ${unit} against ${theirs.toFixed(1)} ${unit} for ${words}: ${ratio.toFixed(2)}, ${ratio > limit ? 'OVER' : 'within'} the limit of ${limit}`,
  );
}

for (const name of ['a loop of screenshots', 'HyperFrames'])
  judge(name, middle(times.get('motion-clip')), middle(times.get(name)), 's', name);

const call = (words) => [resolve('dist/cli/index.js'), 'render', ...words.split(' ')];

// Each video is compared with frames that have lost nothing. Its colours are read as its own tags say.
offline(process.execPath, ...call('clip.html -o exact/'));
for (const name of ['motion-clip', 'HyperFrames']) {
  const filters = '[0]scale=flags=accurate_rnd+full_chroma_int,format=gbrp[a];[1]format=gbrp[b];[a][b]psnr';
  const inputs = ['-i', `${name}.mp4`, '-framerate', '30', '-i', 'exact/%04d.png'];
  const { stderr } = spawnSync('ffmpeg', [...inputs, '-lavfi', filters, '-f', 'null', '-'], {
    cwd: home,
    encoding: 'utf8',
  });
  console.log(`${name}: ${Number(/average:([\d.]+)/.exec(stderr)[1]).toFixed(1)} dB of PSNR`);
}

function timed(words) {
  const start = performance.now();
  offline(process.execPath, ...call(words));
  return (performance.now() - start) / 1000;
}

writeFileSync(
  join(home, 'card.html'),
  `<mc-clip width="1200" height="630" params="name: Name"><template><style>:host { background: #1b1240; color: white; font: 800 96px sans-serif; display: grid; place-items: center }</style>
  <p>{{ params.name }}</p></template><mc-effect selector="p" split="chars" preset="fade-in"></mc-effect></mc-clip>`,
);
writeFileSync(join(home, 'rows.csv'), ['name', ...Array.from({ length: 100 }, (_, row) => `Guest ${row}`)].join('\n'));
const stills = Array.from({ length: ROUNDS }, () => [
  timed('card.html --data rows.csv -o stills/{row}.png'),
  timed('card.html -o one.png'),
]);
judge(
  'stills',
  middle(stills.map(([all]) => all)),
  middle(stills.map(([, one]) => one)),
  's',
  'one still, with 100 from --data',
);

/** In MB, of a process and all under it, with what they share counted once. */
function memoryOf(pid) {
  try {
    const own = Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]) / 1000;
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + memoryOf(child), own);
  } catch {
    // It has just ended.
    return 0;
  }
}

async function peakOf(seconds) {
  const child = spawn(process.execPath, call(`loop.html --to ${seconds}s -o loop.mp4`), {
    cwd: home,
    env,
    stdio: 'ignore',
  });
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, memoryOf(child.pid))), 500);
  await once(child, 'close');
  clearInterval(timer);
  return peak;
}

writeFileSync(join(home, 'loop.html'), CLIP.replace('<mc-clip', '$& loop'));
if (!process.env.QUICK) judge('memory', await peakOf(100), await peakOf(10), 'MB', '10 s, with 100 s');
