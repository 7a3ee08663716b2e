/** Code as the site shows it. */
import hljs from 'highlight.js';

const LANGUAGES: Record<string, string> = { vue: 'html', svelte: 'html' };

/** Closes at the end of each line the spans that reach into the next, and opens them again there. */
function linesOf(html: string): string[] {
  const open: string[] = [];
  return html.split('\n').map((line) => {
    const before = open.join('');
    for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
      if (tag.startsWith('</')) open.pop();
      else open.push(tag);
    }
    return before + line + '</span>'.repeat(open.length);
  });
}

/** A `<pre>` in which a line that wraps keeps its indent. */
export function highlight(code: string, written: string): string {
  const language = LANGUAGES[written] ?? (hljs.getLanguage(written) ? written : 'plaintext');
  const source = code.trimEnd();
  const indents = source.split('\n').map((line) => Math.max(line.search(/\S/), 0));
  const marked = hljs.highlight(source, { language }).value.replaceAll('"hljs-name">mc-', '"ours">mc-');
  const lines = linesOf(marked).map(
    (line, index) => `<span class="line" style="--indent: ${indents[index]}">${line}\n</span>`,
  );
  return `<pre class="${language}" tabindex="0"><code>${lines.join('')}</code></pre>`;
}

/** From a page one folder deep. */
export const playgroundAddress = (markup: string): string =>
  `../demo/playground.html#markup=${encodeURIComponent(markup.trim())}`;

/** The playground's sandbox runs no script of the markup's own, and may not read files from this site. */
export const runsInPlayground = (markup: string): boolean =>
  !/<script type="module">|<mc-(clip|sheet)[^>]* src=|preset="lottie"/.test(markup);
