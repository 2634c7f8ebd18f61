import { Annotation, PropertyName } from '../annotations/annotation';
import { sameAs } from '../values/equality';
import { Values } from '../values/shape';
import { valueRule } from './active-rule';
import { RuleOptions } from './rule';

/** The value must equal another property of the same object. */
export function Compare<M, K = string>(
  property: PropertyName<NoInfer<M>>,
  options?: RuleOptions<M>,
): Annotation<M, K> {
  return valueRule(
    Compare,
    {
      key: 'compare',
      message: '{label} must match {other}.',
      checksEmpty: true,
      pure: false,
      other: property,
      // A box that was never filled (null) and one that was cleared ('') look the same to a user.
      test: (value, _params, model: Values, dataType) =>
        sameAs(dataType, value ?? '', model[property] ?? ''),
      details: () => ({ property }),
    },
    { ...options, property },
  );
}
