import { Annotation, annotation, ClassAnnotation, PropertyName } from '../annotations/annotation';
import { placeOf, ruleArgumentError, unknownPropertyError } from '../errors';
import { describe, describeDeclared } from '../metadata/describe';
import { Finding } from '../validation/finding';
import { wordLabel, wordMessage, Wording } from '../validation/wording';
import { isVacant } from '../values/emptiness';
import { classOf, isEmpty, Values } from '../values/shape';
import { ClassRule, Judged, ruleEntry } from './active-rule';
import { RuleOptions } from './rule';

// Rules about which of an object's properties have values.

/** Whether a value is one that JSON has, and is not blank. */
function hasValue(property: Judged | undefined, value: unknown): boolean {
  return property?.whenEmpty ? !isVacant(property, value) : !isEmpty(value);
}

function isGiven(model: Values, name: string): boolean {
  if (!(name in model) && !describe(model).property(name)) {
    throw unknownPropertyError(placeOf(classOf(model)), placeOf(classOf(model), name));
  }
  return hasValue(describeDeclared(model, name), model[name]);
}

/** Requires a value while any of `others`, which are properties of the same object, has one. */
export function RequiredWith<M, K = string>(
  others: PropertyName<NoInfer<M>> | readonly PropertyName<NoInfer<M>>[],
  options: RuleOptions<M> = {},
): Annotation<M, K> {
  const names: string[] = [others].flat();
  const when = (model: M & Values): unknown =>
    names.some((name) => isGiven(model, name)) && (options.when?.(model) ?? !options.when);
  return annotation([
    ruleEntry<{ others: string[]; isConditional?: true }, unknown>(
      RequiredWith,
      {
        key: 'required',
        message: '{label} is required.',
        checksEmpty: true,
        test: (value, _params, _model, _dataType, property) => hasValue(property, value),
      },
      { ...options, when, others: names, ...(options.when && { isConditional: true }) },
    ),
  ]);
}

/** "Mail, or Street and City", in the language of the messages. */
function wordGroups(wording: Wording, model: Values, groups: readonly string[][]): string {
  const labelOf = (name: string): string =>
    wordLabel(wording, describeDeclared(model, name), model);
  const list = (items: string[], type: Intl.ListFormatType): string =>
    new Intl.ListFormat(wording.locale ?? 'en-US', { type }).format(items);
  return list(
    groups.map((group) => list(group.map(labelOf), 'conjunction')),
    'disjunction',
  );
}

/**
 * On a class: one of `alternatives` must be filled in. Each is a property, or several that all need
 * a value. With `exclusive`, no more than one may be.
 */
export function RequiredAny<M>(
  alternatives: readonly (PropertyName<NoInfer<M>> | readonly PropertyName<NoInfer<M>>[])[],
  options: RuleOptions<M> & { exclusive?: boolean } = {},
): ClassAnnotation<M> {
  const groups: string[][] = [alternatives].flat().map((it) => [it].flat());
  if (groups.length < 2 || groups.some(({ length }) => !length)) {
    throw ruleArgumentError('RequiredAny', 'Give it a list of two or more properties.');
  }
  const { exclusive, severity = 'error', message } = options;

  const find = (model: Values): ReturnType<ClassRule['find']> => {
    const missing = groups.map((group) => group.filter((name) => !isGiven(model, name)));
    const filled = groups.filter((_, index) => !missing[index].length);
    if (filled.length === 1 || (filled.length > 1 && !exclusive)) return [];
    const [id, fallback] = filled.length
      ? ['requiredOne', 'Fill in only one of these: {labels}.']
      : ['requiredAny', 'Fill in {labels}.'];
    const word = (wording: Wording): string =>
      wordMessage(wording, [id], fallback, {
        labels: wordGroups(wording, model, filled.length ? filled : groups),
      });
    // The issue goes where the user can mend it: on a value too many, or on what a begun group lacks.
    const begun = missing.find((names, index) => names.length < groups[index].length);
    const [path] = filled.at(-1) ?? begun ?? missing[0];
    const finding: Finding = { key: 'requiredAny', severity, source: 'model', error: true };
    return [{ path, finding: { ...finding, ...(message ? { message } : { word }) } }];
  };
  const value: ClassRule = { ...options, key: 'requiredAny', groups, find };
  const key = `requiredAny ${groups.join(' ')}`;
  return annotation([{ slot: 'modelRule', key, value, by: RequiredAny, only: 'class' }]);
}
