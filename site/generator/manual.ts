/** The manual's pages, in the groups and the order that `docs/README.md` gives them. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { render, type Example, type Rendered } from './markdown.js';

const CONTENTS = 'docs/README.md';

export interface Page extends Rendered {
  /** Its Markdown file, which the site also serves at this path. */
  source: string;
  /** Its name in the contents. */
  label: string;
  covers: string;
  group: string;
  /** Its file in the site's `docs` folder. */
  file: string;
}

export interface Manual {
  pages: Page[];
  groups: string[];
  examples: Example[];
}

const fileOf = (source: string): string =>
  source === CONTENTS ? 'index.html' : `${posix.basename(source, '.md').toLowerCase()}.html`;

/** Links are written for the Markdown files, where they lie in the project. */
function relink(address: string, source: string): string {
  if (/^([a-z]+:|#)/.test(address)) return address;
  const [path, hash] = address.split('#');
  const target = posix.join(posix.dirname(source), path);
  return (target.endsWith('.md') ? fileOf(target) : posix.relative('docs', target)) + (hash ? `#${hash}` : '');
}

function pageOf(entry: Pick<Page, 'source' | 'label' | 'covers' | 'group'>): Page {
  const { source } = entry;
  const file = fileOf(source);
  const rendered = render(readFileSync(source, 'utf8'), posix.basename(file, '.html'), (address) =>
    relink(address, source),
  );
  return { ...entry, ...rendered, file };
}

export function readManual(): Manual {
  const sections = readFileSync(CONTENTS, 'utf8').split(/^## /m).slice(1);
  const groups = sections.map((section) => section.split(/\r?\n/)[0]);
  const entries = sections.flatMap((section, index) =>
    [...section.matchAll(/^\| \[(.+?)\]\((.+?)\) \| (.+) \|/gm)].map(([, label, path, covers]) => ({
      source: posix.join('docs', path),
      label,
      covers,
      group: groups[index],
    })),
  );
  const pages = [{ source: CONTENTS, label: 'Contents', covers: 'All pages of the manual', group: '' }, ...entries].map(
    pageOf,
  );
  return { pages, groups, examples: pages.flatMap(({ examples }) => examples) };
}
