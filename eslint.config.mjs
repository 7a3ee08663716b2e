import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

export default ts.config(
  { ignores: ['dist', '_site', 'coverage'] },
  js.configs.recommended,
  {
    files: ['**/*.ts', 'wordpress/**/*.tsx'],
    extends: [ts.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        { selector: 'SequenceExpression', message: 'Write two statements.' },
        {
          selector: 'VariableDeclarator[id.type=ArrayPattern] > ArrayExpression.init:not(:has(> SpreadElement))',
          message: 'Give each name a declaration of its own.',
        },
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind=let]',
          message: 'Chunks get a copy of what the main file exports, so an export must not change.',
        },
      ],
    },
  },
  {
    // `.dependency-cruiser.mjs` holds this for the library itself.
    ignores: ['src/**', 'elements/**', 'script/**', 'cli/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/src/core/[^/]+/(?!index\\.js$)', message: "Import the stage's index.js." }] },
      ],
    },
  },
  { files: ['elements/**', 'site/playground/**'], extends: [lit['flat/recommended'], wc['flat/recommended']] },

  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.js', 'bench/**', 'test/{pages,size,site,real,released,package,wordpress,cli,frameworks}/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
);
