import type { SheetDefinition } from '../../core/definition/index.js';
import { blame } from '../../core/problems/index.js';
import { pageOf, watch } from '../../core/scene/index.js';
import type { LiveTag } from '../../core/triggers/index.js';
import { clean } from '../../core/values/index.js';
import { Download, fetchText, type Fetched } from '../files/index.js';
import { compileSheet } from './compile.js';
import { fault } from './messages.js';
import { SheetPlayer } from './player.js';

const downloads = new WeakMap<Element, Download<Fetched>>();

/** Loads a tag's sheet, and plays it on named events until `signal` aborts. */
export function runSheet({
  element,
  definition: written,
  around,
  missed,
  report,
  reportLate,
  changed,
  signal,
}: LiveTag): void {
  const definition = written as SheetDefinition;
  watch(element, changed, signal);
  const src = clean(definition.src ?? '');
  const scripts = [...element.querySelectorAll('script')];
  if (!src && !scripts.length) throw fault('noSheet');
  if (!downloads.has(element)) downloads.set(element, new Download(fetchText));
  const file = src ? blame('src', () => downloads.get(element)!.read(src)) : undefined;
  const text = file?.text ?? scripts.map((script) => script.text).join('\n');
  if (file && !text.trim()) throw fault('emptySheet').in('src');
  if (file?.doubt) report(file.doubt.in('src'), definition);

  const sheet = compileSheet(text, src, (error) => report(error, definition));
  new SheetPlayer({
    definition,
    sheets: [sheet],
    roots: () => around?.scene() ?? [pageOf(element)],
    clip: around?.clip,
    reportLate: (error) => reportLate(error, definition),
  }).listen(signal, missed);
}
