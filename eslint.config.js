import { readdirSync, readFileSync } from 'node:fs';
import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import modelForms from 'ngx-model-forms/eslint';
import ts from 'typescript';
import typescript from 'typescript-eslint';

const LIBRARY = 'projects/ngx-model-forms';
const TESTS = ['**/*.spec.ts', '**/testing/**', 'tests/**'];

const PEERS = { regex: '^(@ngx-formly|@rxweb|class-validator)', message: 'Only in the benchmark.' };
const MATERIAL = { regex: 'material|^@angular/cdk', message: 'Material is an optional peer.' };
const NO_DOM = {
  regex: '^@angular/core$',
  importNames: ['DOCUMENT', 'ElementRef', 'Renderer2'],
  message: 'A form knows no DOM. Use src/core/page.',
};

/** The entry points that `src` is built as, lowest first, each with its folders, lowest first. */
const ENTRY_POINTS = {
  'private/core': ['core'],
  'private/state': ['state'],
  reactive: ['forms'],
  'private/fields': ['field', 'rendering', 'editor-parts'],
  'private/lazy-fields': ['lazy-fields'],
  'private/views': ['editors', 'displays'],
};
const CORE_FOLDERS = [
  'tracking',
  'config',
  'values',
  'node',
  'page',
  'server-errors',
  'submitting',
];
/** The folders of `src/state`, and of `src/forms`, which has some of them. */
const FORMS_FOLDERS = [
  'tree',
  'values',
  'validation',
  'membership',
  'loading',
  'editing',
  'server-errors',
  'submitting',
  'field-node',
  'controls',
  'merging',
];
const SIGNALS_FOLDERS = ['controls', 'values', 'tree', 'field-node'];
const LINT_FOLDERS = ['reading', 'fixing', 'rules'];

/** The files that hand Angular's untyped controls out as typed ones, or reach past their types. */
const TYPED_FORMS_BOUNDARY = [
  'forms/controls/model-form.ts',
  'forms/model-form-factory.ts',
  'forms/tree/angular-control.ts',
  'state/tree/node-control.ts',
];

/** The names that a file exports, but for those of an `export *`. */
function exportsOf(file) {
  const text = readFileSync(new URL(`${LIBRARY}/${file}`, import.meta.url), 'utf8');
  const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  return statements.flatMap(({ exportClause, modifiers, name, declarationList }) => {
    if (exportClause) return exportClause.elements.map((element) => element.name.text);
    if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
    return name?.text ?? declarationList.declarations.map((declaration) => declaration.name.text);
  });
}

const PUBLIC_NAMES = ['src/index.ts', 'src/views.ts', 'src/forms/index.ts'].flatMap(exportsOf);
/** The behaviour that both sets of editors share. It is itself written with the public API alone. */
const EDITOR_PARTS = [
  ...readdirSync(new URL(`${LIBRARY}/src/editor-parts`, import.meta.url))
    .filter((file) => /(?<!\.spec)\.ts$/.test(file))
    .map((file) => `src/editor-parts/${file}`),
  'src/field/choices/is-checkbox.ts',
  'src/field/field-text.ts',
  'src/lazy-fields/classes/table-cells.ts',
  'src/lazy-fields/search/search-keys.ts',
];
const SHARED_NAMES = EDITOR_PARTS.flatMap(exportsOf);

