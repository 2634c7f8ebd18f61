// The types of `ngx-model-forms/eslint`. They are not generated, as the build has no ESLint to read.
import type { ESLint, Linter, Rule } from 'eslint';

/** Lint rules that compare each property's type with what the library will take it for. */
declare const plugin: ESLint.Plugin & {
  readonly rules: Record<string, Rule.RuleModule>;
  readonly configs: {
    /** Turns on every rule for TypeScript files. They need type information from typescript-eslint. */
    readonly recommended: Linter.Config;
  };
};

export = plugin;
