/** `motion-clip/nuxt`: a module for `nuxt.config`. Its types are the few parts of Nuxt that it uses, so that Nuxt stays optional. */

interface TemplateNode {
  tag?: string;
  props?: object[];
  loc: object;
}

interface Manifest {
  [id: string]: { file: string; dynamicImports?: string[] };
}

type Bundle = Record<string, { moduleIds?: string[] }>;

interface Nuxt {
  options: {
    css: string[];
    plugins: unknown[];
    vite: { plugins?: unknown[] };
    vue: {
      compilerOptions: {
        isCustomElement?(tag: string): boolean | void;
        nodeTransforms?: ((node: TemplateNode) => void)[];
      };
    };
    build: { transpile: unknown[] };
  };
  hook(name: 'build:manifest', change: (manifest: Manifest) => void): void;
}

const isOurTag = (tag = ''): boolean => tag.startsWith('mc-');

/** The number of a directive in Vue's syntax tree. */
const DIRECTIVE = 7;

function addDirective({ tag, props, loc }: TemplateNode): void {
  if (isOurTag(tag)) props?.push({ type: DIRECTIVE, name: 'motion-clip', modifiers: [], loc });
}

const nameOf = (file: string): string => file.replace(/.*\//, '');

/** Whether a chunk has code of ours, and is not the one with the core. */
const isFeature = (moduleIds: string[]): boolean =>
  moduleIds.some((id) => id.includes('/for-bundlers/')) &&
  !moduleIds.some((id) => id.endsWith('/for-bundlers/elements/index.js'));

/** Nuxt would prefetch every feature on every page. */
function stopPrefetching(nuxt: Nuxt): void {
  const ours = new Set<string>();
  (nuxt.options.vite.plugins ??= []).push({
    name: 'motion-clip',
    generateBundle(_options: unknown, bundle: Bundle) {
      for (const [file, { moduleIds = [] }] of Object.entries(bundle)) if (isFeature(moduleIds)) ours.add(nameOf(file));
    },
  });
  nuxt.hook('build:manifest', (manifest) => {
    for (const chunk of Object.values(manifest))
      chunk.dynamicImports &&= chunk.dynamicImports.filter((id) => !ours.has(nameOf(manifest[id].file)));
  });
}

export default function motionClip(_options: unknown, host: unknown): void {
  const nuxt = host as Nuxt;
  const { css, plugins, build, vue } = nuxt.options;
  const { isCustomElement, nodeTransforms = [] } = vue.compilerOptions;
  vue.compilerOptions.isCustomElement = (tag) => isOurTag(tag) || isCustomElement?.(tag);
  vue.compilerOptions.nodeTransforms = [addDirective, ...nodeTransforms];
  css.push('motion-clip/dist/motion-clip.css');
  // This is `fileURLToPath`, without the need for Node's types.
  const { pathname } = new URL('../../../frameworks/nuxt-plugin.js', import.meta.url);
  plugins.push(decodeURIComponent(pathname).replace(/^\/(?=\w:)/, ''));
  build.transpile.push('motion-clip');
  stopPrefetching(nuxt);
}
