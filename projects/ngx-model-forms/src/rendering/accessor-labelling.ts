import { ariaOf, Attributes, attributeWriter } from '../field/field-attributes';
import { FieldFacts } from '../field/field-facts';
import { presenceOf } from '../page/presence';

const INPUTS = 'input,select,textarea,[role=switch],[role=checkbox]';

/** Has the field's label point to an id that a component needs for itself. */
function adoptId({ node }: FieldFacts, target: Element): void {
  const isUsable = !!target.id && target.ownerDocument.getElementById(target.id) === target;
  if (!isUsable) return;
  presenceOf(node).id = target.id;
  node.notify('metadata');
}

/**
 * Ties a `ControlValueAccessor` component to its field's label, help and errors. A lone input
 * stands for the component; otherwise the component is a named group. Returns what to run in an
 * effect.
 */
export function labelling(field: FieldFacts, host: Element): () => void {
  const inputs = host.querySelectorAll(INPUTS);
  const target = inputs.length === 1 ? inputs[0] : host;
  adoptId(field, target);
  const needsId = !target.id;
  const takesLabel = 'labels' in target && (needsId || target.id === field.id);
  const becomesGroup = !takesLabel && target === host && !host.getAttribute('role');
  // ARIA has no "required" for a group.
  const ofGroup: Attributes = becomesGroup ? { role: 'group', 'aria-required': null } : {};
  const write = attributeWriter(target);
  return () =>
    write({
      ...ariaOf(field),
      id: needsId && field.id,
      'aria-label': !takesLabel && field.label(),
      ...ofGroup,
    });
}
