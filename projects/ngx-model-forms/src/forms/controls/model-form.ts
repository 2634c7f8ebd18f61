import { computed, Signal } from '@angular/core';
import { AbstractControl, FormArray, FormControl, FormGroup } from '@angular/forms';
import {
  applyPatch,
  asValues,
  construct,
  isInstance,
  isPlain,
  memberTaggedIn,
  ModelClass,
  patches,
  sameItems,
  ValidationIssue,
  Values,
} from 'ngx-model-forms/private';
import { issueOf, readAfresh } from 'ngx-model-forms/private/core';
import {
  Action,
  addRow,
  changesOf,
  changeType,
  childControl,
  editWhole,
  hasChanges,
  itemsOf,
  load,
  moveRow,
  setScenario,
  setServerErrors,
  setWhole,
  SILENTLY,
  snapshotOf,
  submit,
  wholeValues,
} from 'ngx-model-forms/private/state';
import { isOtherMember, LiteralPlanner } from '../loading/literal-planner';
import { reset } from '../loading/reset';
import { ResetOptions } from '../tree/angular-control';
import { ControlNode, ownNode } from '../tree/control-node';
import { originOf } from '../values/raw-values';

/** The control for a property of type `V`: a field, a nested group or a list. A `Single` is a field. */
export type ModelControl<V> = unknown extends V
  ? FormControl<V>
  : [NonNullable<V>] extends [Date | Blob]
    ? FormControl<V>
    : typeof Symbol.species extends keyof NonNullable<V>
      ? FormControl<V>
      : [NonNullable<V>] extends [readonly (infer Item)[]]
        ? ModelFormArray<Item>
        : [NonNullable<V>] extends [object]
          ? ModelFormGroup<NonNullable<V>>
          : FormControl<V>;

/** The controls for `T`: one for each property that is not a method. */
export type ModelControls<T> = {
  [
    K in keyof {
      [
        P in keyof T as unknown extends T[P]
          ? P
          : NonNullable<T[P]> extends (...args: never[]) => unknown
            ? never
            : P
      ]-?: P;
    } &
      keyof T
  ]: Extract<ModelControl<T[K]>, AbstractControl>;
};

/** What differs from the instance last loaded. A changed list is given whole, and a dictionary's removed key as null. */
export type ModelChanges<T> = {
  [K in keyof T]?: NonNullable<T[K]> extends Date | Blob | readonly unknown[]
    ? T[K]
    : typeof Symbol.species extends keyof NonNullable<T[K]>
      ? T[K]
      : NonNullable<T[K]> extends object
        ? ModelChanges<NonNullable<T[K]>> | null
        : T[K];
};

/** A `FormGroup` for a model, shaped by the runtime class of what it holds. */
export class ModelFormGroup<T> extends FormGroup<ModelControls<T>> {
  /** The current issues, warnings included, with paths that start at this group. */
  readonly issues: Signal<ValidationIssue[]> = computed(() => {
    const node = ownNode(this);
    const wording = node.context.services.config.wording();
    const { fieldNode } = node;
    const found = fieldNode.findings('all');
    return readAfresh(() => found.map((finding) => issueOf(finding, wording, fieldNode)));
  });

  /** `toModel()`, as a signal. */
  readonly model: Signal<T> = computed(() => {
    ownNode(this).track('deep');
    return this.toModel();
  });

  /**
   * Whether there is anything to save: `changes()` holds something, the object has been replaced, or
   * an editor has input that its control has not yet taken.
   */
  readonly hasChanges: Signal<boolean> = computed(() => {
    const node = ownNode(this);
    node.track('deep');
    node.track('state');
    return node.context.runInContext(() => hasChanges(node));
  });

  /** Whether a `submit` is under way. */
  get submitting(): Signal<boolean> {
    return ownNode(this).form.submit.isRunning;
  }

  /** A new instance of the runtime class at every depth, with disabled and hidden values. */
  toModel(): T {
    return snapshotOf(ownNode(this)) as T;
  }

  /** Only what differs from the instance last loaded, for a PATCH. */
  changes(): ModelChanges<T> {
    const node = ownNode(this);
    return node.context.runInContext(() => changesOf(node, node.baseline.value)) as ModelChanges<T>;
  }

