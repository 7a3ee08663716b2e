/** Opens a page or a clip file as markup, and saves markup as either. */
import { pack } from '../../../cli/page/pack.js';
import { markupOfDefinition } from '../../../src/features/stage/clip-files/index.js';
import { textOf } from './things.js';

const HEAD = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Animation</title>
<style>body { margin: 24px; font: 17px/1.55 system-ui, sans-serif }</style>
`;

const LIBRARY = `<link rel="stylesheet" href="motion-clip/motion-clip.css">
<script defer src="motion-clip/motion-clip.all.js"></script>
`;

const START = `${HEAD}${LIBRARY}<body>\n`;

export const isWholePage = (markup: string): boolean => /<(!doctype|html|body)\b/i.test(markup);

/** A clip file's scene is a template without saying so. On a page, it must say so. */
function asTags(text: string): string {
  const outside = text.replace(/<template\b[^]*<\/template>|\bargs="[^"]*"/gi, '');
  const isTemplate = !isWholePage(text) && /\{\{\s*[\w(]|\bmc-(for|if)=|:host\b/.test(outside);
  const lacksClip = /<mc-effect/i.test(text) && !/<mc-(clip|geom-board|trigger)/i.test(text);
  if (!isTemplate) return lacksClip ? `<mc-clip autoplay>\n${text.trim()}\n</mc-clip>\n` : text;
  const [, before = '', opening = '<mc-clip autoplay>', content = text] =
    /^([^]*?)(<mc-clip\b(?:"[^"]*"|[^>])*>)([^]*)<\/mc-clip>\s*$/i.exec(text) ?? [];
  return `${opening}<template>${before.trim()}${content}</template></mc-clip>\n`;
}

export async function markupIn(file: File): Promise<string> {
  const text = await textOf(file);
  if (text.startsWith(START)) return text.slice(START.length);
  if (isWholePage(text) && text.includes(LIBRARY)) return text.replace(LIBRARY, '');
  if (/\bdefine=\(id,needs,make\)/.test(text))
    throw new Error(`${file.name} is a finished page with the library inside. Open the file that Save gave you.`);
  if (/\.svg$/i.test(file.name)) return `<mc-clip autoplay>\n${text.slice(text.indexOf('<svg')).trim()}\n</mc-clip>\n`;
  if (!/\.json$/i.test(file.name)) return asTags(text);
  try {
    return asTags(
      markupOfDefinition(text)
        .replace(/(?<=>)(?=<mc-)/g, '\n  ')
        .replace(/(?<=>)<\/mc-clip>$/, '\n$&'),
    );
  } catch (cause) {
    throw new Error(`${file.name} is not a clip's JSON definition. A Lottie file goes in with Add.`, { cause });
  }
}

export function saveAs(name: string, html: string): void {
  const href = URL.createObjectURL(new Blob([html], { type: 'text/html' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A page that loads the library from the folder beside it. */
export function pageOf(markup: string): string {
  if (!isWholePage(markup)) return START + markup;
  const hasLibrary = /<script\b[^>]*\bsrc=[^>]*motion-clip/i.test(markup);
  return hasLibrary ? markup : markup.replace(/<\/head>|<body\b|$/i, (rest) => LIBRARY + rest);
}

/** A page that opens from disk, with the parts of the library that it uses. */
export async function packedPageOf(markup: string): Promise<string> {
  const page = isWholePage(markup) ? markup : `${HEAD}<body>\n${markup}\n`;
  return (await pack(page, location.href, '../dist/cli/parts.json')).html;
}

/** What makes a video of a saved file. Reactions alone make none. */
export function renderCommand(name: string, markup: string): string | undefined {
  if (!/<mc-(clip|geom-board)\b/i.test(markup)) return;
  const quoted = (ending: string): string => (/^[\w.-]+$/.test(name) ? `${name}.${ending}` : `"${name}.${ending}"`);
  const isEndless = /repeats=["']?infinite|preset=["']?marquee/.test(markup);
  return `npx motion-clip render ${quoted('html')} -o ${quoted('mp4')}${isEndless ? ' --to 10s' : ''}`;
}