/** Forbids a folder of the library to import what the patterns match. */
function layer(folder, ...patterns) {
  return {
    files: [`${LIBRARY}/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [PEERS, ...patterns] }] },
  };
}

/** Forbids the folders that come after `folder` in an order. */
function later(folder, order) {
  const names = [...order.slice(order.indexOf(folder) + 1), 'index', 'model-form-factory'];
  return {
    regex: `^(\\.\\./)+(${names.join('|')})(/|$)`,
    message: `Imports point one way: ${order.toReversed().join(', ')}.`,
  };
}

/** What a folder of `src` must not import: Material, a later folder or entry point, or a back end. */
function outOfReach(folder) {
  const entries = Object.keys(ENTRY_POINTS);
  const entry = entries.find((name) => ENTRY_POINTS[name].includes(folder));
  const otherFolders = entries.flatMap((name) => (name === entry ? [] : ENTRY_POINTS[name]));
  return [
    MATERIAL,
    later(folder, ENTRY_POINTS[entry]),
    {
      regex: `^(\\.\\./)+(${otherFolders.join('|')})(/|$)`,
      message: 'That folder is in another entry point. Import it by the name of that.',
    },
    {
      regex: `^ngx-model-forms(/(${entries.slice(entries.indexOf(entry)).join('|')}))?$`,
      message: `Imports point one way: ${entries.toReversed().join(', ')}, private.`,
    },
    {
      regex: `^ngx-model-forms/(signals|reactive${entry === 'reactive' ? '' : '|private/state'})$`,
      // The type of `ModelField.control`, which is public.
      allowImportNames: ['ModelControl'],
      message: 'A view knows a form only through FieldNode.',
    },
  ];
}

/** What the Signal Forms back end must not import: the reactive one, a view, or Angular's private API. */
const BEYOND_SIGNALS = [
  MATERIAL,
  {
    regex: '^ngx-model-forms(/reactive|/private/(fields|lazy-fields|views))?$',
    allowTypeImports: true,
    message: 'An app on Signal Forms must ship none of the reactive back end.',
  },
  { regex: '^@angular/', importNamePattern: '^ɵ', message: "Only Angular's public API." },
];

/** Allows a built-in editor only the public API, and the parts that both sets of editors share. */
const NO_PRIVILEGES = {
  regex: '^\\.\\./|^ngx-model-forms/private',
  allowImportNames: [...PUBLIC_NAMES, ...SHARED_NAMES],
  message: 'A built-in has no privileges: use the public API.',
};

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
  globalIgnores(['dist', '**/tmp', '.angular']),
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
      // It overlooks `import type`, so types may refer to each other in a circle within a folder.
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // The demo uses the built package, and so do these rules.
    files: ['projects/demo/**/*.ts'],
    extends: [modelForms.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
  },
  { files: [`${LIBRARY}/**/*.ts`], rules: selectors('model') },
  {
    files: [`${LIBRARY}/**/*.ts`],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
    },
  },
  {
    files: TYPED_FORMS_BOUNDARY.map((file) => `${LIBRARY}/src/${file}`),
    rules: { '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'as' }] },
  },
  layer('private', {
    regex: '^[^.]|/(model|src|material)/',
    message: 'The engine imports nothing.',
  }),
  layer('model', { regex: '^(?!ngx-model-forms/private$)', message: 'Only the engine.' }),
  layer('schema', { regex: '^(?!\\.|ngx-model-forms/private$)', message: 'Only the engine.' }),
  layer('locales', { regex: '^(?!\\.|ngx-model-forms/model$)', message: 'It needs no Angular.' }),
  ...LINT_FOLDERS.map((folder) =>
    layer(`eslint/${folder}`, later(folder, LINT_FOLDERS), {
      regex: '^(@angular|ngx-model-forms)',
      message: 'The rules run on Node, and read the library only as types.',
    }),
  ),
  layer('src', MATERIAL, {
    regex: '^\\./(forms|state|core)/',
    message: 'Import it by the name of its entry point.',
  }),
  ...Object.values(ENTRY_POINTS)
    .flat()
    .map((folder) => layer(`src/${folder}`, ...outOfReach(folder))),
  ...CORE_FOLDERS.map((folder) =>
    layer(`src/core/${folder}`, ...outOfReach('core'), later(folder, CORE_FOLDERS)),
  ),
  ...['state', 'forms'].flatMap((part) => [
    layer(`src/${part}`, ...outOfReach(part), NO_DOM),
    ...FORMS_FOLDERS.map((folder) =>
      layer(`src/${part}/${folder}`, ...outOfReach(part), NO_DOM, later(folder, FORMS_FOLDERS)),
    ),
  ]),
  layer('signals', ...BEYOND_SIGNALS),
  ...SIGNALS_FOLDERS.map((folder) =>
    layer(`signals/${folder}`, ...BEYOND_SIGNALS, later(folder, SIGNALS_FOLDERS)),
  ),
  layer('src/displays', ...outOfReach('displays'), {
    regex: '/editors/',
    message: 'A display needs no editor.',
  }),
  layer('src/editors/built-in', ...outOfReach('editors'), NO_PRIVILEGES),
  layer('src/editor-parts', ...outOfReach('editor-parts'), NO_PRIVILEGES),
  {
    ...layer('src/lazy-fields', ...outOfReach('lazy-fields'), NO_PRIVILEGES),
    files: [`${LIBRARY}/src/lazy-fields/search/search-keys.ts`],
  },
  layer(
    'material',
    { regex: '^\\.\\./', message: 'Use the public API.' },
    { ...NO_PRIVILEGES, allowImportNames: SHARED_NAMES },
  ),
  {
    files: [`${LIBRARY}/{private,src/state,src/forms}/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'document', 'window', 'Element', 'HTMLElement'] },
  },
);
