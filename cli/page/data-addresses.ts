/** Writes a file's content as a `data:` address. */

const percent = (byte: number): string => `%${byte.toString(16).padStart(2, '0')}`;

/** Text stays legible, so that it compresses well. */
export function addressOfText(text: string, type: string): string {
  const escape = (mark: string): string => (mark > '\x7f' ? encodeURIComponent(mark) : percent(mark.charCodeAt(0)));
  return `data:${type};charset=utf-8,${text.replace(/[%#\s"'()<>\\{}@]/g, escape)}`;
}

/** It has neither a semicolon nor a quote, which would end a value in a list. */
export function addressInList(bytes: Uint8Array): string {
  const spell = (byte: number): string => {
    const character = String.fromCharCode(byte);
    return /[\w.:-]/.test(character) ? character : percent(byte);
  };
  return `data:,${Array.from(bytes, spell).join('')}`;
}
