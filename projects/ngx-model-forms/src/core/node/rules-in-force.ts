import { ActiveRule, applies, isError, toDateAs } from 'ngx-model-forms/private';
import { FieldNode } from './field-node';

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
export function rangeOf(node: FieldNode): { min?: number | Date; max?: number | Date } {
  const { dataType } = node.property;
  const ranges = rulesInForce(node).filter(({ key }) => key === 'range');
  const ends = (end: 'min' | 'max'): (number | Date)[] =>
    ranges.flatMap((rule) => endOf(rule, end, dataType)).sort((a, b) => +a - +b);
  return { min: ends('min').at(-1), max: ends('max').at(0) };
}

/** The limits on a text or a list that are in force, by the names that Signal Forms gives them. */
export function textLimitsOf(node: FieldNode): {
  minLength: number | undefined;
  maxLength: number | undefined;
  pattern: RegExp[];
} {
  const rules = rulesInForce(node);
  const param = (key: string, name: string): unknown[] =>
    rules.flatMap((it) => (it.key === key ? [it.params[name]] : []));
  const lengths = (key: string, name: string): number[] =>
    param(key, name)
      .map(Number)
      .sort((a, b) => a - b);
  return {
    minLength: lengths('minlength', 'min').at(-1),
    maxLength: lengths('maxlength', 'max').at(0),
    pattern: param('pattern', 'pattern').map((it) =>
      it instanceof RegExp ? it : new RegExp(String(it)),
    ),
  };
}
