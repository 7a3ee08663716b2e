/** The folders of `src/core`, in the order of the pipeline. Each may import only those before it, types too. */
const STAGES = [
  'definition',
  'problems',
  'extension',
  'values',
  'scene',
  'properties',
  'timeline',
  'tracks',
  'renderer',
  'playback',
  'triggers',
];

const core = (stages) => `^src/core/(${stages.join('|')})/`;

const rules = [
  { name: 'no-circles', from: {}, to: { circular: true } },
  { name: 'imports-resolve', from: {}, to: { couldNotResolve: true } },
  ...STAGES.slice(0, -1).map((stage, index) => ({
    name: 'stages-import-downwards',
    from: { path: core([stage]) },
    to: { path: core(STAGES.slice(index + 1)) },
  })),
  { name: 'core-has-only-stages', from: {}, to: { path: '^src/core/', pathNot: core(STAGES) } },
  {
    name: 'stages-meet-at-their-entry',
    from: { path: '^(src/core/[^/]+|src/features|elements|script|cli)/' },
    to: { path: '^src/core/', pathNot: ['^$1/', '^src/core/[^/]+/index\\.ts$'] },
  },
  { name: 'core-imports-only-core', from: { path: '^src/core/' }, to: { pathNot: '^src/core/' } },
  { name: 'features-know-no-element', from: { path: '^src/' }, to: { path: ['^(elements|script)/', '/@?lit/'] } },
  { name: 'elements-know-no-script', from: { path: '^elements/' }, to: { path: '^script/' } },
  {
    name: 'features-meet-at-their-index',
    from: { path: '^(src/features/[^/]+|elements|script)/' },
    to: { path: '^src/features/', pathNot: ['^$1/', '^src/features/[^/]+/index\\.ts$'], dynamic: false },
  },
  {
    name: 'only-the-table-loads-on-demand',
    // The command runs in Node, where nothing is downloaded.
    from: { pathNot: ['^elements/features\\.ts$', '^cli/[^/]+$'] },
    to: { dynamic: true },
  },
  {
    name: 'only-the-everyday-list-brings-features',
    from: { path: '^elements/[^/]+$', pathNot: '^elements/everyday\\.ts$' },
    to: { path: '^src/features/', dynamic: false, dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'presets-and-plugins-stay-apart',
    from: { path: '^src/features/(presets|plugins)/' },
    to: { path: '^src/features/(presets|plugins)/', pathNot: '^src/features/$1/' },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
