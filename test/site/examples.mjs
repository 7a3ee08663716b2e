import { readdirSync, readFileSync } from 'node:fs';

export const manual = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const examplesIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^```html\n([^]*?)^```/gm)].map(([, html]) =>
    html.replace(/<(script type="module" src|link).*\n/g, '').trimStart(),
  );

export const examples = manual.flatMap(examplesIn);
