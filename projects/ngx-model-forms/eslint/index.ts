import type { TSESLint } from '@typescript-eslint/utils';
import { name, version } from '../package.json';
import { matchingCallback } from './rules/matching-callback';
import { matchingOptions } from './rules/matching-options';
import { matchingRule } from './rules/matching-rule';
import { matchingType } from './rules/matching-type';
import { requireSingle } from './rules/require-single';
import { requireType } from './rules/require-type';
import { requiredTrue } from './rules/required-true';

const rules = {
  'require-type': requireType,
  'matching-type': matchingType,
  'matching-rule': matchingRule,
  'matching-options': matchingOptions,
  'required-true': requiredTrue,
  'matching-callback': matchingCallback,
  'require-single': requireSingle,
};

const configs: Record<string, TSESLint.FlatConfig.Config> = {};
const plugin = { meta: { name, version }, rules, configs };

configs['recommended'] = {
  name: `${name}/recommended`,
  files: ['**/*.ts', '**/*.mts', '**/*.cts', '**/*.tsx'],
  plugins: { [name]: plugin },
  rules: Object.fromEntries(Object.keys(rules).map((rule) => [`${name}/${rule}`, 'error'])),
};

export default plugin;
