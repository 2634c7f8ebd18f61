import { readFileSync } from 'node:fs';
import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript';
import typescript from 'typescript-eslint';

const LIBRARY = 'projects/ngx-model-forms';
const TESTS = ['**/*.spec.ts', '**/testing/**', 'tests/**'];

const PEERS = { regex: '^(@ngx-formly|@rxweb|class-validator)', message: 'Only in the benchmark.' };
const MATERIAL = { regex: 'material|^@angular/cdk', message: 'Material is an optional peer.' };
const ENGINE = { regex: '^ngx-model-forms/private$', message: 'Use the public API.' };
const NO_DOM = {
  regex: '^@angular/core$',
  importNames: ['DOCUMENT', 'ElementRef', 'Renderer2'],
  message: 'A form knows no DOM. Use src/page.',
};

/** The folders of `src`, lowest first. Each may import only from those before it. */
const FOLDERS = ['config', 'page', 'forms', 'field', 'rendering', 'editors', 'displays'];

/** The files that hand Angular's untyped controls out as typed ones, or reach past their types. */
const TYPED_FORMS_BOUNDARY = ['model-form.ts', 'model-form-factory.ts', 'tree/angular-control.ts'];

/** Every name that `ngx-model-forms` exports. */
function publicNames() {
  const index = readFileSync(new URL(`${LIBRARY}/src/index.ts`, import.meta.url), 'utf8');
  const { statements } = ts.createSourceFile('index.ts', index, ts.ScriptTarget.Latest);
  return statements.flatMap(({ exportClause }) =>
    exportClause.elements.map(({ name }) => name.text),
  );
}

/** Forbids a folder of the library to import what the patterns match. */
function layer(folder, ...patterns) {
  return {
    files: [`${LIBRARY}/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [PEERS, ...patterns] }] },
  };
}

/** Forbids the later folders of `src`, and the files that gather them all. */
function later(folder) {
  const names = [...FOLDERS.slice(FOLDERS.indexOf(folder) + 1), 'index', 'provide-model-forms'];
  return {
    regex: `^(\\.\\./)+(${names.join('|')})(/|$)|^ngx-model-forms$`,
    message: `Imports point one way: ${FOLDERS.toReversed().join(', ')}, private.`,
  };
}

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
  {
    files: [`${LIBRARY}/**/*.ts`],
    ignores: TESTS,
    rules: {
      // `import-x/no-cycle` overlooks `import type`, so without that it finds cycles of types too.
      '@typescript-eslint/consistent-type-imports': ['error', { prefer: 'no-type-imports' }],
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
    },
  },
  {
    files: TYPED_FORMS_BOUNDARY.map((file) => `${LIBRARY}/src/forms/${file}`),
    rules: { '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'as' }] },
  },
  layer('private', {
    regex: '^[^.]|/(model|src|material)/',
    message: 'The engine imports nothing.',
  }),
  layer('model', { regex: '^(?!ngx-model-forms/private$)', message: 'Only the engine.' }),
  layer('schema', { regex: '^(?!\\.|ngx-model-forms/private$)', message: 'Only the engine.' }),
  layer('locales', { regex: '^(?!\\.|ngx-model-forms/model$)', message: 'It needs no Angular.' }),
  layer('src', MATERIAL),
  ...FOLDERS.map((folder) => layer(`src/${folder}`, MATERIAL, later(folder))),
  layer('src/forms', MATERIAL, later('forms'), NO_DOM),
  layer('src/displays', MATERIAL, later('displays'), {
    regex: '/(forms|editors)/',
    message: 'A display needs no form.',
  }),
  // These share an entry point with the public API, so they import its names from their own files.
  layer('src/editors/built-in', MATERIAL, later('editors'), ENGINE, {
    regex: '^\\.\\./',
    allowImportNames: publicNames(),
    message: 'A built-in has no privileges: use the public API.',
  }),
  layer('material', ENGINE, { regex: '^\\.\\./', message: 'Use the public API.' }),
  {
    files: [`${LIBRARY}/{private,src/forms}/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'document', 'window', 'Element', 'HTMLElement'] },
  },
);
