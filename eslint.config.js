import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LIBRARY = 'projects/ngx-model-forms';
const TESTS = ['**/*.spec.ts', '**/testing/**', 'tests/**'];

const PEERS = { regex: '^(@ngx-formly|@rxweb|class-validator)', message: 'Only in the benchmark.' };
const MATERIAL = { regex: 'material|^@angular/cdk', message: 'Material is an optional peer.' };
const INTERNALS = {
  regex: '^ngx-model-forms/model$',
  importNamePattern: '^_',
  message: 'Import it from src/engine.ts.',
};

/** Forbids a folder of the library to import what the patterns match. */
function layer(folder, ...patterns) {
  return {
    files: [`${LIBRARY}/${folder}/**/*.ts`],
    ignores: [...TESTS, '**/engine.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [PEERS, ...patterns] }] },
  };
}

/** The folders of `src`, lowest first. Each may import only from those before it. */
const FOLDERS = ['config', 'forms', 'editor', 'editors', 'display', 'directives'];

function selectors(prefix) {
  return {
    '@angular-eslint/component-selector': [
      'error',
      { type: 'element', prefix, style: 'kebab-case' },
    ],
    '@angular-eslint/directive-selector': [
      'error',
      { type: 'attribute', prefix, style: 'camelCase' },
    ],
  };
}

export default defineConfig(
  globalIgnores(['dist', 'tmp', '.angular']),
  js.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,cts,mts}'],
    extends: [
      typescript.configs.recommended,
      typescript.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
    rules: {
      ...selectors('app'),
      // A subclass cannot override a field with a getter.
      '@typescript-eslint/class-literal-property-style': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    rules: {
      '@angular-eslint/template/no-any': 'error',
      '@angular-eslint/template/label-has-associated-control': [
        'error',
        { labelComponents: [{ selector: 'label', inputs: ['for', 'modelLabel'] }] },
      ],
    },
  },
  {
    files: ['projects/**/*.ts'],
    ignores: TESTS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: [`${LIBRARY}/**/*.ts`], rules: selectors('model') },
  layer('model', { regex: '^[^.]|/(src|material)/', message: 'The model imports nothing.' }),
  layer('src', MATERIAL, INTERNALS),
  ...FOLDERS.map((folder, index) =>
    layer(`src/${folder}`, MATERIAL, INTERNALS, {
      regex: `^\\.\\./(${[...FOLDERS.slice(index + 1), 'index', 'provide-model-forms'].join('|')})(/|$)`,
      message: `Imports point one way: ${FOLDERS.toReversed().join(', ')}, model.`,
    }),
  ),
  layer('material', INTERNALS, { regex: '^\\.\\./', message: 'Use the public API.' }),
);
