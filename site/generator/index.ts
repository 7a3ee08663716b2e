/** Builds the site. Every address in it is relative, so it works under any base path. */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Eleventy from '@11ty/eleventy';
import * as pagefind from 'pagefind';
import type { PresetRow } from '../playground/catalogue.js';
import { writeAssets } from './assets.js';
import { writeDownload } from './download.js';
import { readFigures } from './figures.js';
import { highlight, playgroundAddress } from './listing.js';
import { readManual } from './manual.js';
import { readPieces } from './pieces.js';
import { readRecipes } from './recipes.js';

/** Only an earlier build of the site may be replaced. */
function clear(folder: string): void {
  if (!existsSync(folder) || !readdirSync(folder).length) return;
  if (!existsSync(join(folder, 'assets/base.css')))
    throw new Error(`${folder} holds other files. Name an empty folder.`);
  rmSync(folder, { recursive: true });
}

async function writeSearch(folder: string): Promise<void> {
  try {
    const { index } = await pagefind.createIndex();
    const added = await index!.addDirectory({ path: folder });
    const written = await index!.writeFiles({ outputPath: join(folder, 'pagefind') });
    const errors = [...added.errors, ...written.errors];
    if (errors.length) throw new Error(`The search index was not made: ${errors.join(' ')}`);
  } finally {
    await pagefind.close();
  }
}

export async function generate(folder: string, presets: PresetRow[]): Promise<void> {
  clear(folder);
  const manual = readManual();
  const recipes = readRecipes();
  await writeAssets(folder, manual.pages, recipes, presets);
  const data = {
    manual,
    recipes,
    recipeGroups: [...new Set(recipes.map(({ group }) => group))],
    pieces: readPieces(),
    figures: readFigures(),
    downloadSize: writeDownload(folder),
  };
  await new Eleventy('site/pages', folder, {
    quietMode: true,
    config(config) {
      config.setIncludesDirectory('../layouts');
      for (const [name, value] of Object.entries(data)) config.addGlobalData(name, value);
      config.addFilter('root', (path) => '../'.repeat(path.split('/').length - 2) || './');
      config.addFilter('highlight', (code) => highlight(code.trim(), 'html'));
      config.addFilter('playground', playgroundAddress);
    },
  }).write();
  await writeSearch(folder);
}
