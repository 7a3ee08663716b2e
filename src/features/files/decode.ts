/** Turns a file's bytes into text, as a browser would. */
import type { Fault } from '../../core/problems/index.js';
import { fault } from './messages.js';

const DECLARATION =
  /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)|^<\?xml[^>]*encoding\s*=\s*["']([\w:.-]+)|^@charset "([\w:.-]+)/i;

/** The standard name of an encoding, if the browser knows it. */
function known(label?: string): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

/** A byte-order mark. UTF-16 also gives itself away without one, by a zero in its first character. */
function marked([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
}

function declared(bytes: Uint8Array): string | undefined {
  const start = new TextDecoder('windows-1252').decode(bytes.subarray(0, 1024)).replace(/<!--[^]*?-->/g, '');
  // A declaration that could be read this way is not in UTF-16, whatever it says.
  return known(DECLARATION.exec(start)?.slice(1).find(Boolean))?.replace(/^utf-16.*/, 'utf-8');
}

const lineOf = (text: string, index: number): number => text.slice(0, index).split('\n').length;

/**
 * A byte-order mark decides, then the response's charset, then the file's own declaration, and last UTF-8.
 * @returns The text, with `\n` for line ends, and any reason to doubt that it was read as it was meant.
 */
export function decode(bytes: Uint8Array, contentType: string): { text: string; doubt?: Fault } {
  const read = (encoding: string): string => {
    const decoder = new TextDecoder(encoding);
    // Node 20 reads Windows-1252 as Latin-1, unless it is asked to stream.
    return (decoder.decode(bytes, { stream: true }) + decoder.decode()).replace(/\r\n?/g, '\n');
  };
  const mark = marked(bytes);
  const encoding = mark ?? known(/charset\s*=\s*"?([\w:.-]+)/i.exec(contentType)?.[1]) ?? declared(bytes) ?? 'utf-8';
  // Windows-era tools end a file with these.
  // eslint-disable-next-line no-control-regex
  const text = read(encoding).replace(/(?<![\0\x1a])[\0\x1a]+$/, '');
  if (text.includes('\0')) throw fault('notText');
  const stray = text.indexOf('\ufffd');
  if (stray < 0) return { text };
  const doubt = fault('strayByte', lineOf(text, stray), encoding);
  const [valid, invalid] = [/[\x80-\ufffc]/g, /\ufffd/g].map((kind) => text.match(kind)?.length ?? 0);
  if (mark || encoding !== 'utf-8' || valid >= invalid) return { text, doubt };
  // Most of its accents are not UTF-8, so this is an older encoding, whatever the server says of all its files.
  const own = declared(bytes) ?? 'utf-8';
  if (own !== 'utf-8') return { text: read(own) };
  // Western text has few accents in a row, and other alphabets have little else.
  const run = text.search(/\ufffd{3}/);
  return {
    text: read('windows-1252'),
    doubt: run >= 0 ? fault('unknownEncoding', lineOf(text, run)) : valid ? doubt : undefined,
  };
}
