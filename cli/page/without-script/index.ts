/** Writes what the live page shows, with CSS animations in place of the library. */
import type { AsCss, Picture, Written } from '../protocol.js';
import { writePage } from './page.js';
import { writePicture } from './picture.js';
import { Rules } from './rules.js';

export async function write({ plays, shown, warnings }: AsCss, picture?: Picture): Promise<Written> {
  const rules = new Rules(plays);
  return { ...(await (picture ? writePicture(shown!, rules, picture) : writePage(rules))), warnings };
}
