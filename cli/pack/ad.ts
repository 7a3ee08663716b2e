/** The zip that ad networks take. */
import { zipSync } from 'fflate';
import type { Facts } from '../page/protocol.js';

/** What Google Ads and the IAB's common sizes allow. */
const MOST_BYTES = 150_000;
const MOST_MILLISECONDS = 30_000;

const HEAD = '<meta charset="utf-8">';

/** The link is for the keyboard. The pointer passes through it, so that hovers work. */
const LINK = `<a href="#" aria-label="Open" style="position:fixed;inset:0;pointer-events:none"></a>
<script>document.documentElement.style.cursor = "pointer";
addEventListener("click", function (event) { event.preventDefault(); window.open(window.clickTag); });</script>`;

/** The same input gives the same zip. */
const WRITTEN = new Date(2000, 0, 1);

function asAd(html: string, [width, height]: number[], clickTag?: string): string {
  const size = `<meta name="ad.size" content="width=${width},height=${height}">`;
  // A frame of exactly that size must show no margin and no scrollbar.
  const head = [HEAD, /<meta name="ad\.size"/.test(html) ? '' : size, '<style>body{margin:0;overflow:hidden}</style>'];
  if (clickTag) head.push(`<script>var clickTag = ${JSON.stringify(clickTag).replaceAll('<', '\\x3c')};</script>`);
  const end = html.lastIndexOf('</body>');
  return (html.slice(0, end) + (clickTag ? LINK : '') + html.slice(end)).replace(HEAD, () => head.join(''));
}

/** @param files What the page still fetches, by path. */
export function zipOf(html: string, files: Record<string, Uint8Array>, facts: Facts, clickTag?: string): Uint8Array {
  const page = Buffer.from(asAd(html, facts.stage!, clickTag));
  const zip = zipSync({ ...files, 'index.html': page }, { level: 9, mtime: WRITTEN });
  const length = (facts.loops ? Infinity : (facts.duration ?? Infinity)) / Math.abs(facts.rate);
  if (length > MOST_MILLISECONDS)
    console.warn(
      'Most networks refuse an ad that moves for over 30 s. In place of loop, put its effects in <mc-group repeats="3">.',
    );
  if (zip.length > MOST_BYTES) console.warn('Many networks refuse an ad of over 150 kB.');
  return zip;
}
