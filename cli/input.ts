/** Turns a page, a fragment or a JSON clip into a page. */
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { decode } from '../src/features/files/decode.js';
import { Failure, WrongCall } from './failure.js';

export interface Input {
  /** As the user named it. */
  name: string;
  /** The folder that is served. */
  root: string;
  /** Its address on the server. */
  path: string;
  text: string;
  /** Whether it must be loaded by a clip's `src`. */
  isClipFile: boolean;
}

export const isInside = (folder: string, path: string): boolean => {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
};

/** Reads text in whatever encoding it was saved. */
export function readText(file: string): { text: string; isDoubtful: boolean } {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new WrongCall(`There is no file "${file}".`);
  try {
    const { text, doubt } = decode(readFileSync(file), '');
    return { text, isDoubtful: !!doubt };
  } catch {
    throw new Failure(`${file} cannot be read as text.`);
  }
}

const isWholePage = (text: string): boolean => /<(!doctype|html|body)\b/i.test(text);

/** Only a clip file has effects with no clip around them, or `{{ }}` with no template. */
function isClipFile(name: string, text: string): boolean {
  if (/\.(json|svg)$/i.test(name) || /^\s*\{\s*"/.test(text)) return true;
  if (isWholePage(text) || /<script\b[^>]*\bsrc\b/i.test(text)) return false;
  if (!/<mc-(clip|geom-board|trigger|layout|sheet)\b/i.test(text))
    return /<mc-/i.test(text) || !/\bdata-mc-enter\b/.test(text);
  return /\{\{\s*[\w(]|\bmc-(for|if)=/.test(text.replace(/<template\b[^]*<\/template>|\bargs="[^"]*"/gi, ''));
}

export function readInput(name: string, folder?: string): Input {
  const { text } = readText(name);
  if (folder && !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new WrongCall(`There is no folder "${folder}".`);
  const home = realpathSync(dirname(name));
  const root = folder ? realpathSync(folder) : home;
  if (!isInside(root, home)) throw new WrongCall(`${name} is not inside --root ${folder}.`);
  const path = [...relative(root, home).split(sep).filter(Boolean), basename(name)]
    .map((part) => `/${encodeURIComponent(part)}`)
    .join('');
  return { name, root, path, text, isClipFile: isClipFile(name, text) };
}

/** The page, with no library yet. What is added goes on its first line, so that lines keep their numbers. */
export function pageOf({ path, text, isClipFile }: Input): string {
  const body = isClipFile ? `<mc-clip src="${path.split('/').at(-1)}"></mc-clip>` : text;
  return isWholePage(body) ? body : `<!doctype html><style>:where(body){margin:0}</style><body>${body}`;
}

/** The shells of Windows pass a pattern like `*.html` on as it is. */
export function filesNamed(name: string): string[] {
  if (!/[*?]/.test(name) || existsSync(name)) return [name];
  const pattern = name
    .split(sep)
    .join('/')
    .replace(/[()[\]{}!]/g, '\\$&');
  const files = globSync(pattern, { absolute: isAbsolute(name), ignore: '**/node_modules/**' }).sort();
  if (!files.length) throw new WrongCall(`No file matches "${name}".`);
  return files;
}
