import { AbstractControl } from '@angular/forms';
import { ModelFormArray, ModelFormGroup } from 'ngx-model-forms';
import { pick } from '../fuzzing';
import { Built, BuiltType, initialValueOf } from './classes';
import { objectsIn } from './records';
import { Dice } from './user';

interface Editable {
  type: BuiltType;
  control: AbstractControl;
  mayBeNull: boolean;
}

function editablesIn(built: Built, form: ModelFormGroup<object>): Editable[] {
  const withItems = (type: BuiltType, control: AbstractControl | null, mayBeNull: boolean) => {
    if (!control) return [];
    if (type.kind === 'leaf' || type.kind === 'object') return [{ type, control, mayBeNull }];
    const items = Object.values<AbstractControl>(control['controls'] ?? {});
    return [{ type, control, mayBeNull }, ...items.flatMap((it) => withItems(type.of, it, false))];
  };
  return objectsIn(built, form.toModel()).flatMap(({ built: { properties }, path }) =>
    properties.flatMap(({ name, type, startsNull }) =>
      withItems(type, form.get([...path, name]), startsNull),
    ),
  );
}

function editList(list: ModelFormArray<unknown>, item: unknown, choice: number) {
  if (!list.length || choice % 3 === 0) list.add(item as never);
  else if (choice % 3 === 1) list.removeAt(choice % list.length);
  else list.move(0, list.length - 1);
}

/** Makes one edit from code: a value, a row, an entry or a class, of the type that is declared there. */
export function editFromCode(built: Built, form: ModelFormGroup<object>, { target, choice }: Dice) {
  const editable = pick(editablesIn(built, form), target);
  if (!editable) return;
  const { type, control, mayBeNull } = editable;
  if (mayBeNull && choice % 7 === 6) return control.setValue(null);
  if (type.kind === 'leaf' || !control['controls']) {
    return control.setValue(initialValueOf(type, choice));
  }
  if (type.kind === 'list') {
    return editList(control as never, initialValueOf(type.of, choice >> 2), choice);
  }
  const group = control as ModelFormGroup<object>;
  if (type.kind === 'object') return group.changeType(pick(type.members, choice)?.type as never);
  const key = `key${choice % 4}`;
  const { [key]: removed, ...others } = { ...group.toModel() } as Record<string, unknown>;
  const added = removed === undefined ? { [key]: initialValueOf(type.of, choice >> 2) } : {};
  group.setValue({ ...others, ...added } as never);
}
