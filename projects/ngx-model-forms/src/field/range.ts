import { ActiveRule, applies, isError, toDateAs } from 'ngx-model-forms/private';
import { ModelNode } from '../forms/tree/node';
import { modelOf } from '../forms/values/live-value';
import { ModelField } from './model-field';

function isInForce(rule: ActiveRule, node: ModelNode): boolean {
  try {
    return applies(rule, rule.when && modelOf(node), node.context.scenario);
  } catch {
    // Validating reports a condition that throws.
    return false;
  }
}

/** An end that is itself excluded gives way to the next day or whole number, where there is one. */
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
export function rangeOf(node: ModelNode): ReturnType<ModelField['range']> {
  const { rules = [], dataType = '' } = node.property ?? {};
  const ranges = rules.filter((it) => it.key === 'range' && isError(it) && isInForce(it, node));
  const ends = (end: 'min' | 'max'): (number | Date)[] =>
    ranges.flatMap((rule) => endOf(rule, end, dataType)).sort((a, b) => +a - +b);
  return { min: ends('min').at(-1), max: ends('max').at(0) };
}
