import { ActiveRule, applies, isError, toDateAs } from 'ngx-model-forms/private';
import { FieldNode } from 'ngx-model-forms/private/core';
import { ModelField } from './model-field';

/** The rules that make the node invalid if they fail now: no warning, and none that is switched off. */
export function rulesInForce(node: FieldNode): ActiveRule[] {
  const isInForce = (rule: ActiveRule): boolean => {
    try {
      const model = rule.when && node.model;
      return isError(rule) && applies(rule, model, node.scenario) && !node.exempt;
    } catch {
      // A condition that throws is reported by validation, and must not break the view as well.
      return false;
    }
  };
  return node.runInContext(() => node.rules.filter(isInForce));
}

/**
 * One end of a `@Range`. An excluded end gives way to the next day or whole number, where there is
 * one.
 */
function endOf({ params }: ActiveRule, end: 'min' | 'max', dataType: string): (number | Date)[] {
  const bound = params[end];
  const inward = end === 'min' ? 1 : -1;
  const step = params[`${end}Exclusive`] ? inward : 0;
  if (typeof bound === 'number') return [dataType === 'integer' ? bound + step : bound];
  const date = bound instanceof Date && toDateAs(dataType, bound);
  if (!date) return [];
  return [dataType === 'date' && step ? new Date(date.setDate(date.getDate() + step)) : date];
}

/** The narrowest bounds of the `@Range` rules that are in force. */
export function rangeOf(node: FieldNode): ReturnType<ModelField['range']> {
  const { dataType } = node.property;
  const ranges = rulesInForce(node).filter(({ key }) => key === 'range');
  const ends = (end: 'min' | 'max'): (number | Date)[] =>
    ranges.flatMap((rule) => endOf(rule, end, dataType)).sort((a, b) => +a - +b);
  return { min: ends('min').at(-1), max: ends('max').at(0) };
}
