/** The figures on the home page. They stand once, in the manual, and are read from there. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const SOURCE = 'docs/performance.md';

const LIBRARIES = ['motion-clip', 'GSAP', 'anime.js'];

interface Bar {
  library: string;
  cost: string;
  /** Of the longest bar. */
  percent: number;
}

export interface Figures {
  /** Of the main file, in gzipped kB. */
  size: number;
  playing: Bar[];
  setUp: Bar[];
}

/** The first cells of the row that starts with some text. They are in the order of `LIBRARIES`. */
function barsOf(text: string, start: string): Bar[] {
  const row = text.split('\n').find((line) => line.startsWith(`| ${start}`)) ?? '';
  const costs = row
    .split('|')
    .slice(2, 2 + LIBRARIES.length)
    .map((cell) => cell.trim());
  if (!costs.length || !costs.every(Number))
    throw new Error(`${SOURCE} has no row of figures that starts with ${start}`);
  const most = Math.max(...costs.map(Number));
  return costs.map((cost, index) => ({
    library: LIBRARIES[index],
    cost,
    percent: Math.round((1000 * Number(cost)) / most) / 10,
  }));
}

export function readFigures(): Figures {
  const text = readFileSync(SOURCE, 'utf8');
  return {
    size: Math.round(gzipSync(readFileSync('dist/motion-clip.js')).length / 1000),
    playing: barsOf(text, '`x`, `rotate` and `opacity`'),
    setUp: barsOf(text, 'Set-up to a drawn frame'),
  };
}