  /** Takes another instance, of any subclass, in place. A nested group may take null. */
  load(instance: T | null, options?: { emitEvent?: boolean }): void {
    load(ownNode(this), instance, options);
  }

  /** Becomes another class, and keeps the values that mean the same there. Changing back restores the rest. */
  changeType(type: ModelClass<T>, options?: { emitEvent?: boolean }): void {
    changeType(ownNode(this), type as ModelClass, options);
  }

  /** Validates the whole form under another scenario, or under none. */
  setScenario(name: string | null): void {
    setScenario(ownNode(this), name);
  }

  /** Puts a server's errors on their fields. Takes an HTTP client's response or error, or a body. */
  setServerErrors(body: unknown): void {
    const node = ownNode(this);
    setServerErrors(node, body)?.catch((error: unknown) => node.form.report(error));
  }

  /**
   * Touches all, waits for asynchronous rules, then runs `action` or focuses the first invalid
   * field. A 400 or 422 goes on the fields; any other failure is rethrown, as is a fetch
   * `Response` that is not ok. Resolves to whether it succeeded.
   */
  submit(action: (model: T) => unknown): Promise<boolean> {
    return submit(ownNode(this), action as Action);
  }

  /**
   * Returns to the instance last loaded: its class, rows and values. Given a value, takes that,
   * with its rows and null objects, and keeps the current class.
   */
  override reset(
    value: T | ModelChanges<T> | null,
    options?: Parameters<FormGroup['reset']>[1],
  ): void;
  /** As above, with Angular's type for the value. */
  override reset(...[value, options]: Parameters<FormGroup<ModelControls<T>>['reset']>): void;
  override reset(value?: unknown, options?: ResetOptions): void {
    reset(ownNode(this), value, options);
  }

  /** Takes an instance of any class, a dictionary with any keys, or on a nested group null. */
  override setValue(value: T | null, options?: { onlySelf?: boolean; emitEvent?: boolean }): void;
  /** As Angular's. */
  override setValue(
    value: Parameters<FormGroup<ModelControls<T>>['setValue']>[0],
    options?: { onlySelf?: boolean; emitEvent?: boolean },
  ): void;
  override setValue(value: unknown, options?: { onlySelf?: boolean; emitEvent?: boolean }): void {
    const node = ownNode(this);
    if (!isPlain(value) || isOtherMember(node, value)) return setWhole(node, value, options);
    if (node.entries && !hasSameKeys(node, value)) {
      return setWhole(node, new LiteralPlanner(node).reviveEntries(node, value), options);
    }
    if (node.value) super.setValue(withoutTag(node, value) as never, options);
    else setWhole(node, value, options);
  }

  /** Applies all of what `changes()` gave: rows, classes, nulls and removed keys. */
  override patchValue(
    changes: ModelChanges<T>,
    options?: { onlySelf?: boolean; emitEvent?: boolean },
  ): void;
  /** As Angular's. A nested object that is null is added first. */
  override patchValue(
    ...[value, options]: Parameters<FormGroup<ModelControls<T>>['patchValue']>
  ): void;
  override patchValue(value: object, options?: { onlySelf?: boolean; emitEvent?: boolean }): void {
    const node = ownNode(this);
    if (isOtherMember(node, value) || wholeValues.has(value)) return setWhole(node, value, options);
    if (changesStructure(node, value))
      return editWhole(node, applyPatch(snapshotOf(node), value), options);
    if (value && !node.value) {
      const { fallbackType = Object } = node.property ?? {};
      const isWhole = isInstance(value) || fallbackType === Object;
      editWhole(node, isWhole ? value : construct(fallbackType), SILENTLY);
    }
    super.patchValue((isInstance(value) ? propertiesOf(node, value) : value) as never, options);
  }

  /** As Angular's. Null for a nested object that is null. */
  override getRawValue(): ReturnType<FormGroup<ModelControls<T>>['getRawValue']> {
    const node = ownNode(this);
    if (node.entries) return itemsOf(node, ({ control }) => control.getRawValue()) as never;
    return node.value ? super.getRawValue() : (null as never);
  }

  /** As Angular's, also for a dictionary that has the key `hasOwnProperty`. */
  override contains(controlName: string): boolean {
    return Object.hasOwn(this.controls, controlName) && !!childControl(this, controlName)?.enabled;
  }
}

