import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  notText: () => 'this is not a text file. Save it as plain text in UTF-8, and unpack it if it is an archive.',
  strayByte: (line: number, encoding: string) =>
    `line ${line} has a character that is not valid ${encoding.toUpperCase()}. Type it again, and save the file as UTF-8.`,
  unknownEncoding: (line: number) =>
    `line ${line} is not UTF-8, and may show wrongly. Save the file as UTF-8, or name its encoding in <meta charset>.`,
  notLoaded: (address: string, status: number) =>
    `${address} did not load${status ? ` (status ${status}). Check the address.` : '. Check the address, and that its server allows this site to read it (CORS).'}`,
});
