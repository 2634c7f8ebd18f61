// A small app on disk, for linting with real type information against the built package.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ESLint, Linter } from 'eslint';
import modelForms from 'ngx-model-forms/eslint';
import ts from 'typescript';
import typescript from 'typescript-eslint';
import { ROOT } from '../../scripts/run.mjs';

export const STYLES = {
  legacy: { experimentalDecorators: true },
  standard: { experimentalDecorators: false },
};

const parsed = new Map();

/** Most of a program's time goes into parsing TypeScript's own types, so all programs share those. */
export function programOf(files, compilerOptions = {}) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    isolatedModules: true,
    skipLibCheck: true,
    types: [],
    ...compilerOptions,
  };
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (file.includes('/tmp/lint-')) return getSourceFile(file, ...rest);
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, ...rest));
    return parsed.get(file);
  };
  return ts.createProgram(files, options, host);
}

function messagesIn(program, files) {
  const languageOptions = { parser: typescript.parser, parserOptions: { programs: [program] } };
  const config = [{ files: ['**/*.ts'], languageOptions }, modelForms.configs.recommended];
  const linter = new Linter({ cwd: ROOT });
  return files.flatMap((file) =>
    linter
      .verify(readFileSync(file, 'utf8'), config, { filename: file, allowInlineConfig: false })
      .map((message) => ({ ...message, file, rule: message.ruleId?.split('/')[1] })),
  );
}

/** What the rules report on some files, each as `file:line rule: message`. */
export function lintFiles(files, compilerOptions) {
  return messagesIn(programOf(files, compilerOptions), files).map(
    ({ file, line, rule, message }) => `${relative(ROOT, file)}:${line} ${rule}: ${message}`,
  );
}

export class LintProject {
  constructor(name, sources, compilerOptions) {
    this.folder = `${ROOT}tmp/lint-${name}`;
    this.compilerOptions = compilerOptions;
    this.files = Object.keys(sources).map((file) => join(this.folder, file));
    rmSync(this.folder, { recursive: true, force: true });
    for (const [file, code] of Object.entries(sources)) {
      mkdirSync(dirname(join(this.folder, file)), { recursive: true });
      writeFileSync(join(this.folder, file), code);
    }
  }

  read(file) {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  program() {
    return programOf(this.files, this.compilerOptions);
  }

  typeErrors(program = this.program()) {
    return this.files
      .map((file) => program.getSourceFile(file))
      .flatMap((it) => [
        ...program.getSyntacticDiagnostics(it),
        ...program.getSemanticDiagnostics(it),
      ])
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  }

  lint() {
    return messagesIn(this.program(), this.files);
  }

  /** Runs `eslint --fix`, and gives the messages that are left. */
  async fix() {
    const compilerOptions = { strict: true, types: [], ...this.compilerOptions };
    writeFileSync(
      join(this.folder, 'tsconfig.json'),
      JSON.stringify({
        compilerOptions: { target: 'ES2022', module: 'preserve', ...compilerOptions },
      }),
    );
    const languageOptions = { parser: typescript.parser, parserOptions: { projectService: true } };
    const eslint = new ESLint({
      cwd: this.folder,
      fix: true,
      overrideConfigFile: true,
      overrideConfig: [{ files: ['**/*.ts'], languageOptions }, modelForms.configs.recommended],
    });
    const results = await eslint.lintFiles(this.files);
    await ESLint.outputFixes(results);
    return results.flatMap(({ messages }) => messages);
  }
}
