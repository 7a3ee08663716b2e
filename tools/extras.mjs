// Adds to dist what follows from the manifest: types for frameworks, editor data and allow-lists.
import { mkdirSync, writeFileSync } from 'node:fs';
import { ALLOW_LIST_TYPES, allowListsOf } from './generated/allow-lists.mjs';
import { tags } from './generated/tags.mjs';
import { editorDataOf, typesOf } from './generated/types.mjs';

mkdirSync('dist/types', { recursive: true });
for (const [framework, text] of Object.entries(typesOf(tags))) writeFileSync(`dist/types/${framework}.d.ts`, text);
writeFileSync('dist/types/none.js', 'export {};\n');
writeFileSync('dist/html-custom-data.json', JSON.stringify(editorDataOf(tags), null, 2));
writeFileSync('dist/allow-lists.js', allowListsOf(tags));
writeFileSync('dist/allow-lists.d.ts', ALLOW_LIST_TYPES);
