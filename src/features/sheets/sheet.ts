import { changed } from '../../../elements/base.js';
import { enclosing, task } from '../../../elements/live.js';
import { player, sceneRoots } from '../../../elements/mc-clip.js';
import { missed, type McSheet } from '../../../elements/mc-sheet.js';
import type { SheetDefinition } from '../../core/definition/definition.js';
import { blame, fault, type Report } from '../../core/problems/fault.js';
import { pageOf } from '../../core/scene/match.js';
import { watch } from '../../core/scene/watch.js';
import { clean } from '../../core/values/text.js';
import { Download } from '../files/download.js';
import { fetchText } from '../files/fetch-text.js';
import { compileSheet } from './compile.js';
import { SheetPlayer } from './player.js';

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
