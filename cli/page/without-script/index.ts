/** Writes what the live page shows, with CSS animations in place of the library. */
import type { AsCss, Framing, Exported } from '../protocol.js';
import { writePage } from './page.js';
import { writePicture } from './picture.js';
import { AnimationRules } from './rules.js';

export async function write({ plays, shown, warnings }: AsCss, picture?: Framing): Promise<Exported> {
  const rules = new AnimationRules(plays);
  return { ...(await (picture ? writePicture(shown!, rules, picture) : writePage(rules))), warnings };
}
