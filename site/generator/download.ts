/** The zip that the home page offers: the library, and a page that uses it. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';

const LIBRARY = ['motion-clip.js', 'motion-clip.css', 'motion-clip.all.js', 'enter.js', 'script.js', 'LICENCES.txt'];

/** Returns its size in megabytes. */
export function writeDownload(folder: string): string {
  const chunks = readdirSync('dist/chunks', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => `chunks/${file.replaceAll('\\', '/')}`);
  const zip = zipSync({
    'index.html': readFileSync('site/starter.html'),
    'motion-clip/LICENSE': readFileSync('LICENSE'),
    ...Object.fromEntries([...LIBRARY, ...chunks].map((file) => [`motion-clip/${file}`, readFileSync(`dist/${file}`)])),
  });
  writeFileSync(join(folder, 'motion-clip.zip'), zip);
  return (zip.length / 1e6).toFixed(1);
}
