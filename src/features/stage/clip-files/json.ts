/** Reads a JSON definition, also as people and chat tools write one. */
import type { Stored, StoredClip } from '../../../core/definition/index.js';
import type { Fetched } from '../../files/index.js';
import { fault } from '../messages.js';

export const VERSION = 1;

/** Keeps every other character in its place, so that the parser's positions hold. */
const withoutComments = (text: string): string =>
  text.replace(/"(?:\\.|[^"\\\n])*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (piece) =>
    piece.startsWith('"') ? piece : piece.replace(/./g, ' '),
  );

const claimsJson = ({ base, type }: Fetched): boolean =>
  /^[^?#]*\.json([?#]|$)/i.test(base) || /[/+]json\b/i.test(type);

/** Whether a file is meant as a definition. If so, it is never shown as a scene. */
export const isDefinition = (file: Fetched): boolean =>
  claimsJson(file) ||
  /^\s*(\{(?!\{)|\[\s*[{\]])/.test(withoutComments(file.text)) ||
  /^[^<]*["'“]kind\\?["'”]\s*:/.test(file.text);

/** `kind` is a tag's name, which HTML takes in any case. */
export function kindOf({ kind }: Stored): string {
  return typeof kind === 'string' ? kind.trim().toLowerCase().replace(/^mc-/, '') : kind;
}

export function parseDefinition({ text }: Fetched): StoredClip {
  if (/^\s*</.test(text)) throw fault('pageForJson');
  let stored: Stored | null;
  try {
    stored = JSON.parse(withoutComments(text)) as Stored | null;
  } catch (error) {
    throw fault('badFile', (error as Error).message);
  }
  const kind = stored && kindOf(stored);
  if (kind !== 'clip' && kind !== 'geom-board') throw fault('notAClip');
  if (Number(stored!.version) !== VERSION) throw fault('unknownVersion', stored!.version, VERSION);
  return { ...stored, kind, version: VERSION };
}
