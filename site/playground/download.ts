import { pack } from '../../cli/page/pack.js';

/** Saves one HTML file that opens from disk, with the parts of the library that it uses. */
export async function download(markup: string): Promise<void> {
  const page = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Animation</title>
<style>body { margin: 24px; font: 17px/1.55 system-ui, sans-serif }</style>
<body>
${markup}
`;
  const { html } = await pack(page, location.href, '../dist/cli/parts.json');
  const href = URL.createObjectURL(new Blob([html], { type: 'text/html' }));
  Object.assign(document.createElement('a'), { href, download: 'animation.html' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