/** Whether a literal is from `changes()`, and says more than Angular's `patchValue` would apply. */
function changesStructure(node: ControlNode, changes: object): boolean {
  const patch = patches.get(changes);
  if (!patch) return false;
  const isPassedOver = ([key, change]: [string, unknown]): boolean => {
    const child = node.child(key);
    return !child || (change === null && child.kind !== 'value');
  };
  const isOtherClass = patch.description.type !== node.type;
  return isOtherClass || !!patch.removed?.length || Object.entries(changes).some(isPassedOver);
}

function hasSameKeys(dictionary: ControlNode, value: Values): boolean {
  const keys = Object.keys(value);
  return keys.length === dictionary.children.length && keys.every((key) => dictionary.child(key));
}

/** Leaves out a union's tag. It has no control, so Angular's `setValue` would refuse it. */
function withoutTag(node: ControlNode, value: Values): Values {
  const key = memberTaggedIn(node.property, value)?.key;
  if (key === undefined || node.child(key)) return value;
  return Object.fromEntries(Object.entries(value).filter(([name]) => name !== key));
}

/** What an instance holds for the node's controls. Angular would see its own keys, and no accessor. */
function propertiesOf(node: ControlNode, instance: object): Values {
  const given = node.children.filter(({ key, property }) => key in instance && !property?.derived);
  return Object.fromEntries(given.map(({ key }) => [key, asValues(instance)[key]]));
}

/** A `FormArray` for a list of a model. Each row is shaped by its own item's runtime class. */
export class ModelFormArray<T> extends FormArray<Extract<ModelControl<T>, AbstractControl>> {
  /** `controls`, as a signal: a template that loops over it follows every change of rows. */
  readonly rows: Signal<readonly Extract<ModelControl<T>, AbstractControl>[]> = computed(
    () => {
      ownNode(this).track('value');
      return [...this.controls] as Extract<ModelControl<T>, AbstractControl>[];
    },
    { equal: sameItems },
  );

  /** Adds a row for `item`, at the end or at `index`. */
  add(item: T, index = this.length): void {
    addRow(ownNode(this), item, index);
  }

  /** Moves a row, with its values, errors and state. */
  move(from: number, to: number): void {
    moveRow(ownNode(this), from, to);
  }

  /** Takes other items in place. */
  load(items: readonly T[] | null, options?: { emitEvent?: boolean }): void {
    load(ownNode(this), items, options);
  }

  /** Returns to the items last loaded. Given items, has a row for each of them. */
  override reset(...[value, options]: Parameters<FormArray['reset']>): void {
    reset(ownNode(this), value, options);
  }

  /** Takes any number of items, of any class. */
  override setValue(
    value: readonly T[],
    options?: { onlySelf?: boolean; emitEvent?: boolean },
  ): void;
  /** As Angular's. */
  override setValue(
    value: Parameters<FormArray<Extract<ModelControl<T>, AbstractControl>>['setValue']>[0],
    options?: { onlySelf?: boolean; emitEvent?: boolean },
  ): void;
  override setValue(value: unknown, options?: { onlySelf?: boolean; emitEvent?: boolean }): void {
    const node = ownNode(this);
    if (!Array.isArray(value)) return setWhole(node, value, options);
    const isForRow = (item: unknown, index: number): boolean => {
      const origin = originOf(node, item);
      return !isInstance(item) && (!origin || origin === node.child(index)?.value);
    };
    // A null list that is given its own empty value stays null.
    const staysNull = originOf(node, value) === null;
    const fits = value.length === this.length && (node.value || staysNull);
    if (fits && value.every(isForRow)) super.setValue(value as never, options);
    else setWhole(node, new LiteralPlanner(node).reviveRows(node, value), options);
  }

  /**
   * As Angular's. A list of choices or of files is one value to a user, and is replaced whole. So is
   * a list from `changes()`.
   */
  override patchValue(
    ...[value, options]: Parameters<
      FormArray<Extract<ModelControl<T>, AbstractControl>>['patchValue']
    >
  ): void {
    const node = ownNode(this);
    const whole = node.property?.options || node.property?.dataType === 'file';
    if ((whole && value) || wholeValues.has(value)) setWhole(node, value, options);
    else super.patchValue(value, options);
  }
}
