const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && /^[a-z]\w*$/.test(name) && !INTERNAL.has(name);

/** Members that are keyed by a symbol, or that belong to Lit. */
const INTERNAL = new Set([
  'drawing',
  'waitsAtGate',
  'shown',
  'holdsTags',
  'readAll',
  'task',
  'enclosing',
  'start',
  'kind',
  'written',
  'content',
  'owner',
  'read',
  'changed',
  'player',
  'members',
  'sceneRoots',
  'requestUpdate',
]);

/** Leaves only the tags, with the members that users may rely on, under the module that exports them. */
const publicInterface = {
  name: 'public-interface',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const path = 'dist/lib/elements/index.js';
    const declarations = manifest.modules
      .flatMap((module) => module.declarations)
      .filter(({ tagName }) => tagName)
      .sort((a, b) => a.tagName.localeCompare(b.tagName));
    for (const declaration of declarations) {
      declaration.members = declaration.members.filter(isPublic);
      declaration.superclass = { name: 'ReactiveElement', package: '@lit/reactive-element' };
      for (const entry of [...declaration.members, ...declaration.attributes]) delete entry.inheritedFrom;
    }
    const exports = declarations.flatMap(({ name, tagName }) => [
      { kind: 'js', name, declaration: { name, module: path } },
      { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
    ]);
    manifest.modules = [{ kind: 'javascript-module', path, declarations, exports }];
  },
};

export default { globs: ['elements/*.ts'], litelement: true, packagejson: false, plugins: [publicInterface] };
