/** Turns a page of the manual into HTML in which each example runs beside its code. */
import markdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';
import { highlight, playgroundAddress, runsInPlayground } from './listing.js';
import { previewsFor } from './previews.js';

export interface Example {
  name: string;
  markup: string;
}

export interface Rendered {
  title: string;
  html: string;
  sections: { slug: string; title: string }[];
  examples: Example[];
}

/** As GitHub makes them, so that a link to a heading works in both places. */
const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const COPY = '<button data-action="copy" aria-live="polite">Copy</button>';

function liveExample({ name, markup }: Example, listing: string, number: number): string {
  const edit = runsInPlayground(markup)
    ? `<a class="button" href="${playgroundAddress(markup)}">Open in playground</a>`
    : '';
  return `<live-example data-pagefind-ignore src="../demo/example-${name}.html"${/\dvh/.test(markup) ? ' scrolls' : ''}>
    <code-listing>${listing}<div class="tools"><button data-action="replay">Replay</button>${COPY}${edit}</div></code-listing>
    <iframe title="Example ${number}" allow="fullscreen"></iframe>
  </live-example>`;
}

/** An example's frame has the library already. */
const withoutLibrary = (markup: string): string =>
  markup.replace(/^.*<(script|link)[^>]*motion-clip\.(all\.js|js|css).*\n/gm, '').trim();

/** @param relink Gives the site's address for one that the page holds. */
export function render(text: string, name: string, relink: (address: string) => string): Rendered {
  const examples: Example[] = [];
  const sections: Rendered['sections'] = [];
  const markdown = markdownIt().use(anchor, {
    level: [2, 3],
    slugify,
    tabIndex: false,
    permalink: anchor.permalink.headerLink(),
    callback: ({ tag }: { tag: string }, section: Rendered['sections'][number]) =>
      tag === 'h2' && sections.push(section),
  });
  const { normalizeLink } = markdown;
  markdown.normalizeLink = (address): string => relink(normalizeLink(address));

  const { rules } = markdown.renderer;
  rules.table_open = (): string => '<div class="table" tabindex="0"><table>';
  rules.table_close = (): string => '</table></div>';
  rules.fence = (tokens, index): string => {
    const { content, info } = tokens[index];
    const listing = highlight(content, info);
    if (info !== 'html' || !content.includes('<mc-'))
      return `<code-listing>${listing}<div class="tools">${COPY}</div></code-listing>`;
    examples.push({ name: `${name}-${examples.length + 1}`, markup: withoutLibrary(content) });
    return liveExample(examples.at(-1)!, listing, examples.length);
  };

  const html = previewsFor(name, markdown.render(text));
  return { title: /^# (.*)/.exec(text)![1], html, sections, examples };
}
