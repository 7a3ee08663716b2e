/** Gathers the problems of all tags on a page. */
import type { Problem } from '../../src/core/problems/index.js';
import { ancestors } from '../../src/core/scene/index.js';
import { entrancesChecked } from '../../src/features/enter/index.js';
import { everythingIn } from '../../src/features/seeking/index.js';
import { uselessFiles } from './files.js';
import { missingGlyphs } from './glyphs.js';
import { kept } from './prepare.js';
import { SOURCE_LINE, type Finding, type SourceLine } from './protocol.js';

type Tag = Element & { ready?: Promise<void>; problems?: Problem[] };

/** A tag may bring others, from a template or a file. */
export async function allReady(): Promise<void> {
  await entrancesChecked();
  for (let count = -1, tags: Tag[] = []; count !== tags.length;) {
    count = tags.length;
    tags = [...everythingIn(document)].filter((tag: Tag) => tag.ready);
    await Promise.all(tags.map(({ ready }) => ready));
  }
}

export function findingOf({ element, attribute, message, advice }: Problem): Finding {
  const placed = [element, ...ancestors(element)].find((node) =>
    (node as Partial<Element>).hasAttribute?.(SOURCE_LINE),
  );
  if (!placed) return { message, advice };
  const { file, line, attributes } = JSON.parse(
    decodeURIComponent((placed as Element).getAttribute(SOURCE_LINE)!),
  ) as SourceLine;
  // A sheet counts its own lines.
  const inSheet = element.localName === 'mc-sheet' && element.firstElementChild && /\bline (\d+)/i.exec(message);
  if (inSheet) return { file, line: (attributes?.content ?? line) + Number(inSheet[1]) - 1, message, advice };
  return { file, line: attributes?.[attribute] ?? attributes?.[`data-${attribute}`] ?? line, message, advice };
}

/** @param shown Only text in here must have a font. */
export function findings(shown: ParentNode[]): Finding[] {
  const elements = [...everythingIn(document)];
  const problems = new Set([...elements.flatMap((tag: Tag) => tag.problems ?? []), ...kept().motionClipTold]);
  return [
    ...Array.from(problems, findingOf),
    ...uselessFiles(elements),
    ...missingGlyphs(shown.flatMap((root) => [...everythingIn(root)])),
  ];
}
