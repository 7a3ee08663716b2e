/** Makes one file of a page, with only the parts of the library that it uses. The command and the playground share it. */
import { writtenOn } from '../../src/core/definition/index.js';
import { parseParams } from '../../src/core/values/index.js';
import { CLIPS } from './choice.js';
import { Inliner } from './inline.js';
import { LIBRARY_CODE, type Packed, type PackedValues } from './protocol.js';

type Parts = Record<string, { code: string; notices: string[] }>;

/** The library as a page may name it. */
const LIBRARY = /(^|\/)(motion-clip(\.all)?\.(js|css)|(dist|motion-clip)\/enter\.js)([?#]|$)/;

/** Runs AMD modules on demand, and lists those that have run. */
const LOADER = `const made={},makers={},define=(id,needs,make)=>makers[id]=make?[needs,make]:[[],needs],
require=(ids,done,fail)=>{try{done(...ids.map(get))}catch(error){fail(error)}},
get=id=>{id=id.replace('./','');if(!made[id]){const[needs,make]=makers[id],own=made[id]={};
make(...needs.map(need=>need=='exports'?own:need=='require'?require:get(need)))}return made[id]};`;

/** Tells the parent what has run and been fetched, once every tag is ready. */
const REPORTER = `addEventListener('load',async()=>{const all=root=>[...root.querySelectorAll('*')].flatMap(each=>[each,...each.shadowRoot?all(each.shadowRoot):[]]);
for(let last,count;count!==last||!last;){last=count;await Promise.all(all(document).map(tag=>tag.ready));await new Promise(go=>setTimeout(go,50));count=Object.keys(made).length}
parent.postMessage({used:Object.keys(made),outside:performance.getEntriesByType('resource').map(({name})=>name)},'*')});`;

/** No tag shows that a page's script will call `seek()`, so the trial calls it. */
const SEEKER = `document.body.appendChild(document.createElement('mc-clip')).seek(0);`;

const TIMEOUT = 30_000;

/** Clips are hidden until the script has shown their first frame. */
const CLOAK = 'mc-clip,mc-geom-board{display:block}:is(mc-clip,mc-geom-board):not(:defined){visibility:hidden}';

function joined(page: Document, parts: Parts, ids: string[], more = ''): string {
  const copy = page.cloneNode(true) as Document;
  const code = `{${LOADER}\n${ids.map((id) => parts[id].code).join('\n')}\nget('main');${more}}`;
  copy.body.append(Object.assign(copy.createElement('script'), { text: code.replace(/<(?=\/script|!--)/gi, '\\x3c') }));
  const notices = [...new Set(ids.flatMap((id) => parts[id].notices))].join('\n\n').replace(/-{2,}/g, '=');
  return `<!doctype html>\n${copy.documentElement.outerHTML}\n<!-- ${notices} -->\n`;
}

/** Runs the page with every part at hand, in a sandbox. */
function tryOut(html: string): Promise<{ used: string[]; outside: string[] }> {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: html, ariaHidden: 'true', tabIndex: -1 });
  frame.sandbox.add('allow-scripts');
  frame.style.cssText = 'position: fixed; top: 0; width: 1280px; height: 720px; opacity: 0; pointer-events: none';
  const trying = new AbortController();
  return new Promise<{ used: string[]; outside: string[] }>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The page did not become ready.')), TIMEOUT);
    trying.signal.addEventListener('abort', () => clearTimeout(timer));
    addEventListener('message', ({ source, data }) => source === frame.contentWindow && data?.used && resolve(data), {
      signal: trying.signal,
    });
    document.body.append(frame);
  }).finally(() => {
    trying.abort();
    frame.remove();
  });
}

/** A page may have an `enter.js` of its own. */
async function isLibrary(address: string, base: string): Promise<boolean> {
  const url = URL.parse(address, base);
  if (!LIBRARY.test(address) || !address.includes('enter.js') || url?.origin !== location.origin)
    return LIBRARY.test(address);
  const response = await fetch(url);
  return !response.ok || LIBRARY_CODE.test(await response.text());
}

async function setParams(
  page: Document,
  base: string,
  { place, params, loaded }: PackedValues,
  inliner: Inliner,
): Promise<void> {
  for (const [index, clip] of page.querySelectorAll(CLIPS).entries()) {
    const own = index === place ? params : parseParams(writtenOn(clip, 'params') ?? '');
    const text = JSON.stringify(await inliner.values(own, new URL(writtenOn(clip, 'src') ?? '', base).href, loaded));
    if (index === place || text !== JSON.stringify(own)) clip.setAttribute('params', text);
  }
}

/** `data-mc-enter` plays from the stylesheet, with no engine. */
async function addEntrances(page: Document, partsAddress: string): Promise<void> {
  const textOf = async (file: string): Promise<string> =>
    (await fetch(new URL(file, new URL(partsAddress, location.href)))).text();
  const [css, script] = await Promise.all(['../motion-clip.css', '../enter.js'].map(textOf));
  page.head.prepend(
    Object.assign(page.createElement('style'), { textContent: css }),
    Object.assign(page.createElement('script'), { type: 'module', text: script.replace(/^\/\/# .*/m, '') }),
  );
}

/**
 * @param base The address that the page's own addresses start from.
 * @param partsAddress That of `dist/cli/parts.json`.
 */
export async function pack(source: string, base: string, partsAddress: string, values?: PackedValues): Promise<Packed> {
  const page = new DOMParser().parseFromString(source, 'text/html');
  page.querySelectorAll('meta[charset]').forEach((meta) => meta.remove());
  for (const element of page.querySelectorAll('script[src], link[href]'))
    if (await isLibrary(element.getAttribute('src') ?? element.getAttribute('href')!, base)) element.remove();
  if (page.querySelector('[data-mc-enter]')) await addEntrances(page, partsAddress);
  const inliner = new Inliner();
  if (values) await setParams(page, base, values, inliner);
  const [parts] = await Promise.all([
    fetch(partsAddress).then((response) => response.json() as Promise<Parts>),
    inliner.markup(page, base),
  ]);
  page.head.insertAdjacentHTML('afterbegin', `<meta charset="utf-8"><style>@layer motion-clip{${CLOAK}}</style>`);
  // A tag that `media` turns off here may be on elsewhere.
  const trial = page.cloneNode(true) as Document;
  for (const tag of trial.querySelectorAll('[media]'))
    if (tag.localName.startsWith('mc-')) tag.removeAttribute('media');
  const seeks = [...page.scripts].some(({ src, text }) => /\.seek\b/.test(src + text));
  const { used, outside } = await tryOut(joined(trial, parts, Object.keys(parts), (seeks ? SEEKER : '') + REPORTER));
  const needed = Object.keys(parts).filter((id) => used.includes(id));
  return {
    html: joined(page, parts, needed),
    outside: outside.filter((address) => /^https?:/.test(address) && !inliner.missing.has(address)),
  };
}
