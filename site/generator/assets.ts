/** All that the site serves beside its pages. */
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { PresetRow } from '../playground/catalogue.js';
import type { Page } from './manual.js';
import type { Recipe } from './recipes.js';

const FONTS = {
  text: '@fontsource-variable/inter/files/inter-latin-wght-normal',
  display: '@fontsource-variable/bricolage-grotesque/files/bricolage-grotesque-latin-wght-normal',
  code: '@fontsource/fira-mono/files/fira-mono-latin-400-normal',
};

/** They are served at the paths that they have in the project. */
const FILES = [
  'LICENSE',
  'clip.schema.json',
  'custom-elements.json',
  'demo/clips',
  'demo/dawn.webm',
  'demo/icon.svg',
  'demo/pictures',
  'demo/showcase/clips',
  'demo/showcase/moon.svg',
  'demo/showcase/night-train.webm',
  'docs/pictures',
  'dist/chunks',
  'dist/cli/parts.json',
];

const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(folder)
    .filter((file) => pattern.test(file))
    .map((file) => `${folder}/${file}`);

async function bundleScripts(outdir: string): Promise<void> {
  const shared = { outdir, bundle: true, minify: true, target: 'es2022', logLevel: 'warning' } as const;
  const entryPoints = {
    listing: 'site/scripts/listing.ts',
    gallery: 'site/scripts/gallery.ts',
    tile: 'site/scripts/tile.ts',
    manual: 'site/scripts/manual.ts',
    playground: 'site/playground/index.ts',
  };
  await build({ ...shared, entryPoints, format: 'esm' });
  // A sandboxed page may not load modules from a server that does not allow it.
  await build({ ...shared, entryPoints: { preview: 'site/playground/preview.ts' }, format: 'iife' });
}

export async function writeAssets(
  folder: string,
  pages: Page[],
  recipes: Recipe[],
  presets: PresetRow[],
): Promise<void> {
  const assets = join(folder, 'assets');
  cpSync('site/styles', assets, { recursive: true });
  for (const path of [...FILES, ...filesIn('dist', /\.(js|css|txt|zip)$/), ...pages.map(({ source }) => source)])
    cpSync(path, join(folder, path), { recursive: true });
  for (const [name, path] of Object.entries(FONTS)) {
    cpSync(`node_modules/${path}.woff2`, join(assets, `${name}.woff2`));
    cpSync(`node_modules/${path.split('/files')[0]}/LICENSE`, join(assets, `${name}-licence.txt`));
  }
  const data = {
    examples: recipes
      .filter(({ isEditable }) => isEditable)
      .map(({ name, title, group, markup }) => ({ name, title, group, markup })),
    names: { presets },
  };
  for (const [name, value] of Object.entries(data)) writeFileSync(join(assets, `${name}.json`), JSON.stringify(value));
  await bundleScripts(assets);
}
