import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of `src`, in the order of the pipeline. Each may import only those before it. */
const STAGES = [
  'definition',
  'problems',
  'values',
  'scene',
  'properties',
  'timeline',
  'tracks',
  'renderer',
  'playback',
  'triggers',
];

/** Folders that the stages reach only through `lazy`. */
const FEATURES = readdirSync('src').filter((folder) => !STAGES.includes(folder));

const importsOneWay = STAGES.map((stage, index) => ({
  files: [`src/${stage}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { group: ['lit', '@lit/*', '**/elements/*'] },
          { group: [...STAGES.slice(index + 1), ...FEATURES].map((later) => `../${later}/*`), allowTypeImports: true },
        ],
      },
    ],
  },
}));

export default ts.config(
  { ignores: ['dist', 'demo/playground/bundle.js'] },
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['elements/**'], extends: [lit['flat/recommended'], wc['flat/recommended']] },
  importsOneWay,
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.js', 'bench/**', 'test/{pages,size,site,package,wordpress}/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
);
