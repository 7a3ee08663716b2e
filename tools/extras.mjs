// Adds to dist what follows from the manifest: components and types for frameworks, editor data and allow-lists.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { ALLOW_LIST_TYPES, allowListsOf } from './generated/allow-lists.mjs';
import { clientEntryOf, componentsOf, componentTypesOf } from './generated/react.mjs';
import { tags } from './generated/tags.mjs';
import { editorDataOf, typesOf } from './generated/types.mjs';

/** Only Nuxt's own build can resolve `#app`. */
const NUXT_PLUGIN = `import { defineNuxtPlugin } from '#app';
import '../lib/for-bundlers/elements/index.js';
import { directive } from '../lib/frameworks/nuxt/directive.js';

export default defineNuxtPlugin(({ vueApp }) => void vueApp.directive('motion-clip', directive));
`;

for (const folder of ['types', 'frameworks']) mkdirSync(`dist/${folder}`, { recursive: true });
const types = typesOf(tags);
types.react += `\n${componentTypesOf(tags)}`;
for (const [framework, text] of Object.entries(types)) writeFileSync(`dist/types/${framework}.d.ts`, text);
writeFileSync('dist/types/none.js', 'export {};\n');
writeFileSync('dist/frameworks/react.js', componentsOf(tags));
writeFileSync('dist/frameworks/react-client.js', clientEntryOf(tags));
writeFileSync('dist/frameworks/nuxt-plugin.js', NUXT_PLUGIN);
writeFileSync('dist/html-custom-data.json', JSON.stringify(editorDataOf(tags), null, 2));
writeFileSync('dist/allow-lists.js', allowListsOf(tags));
writeFileSync('dist/allow-lists.d.ts', ALLOW_LIST_TYPES);

// JSXGraph is built in, so a board's types come along too.
const jsxgraph = readFileSync('node_modules/jsxgraph/src/index.d.ts', 'utf8');
writeFileSync('dist/types/jsxgraph.d.cts', jsxgraph.replace(/^declare module "jsxgraph" \{[^}]*\}/m, 'export = JXG;'));
for (const file of ['dist/lib/elements/mc-geom-board.d.ts', 'dist/lib/script/geometry.d.ts'])
  writeFileSync(file, readFileSync(file, 'utf8').replace("'jsxgraph'", "'../../types/jsxgraph.cjs'"));
