import type { SheetDefinition } from '../../src/core/definition/definition.js';
import { Download } from '../../src/files/download.js';
import { fetchText } from '../../src/files/fetch-text.js';
import { blame, fault, type Report } from '../../src/core/problems/fault.js';
import { pageOf } from '../../src/core/scene/select.js';
import { watch } from '../../src/core/scene/watch.js';
import { compileSheet } from '../../src/sheets/compile.js';
import { SheetPlayer } from '../../src/sheets/player.js';
import { clean } from '../../src/core/values/text.js';
import { changed } from '../base.js';
import { enclosing, task } from '../live.js';
import { player, sceneRoots } from '../mc-clip.js';
import { missed, type McSheet } from '../mc-sheet.js';

const downloads = new WeakMap<Element, Download<{ text: string }>>();

/** Loads a tag's sheet, and plays it on named events until `signal` aborts. */
export function runSheet(
  element: McSheet,
  definition: SheetDefinition,
  report: Report,
  { signal }: AbortController,
): void {
  watch(element, () => element[changed](), signal);
  const src = clean(definition.src ?? '');
  const scripts = [...element.querySelectorAll('script')];
  if (!src && !scripts.length) throw fault('noSheet');
  if (!downloads.has(element)) downloads.set(element, new Download(fetchText));
  const text = src
    ? blame('src', () => downloads.get(element)!.read(src)).text
    : scripts.map((script) => script.text).join('\n');

  const clip = element[enclosing];
  const sheet = compileSheet(text, src, (error) => report(error, definition));
  new SheetPlayer({
    definition,
    sheets: [sheet],
    roots: () => clip?.[sceneRoots]() ?? [pageOf(element)],
    clip: clip && (() => clip[player]),
    reportLate: (error) => element[task].add(error, definition),
  }).listen(signal, element[missed]);
  element[missed] = undefined;
}
