import { MAX_FILE_BYTES } from '../../core/definition/limits.js';
import { fault } from './messages.js';

/** A file that has not arrived by then is given up, so that its clip can show something. */
const TIMEOUT = 30_000;

/** Reads UTF-8, UTF-16 with or without its mark, and failing those, Windows-1252. Line ends become `\n`. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    (first === 0xff && second === 0xfe) || (first && second === 0)
      ? 'utf-16le'
      : (first === 0xfe && second === 0xff) || (first === 0 && second)
        ? 'utf-16be'
        : 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  return text.replace(/\r\n?/g, '\n');
}

async function bytesOf(response: Response): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
    if ((size += chunk.length) <= MAX_FILE_BYTES) continue;
    void reader!.cancel();
    throw fault('hugeFile');
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** A file's text, and the address that its own links start from. It rejects with a fault. */
export async function fetchText(address: string): Promise<{ text: string; base: string }> {
  try {
    const response = await fetch(address, { signal: AbortSignal.timeout(TIMEOUT) });
    if (!response.ok) throw fault('notLoaded', address, response.status);
    return {
      text: decode(await bytesOf(response)),
      base: /^(data|blob):/.test(response.url) ? document.baseURI : response.url || document.baseURI,
    };
  } catch (error) {
    throw error instanceof TypeError || error instanceof DOMException ? fault('notLoaded', address, 0) : error;
  }
}
