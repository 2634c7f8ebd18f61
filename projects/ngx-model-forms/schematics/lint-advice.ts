import { Tree } from '@angular-devkit/schematics';

const ENTRY_POINT = 'ngx-model-forms/eslint';

/**
 * How to turn on the lint rules, or undefined where they are on. A configuration is code of any
 * shape, and type information makes a lint run slower, so the change is left to the app's authors.
 */
export function lintAdvice(tree: Tree): string | undefined {
  const file = tree.root.subfiles.find((name) => /^eslint\.config\.[cm]?[jt]s$/.test(name));
  const text = file ? tree.readText(file) : '';
  if (text.includes(ENTRY_POINT)) return undefined;
  const loading = text.includes('module.exports')
    ? `const modelForms = require('${ENTRY_POINT}');`
    : `import modelForms from '${ENTRY_POINT}';`;
  return [
    'The lint rules of ngx-model-forms find mistakes such as a number that would be saved as text.',
    `To turn them on, add this to ${file ?? 'a flat config for ESLint, such as eslint.config.mjs'}:`,
    `  ${loading}`,
    "  // At the end of the list, after typescript-eslint's configuration:",
    '  modelForms.configs.recommended,',
    "  { files: ['**/*.ts'], languageOptions: { parserOptions: { projectService: true } } },",
  ].join('\n');
}
