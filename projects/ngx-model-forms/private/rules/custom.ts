import { Annotation, annotation, ClassAnnotation, PropertyValue } from '../annotations/annotation';
import { checkRulePath } from '../doubts/annotations';
import { asyncRuleError } from '../errors';
import { INVALID } from '../validation/finding';
import { splitPath } from '../values/path';
import { ClassRule, ruleEntry } from './active-rule';
import { RuleOptions } from './rule';

declare const ngDevMode: unknown;

/** A one-off rule: true passes, false fails, a string is the message. It sees empty values too. */
export function Custom<M, K = string, V = PropertyValue<M, K>>(
  key: string,
  test: (value: V, model: M) => boolean | string,
  options: RuleOptions<M> = {},
): Annotation<M, K> {
  const definition = {
    key,
    keyed: true,
    message: INVALID,
    checksEmpty: true,
    test: (value: V, _params: object, model: M) => test(value, model),
  };
  return annotation([ruleEntry(Custom, definition, options)]);
}

/** On a class: a rule about the whole object. Each issue lands on its `path`, or on the object. */
export function ModelRule<M>(
  key: string,
  test: (model: M) => readonly { path?: string; message: string }[] | null | undefined,
  options: RuleOptions<M> = {},
): ClassAnnotation<M> {
  const { severity = 'error' } = options;
  const value: ClassRule = {
    ...options,
    key,
    find: (model: M) => {
      const issues = test(model) ?? [];
      if (!Array.isArray(issues)) throw asyncRuleError(key);
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        for (const { path = '' } of issues) checkRulePath(model, key, splitPath(path));
      }
      return issues.map(({ path = '', message }) => ({
        path,
        finding: {
          key,
          severity,
          source: 'model',
          error: true,
          message: options.message ?? message,
          defaultMessage: INVALID,
        },
      }));
    },
  };
  return annotation([{ slot: 'modelRule', key, value, by: ModelRule, only: 'class' }]);
}
