/** An address as the name that it stands for. A `%` that starts no escape is itself, as in `50% off.png`. */
export const unescaped = (address: string): string =>
  address.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());

export const fileNameOf = (address: string): string =>
  /^(data|blob):/.test(address) ? 'an embedded file' : unescaped(address.split(/[?#]/)[0].split('/').at(-1)!);
