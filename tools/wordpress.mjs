// Packs the WordPress plugin as dist/motion-clip-wordpress.zip.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { withoutMap } from './bundle/maps.mjs';
import { ksesOf, tinymceOf } from './generated/allow-lists.mjs';
import { cssEasing, entranceTable } from './generated/entrances.mjs';
import { blockPresets, easingNames } from './generated/presets.mjs';
import { tags } from './generated/tags.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const JSX = `const { createElement, Fragment } = wp.element;
const jsx = (type, { children, ...props }, key) => createElement(type, { ...props, key }, children);
const jsxs = (type, { children, ...props }, key) => createElement(type, { ...props, key }, ...children);
export { jsx, jsxs, Fragment };`;

/** WordPress has its packages on the page already. */
const fromWordPress = {
  name: 'from-wordpress',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(@wordpress\/|react\/jsx-runtime)/ }, ({ path }) => ({ path, namespace: 'wp' }));
    onLoad({ filter: /./, namespace: 'wp' }, ({ path }) => {
      const name = path.split('/')[1].replace(/-(.)/g, (_, letter) => letter.toUpperCase());
      return { contents: path.startsWith('react') ? JSX : `module.exports = wp.${name}` };
    });
  },
};

// It is not minified, so that WordPress's tools find the strings to translate.
const { outputFiles } = await build({
  entryPoints: ['wordpress/editor/index.tsx'],
  bundle: true,
  write: false,
  target: 'es2022',
  plugins: [fromWordPress],
});

const loader = await build({
  entryPoints: ['wordpress/loader.ts'],
  bundle: true,
  minify: true,
  write: false,
  target: 'es2022',
});

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);

const own = ['motion-clip.php', 'readme.txt', 'editor/block.json', 'editor/editor.css'].map(
  (file) => `wordpress/${file}`,
);
const library = [
  'LICENSE',
  'dist/motion-clip.js',
  'dist/motion-clip.css',
  'dist/enter.js',
  'dist/LICENCES.txt',
  ...filesIn('dist/chunks', '.js'),
];
// The plugin directory wants what each minified file was made from.
const sources = [
  ...['src', 'elements'].flatMap((folder) => filesIn(folder, '.ts')),
  ...['.ts', '.tsx'].flatMap((ending) => filesIn('wordpress/editor', ending)),
  'wordpress/loader.ts',
  'package.json',
];
const tables = {
  kses: ksesOf(tags),
  tinymce: tinymceOf(tags),
  presets: blockPresets,
  easings: easingNames,
  entrances: entranceTable,
  curves: Object.fromEntries(easingNames.map((name) => [name, cssEasing(name)])),
};
const files = Object.fromEntries([
  ...[...own, ...filesIn('wordpress/includes', '.php')].map((file) => [
    file.replace('wordpress/', ''),
    Buffer.from(readFileSync(file, 'utf8').replaceAll('0.0.0', version)),
  ]),
  // The zip has no source maps, which would double it.
  ...library.map((file) => [file, Buffer.from(withoutMap(readFileSync(file, 'utf8')))]),
  ['editor/editor.js', outputFiles[0].contents],
  ['loader.js', Buffer.from(loader.outputFiles[0].text.replace('0.0.0', version))],
  ...sources.map((file) => [`source/${file}`, readFileSync(file)]),
  ['allowed.json', Buffer.from(JSON.stringify(tables))],
]);
writeFileSync('dist/motion-clip-wordpress.zip', zipSync({ 'motion-clip': files }));
