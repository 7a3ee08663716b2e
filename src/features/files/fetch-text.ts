import { MAX_FILE_BYTES } from '../../core/definition/index.js';
import type { Fault } from '../../core/problems/index.js';
import { decode } from './decode.js';
import { fault } from './messages.js';

/** A file that has not arrived by then is given up, so that its clip can show something. */
const TIMEOUT = 30_000;

export interface Fetched {
  text: string;
  /** The address that its own links start from. */
  base: string;
  /** Its `Content-Type`. */
  type: string;
  /** Why some of the text may be wrong. */
  doubt?: Fault;
}

/** A file that was pasted from Markdown is what stands in its fence. Its lines keep their numbers. */
function unfenced(text: string): string {
  const opening = /^ {0,3}(`{3,}|~{3,})[\w -]*\n/m.exec(text);
  const before = opening ? text.slice(0, opening.index) : '';
  if (!opening || /[<{]/.test(before)) return text;
  const start = opening.index + opening[0].length;
  const end = text.indexOf(`\n${opening[1]}`, start - 1);
  return `${before.replace(/./g, '')}\n${text.slice(start, end < 0 ? undefined : end)}`;
}

async function bytesOf(response: Response): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  let size = 0;
  while (reader) {
    const { value: chunk } = await reader.read();
    if (!chunk) break;
    size += chunk.length;
    if (size > MAX_FILE_BYTES) {
      void reader.cancel();
      throw fault('hugeFile');
    }
    chunks.push(chunk);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** It rejects with a fault. */
export async function fetchBytes(address: string): Promise<{ bytes: Uint8Array } & Pick<Fetched, 'type' | 'base'>> {
  try {
    const response = await fetch(address, { signal: AbortSignal.timeout(TIMEOUT) });
    if (!response.ok) throw fault('notLoaded', address, response.status);
    return {
      bytes: await bytesOf(response),
      type: response.headers.get('content-type') ?? '',
      base: /^(data|blob):/.test(response.url) ? document.baseURI : response.url || document.baseURI,
    };
  } catch (error) {
    throw error instanceof TypeError || error instanceof DOMException ? fault('notLoaded', address, 0) : error;
  }
}

export async function fetchText(address: string): Promise<Fetched> {
  const { bytes, type, base } = await fetchBytes(address);
  const { text, doubt } = decode(bytes, type);
  return { text: unfenced(text), type, doubt, base };
}
