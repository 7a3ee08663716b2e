// Adds to dist what follows from the manifest: types for frameworks, editor data, allow-lists and the WordPress plugin.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { ALLOW_LIST_TYPES, allowListsOf, ksesOf, tinymceOf } from './generated/allow-lists.mjs';
import { tags } from './generated/tags.mjs';
import { editorDataOf, typesOf } from './generated/types.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

mkdirSync('dist/types', { recursive: true });
for (const [framework, text] of Object.entries(typesOf(tags))) writeFileSync(`dist/types/${framework}.d.ts`, text);
writeFileSync('dist/types/none.js', 'export {};\n');
writeFileSync('dist/html-custom-data.json', JSON.stringify(editorDataOf(tags), null, 2));
writeFileSync('dist/allow-lists.js', allowListsOf(tags));
writeFileSync('dist/allow-lists.d.ts', ALLOW_LIST_TYPES);

const chunks = readdirSync('dist/chunks', { recursive: true })
  .filter((file) => file.endsWith('.js'))
  .map((file) => `chunks/${file.replaceAll('\\', '/')}`);
const files = {
  'motion-clip.php': Buffer.from(readFileSync('wordpress/motion-clip.php', 'utf8').replaceAll('0.0.0', version)),
  'allowed.json': Buffer.from(JSON.stringify({ kses: ksesOf(tags), tinymce: tinymceOf(tags) })),
  LICENSE: readFileSync('LICENSE'),
  ...Object.fromEntries(
    ['motion-clip.js', 'motion-clip.css', 'LICENCES.txt', ...chunks].map((file) => [
      `dist/${file}`,
      readFileSync(`dist/${file}`),
    ]),
  ),
};
writeFileSync('dist/motion-clip-wordpress.zip', zipSync({ 'motion-clip': files }));
