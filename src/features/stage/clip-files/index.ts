import { MAX_NESTING, type Rules, type Stored, type StoredClip } from '../../../core/definition/index.js';
import { featureLoaded } from '../../../core/extension/index.js';
import { loadFeaturesFor } from '../../../core/playback/index.js';
import { camelCase, kebabCase } from '../../../core/problems/index.js';
import { fetchText, type Fetched } from '../../files/index.js';
import { validateEntries } from '../../validation/index.js';
import { stageParts, type ClipFile } from '../clip-file.js';
import { fault } from '../messages.js';
import { isDefinition, kindOf, parseDefinition, VERSION } from './json.js';
import { sanitize } from './sanitize.js';

/** The keys that are not properties of a tag. */
const STRUCTURE = ['$schema', 'version', 'kind', 'scene', 'children', 'attributes'];

/** What a file's own `<mc-clip>` may say of the clip that loads it. */
const CLIP_SETTINGS = new Set(
  'autoplay loop controls playbackRate duration params seed width height fonts motion poster'.split(' '),
);

const NAME = /^[a-z][\w:.-]*$/i;

const rules: Rules = {
  kind: { type: 'string', pattern: /^[a-z][a-z-]*$/ },
  scene: { type: 'string', default: '' },
  children: { type: 'array', items: 'object', default: [] },
  attributes: { type: 'object', default: {} },
};

const escaped = (value: unknown): string =>
  (typeof value === 'object' ? JSON.stringify(value) : String(value)).replace(
    /[&"<>]/g,
    (mark) => `&#${mark.charCodeAt(0)};`,
  );

const checked = (node: Stored, path: string): Required<Stored> =>
  validateEntries(Object.entries({ ...node, kind: kindOf(node) }), rules, false, path) as Required<Stored>;

/** What is inside a stored tag, as HTML. */
function contentOf(node: Stored, path = '', depth = 0): string {
  if (depth > MAX_NESTING) throw fault('tooDeep');
  const { scene, children } = checked(node, path);
  const tags = children.map((child, index) => {
    const place = `${path}children[${index}].`;
    const { kind, attributes } = checked(child, place);
    const properties = Object.entries(child).flatMap(([key, value]) =>
      STRUCTURE.includes(key) ? [] : [[kebabCase(key), value] as const],
    );
    const written = [...properties, ...Object.entries(attributes)].flatMap(([name, value]) =>
      value !== null && NAME.test(name) ? ` ${name}="${escaped(value)}"` : [],
    );
    return `<mc-${kind}${written.join('')}>${contentOf(child, place, depth + 1)}</mc-${kind}>`;
  });
  let used = 0;
  return scene.replaceAll('<mc-child></mc-child>', () => tags[used++] ?? '') + tags.slice(used).join('');
}

/** A JSON definition as the tags that say the same. It is not sanitized. */
export function markupOfDefinition(text: string): string {
  const stored = parseDefinition({ text, base: '', type: '' });
  return contentOf({ kind: 'clip', children: [stored] });
}

/** A file that holds one whole `<mc-clip>` stands for that clip. */
function unwrap({ fragment, stored }: ClipFile): void {
  const [clip, ...others] = [...fragment.children].filter(
    ({ localName }) => localName !== 'xmp' && localName !== 'link',
  );
  if (clip?.localName !== 'mc-clip' || others.length || clip.hasAttribute('at')) return;
  for (const { name, value } of clip.attributes) {
    const key = camelCase(name.replace(/^data-/, ''));
    if (CLIP_SETTINGS.has(key) && !Object.hasOwn(stored, key)) stored[key] = value;
  }
  clip.replaceWith(...clip.childNodes);
}

async function readClipFile(fetched: Fetched): Promise<ClipFile> {
  const { text, base, doubt } = fetched;
  if (!text.trim()) throw fault('emptyFile');
  const stored: StoredClip = isDefinition(fetched)
    ? parseDefinition(fetched)
    : { version: VERSION, kind: 'clip', scene: text };
  const keys = Object.keys(stored).filter((key) => !STRUCTURE.includes(key));
  const file = { stored, base, doubt, keys, ...sanitize(contentOf(stored)) };
  if (!stored.children) unwrap(file);
  // The timeline in a clip's template comes before that in its other children.
  const template = file.fragment.querySelector<HTMLTemplateElement>(
    'template:not([mc-for],[mc-if],[data-mc-for],[data-mc-if])',
  );
  if (template?.content && !template.parentElement?.closest(':not(p,mc-effect)')) {
    file.fragment.prepend(template.content);
    template.remove();
  }
  await loadFeaturesFor(stored, file.fragment);
  return file;
}

/** Clips that ask for a file at the same time share one reading of it. */
const underway = new Map<string, Promise<ClipFile>>();

function load(address: string): Promise<ClipFile> {
  if (!underway.has(address)) {
    const reading = fetchText(address).then(readClipFile);
    underway.set(
      address,
      reading.finally(() => underway.delete(address)),
    );
  }
  return underway.get(address)!;
}

const open = (stored: unknown): Promise<ClipFile> =>
  readClipFile({ text: JSON.stringify(stored ?? null), base: document.baseURI, type: 'application/json' });

stageParts.add({ clipFiles: { load, open, sanitize } });
featureLoaded('clip files');
