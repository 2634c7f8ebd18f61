import { computed, Signal } from '@angular/core';
import { AbstractControl, FormArray, FormControl, FormGroup } from '@angular/forms';
import type { ModelClass, ValidationIssue } from 'ngx-model-forms/model';
import { construct, isInstance, isPlain } from '../engine';
import { rowIndexError } from '../errors';
import { changeType } from './change-type';
import { changesOf } from './changes';
import { findingsBelow, issueOf } from './issues';
import { ModelNode, ownNode } from './node';
import { planFor } from './plan';
import { setServerErrors } from './server-errors';
import { submit } from './submit';
import { assign, grow, load, reset } from './tree';
import { snapshotOf } from './values';

/** The control for a property of type `V`: a field, a nested group or a list. */
export type ModelControl<V> = unknown extends V
  ? FormControl<V>
  : [NonNullable<V>] extends [Date | Blob]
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

/** What differs from the instance last loaded. A changed list is given whole. */
export type ModelChanges<T> = {
  [K in keyof T]?: NonNullable<T[K]> extends Date | Blob | readonly unknown[]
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
    const wording = node.form.services.config.wording();
    return findingsBelow(node).map((located) => issueOf(located, wording, node));
  });

  /** Whether a `submit` is under way. */
  get submitting(): Signal<boolean> {
    return ownNode(this).form.submitting;
  }

  /** A new instance of the runtime class at every depth, with disabled and hidden values. */
  toModel(): T {
    return snapshotOf(ownNode(this)) as T;
  }

  /** Only what differs from the instance last loaded, for a PATCH. */
  changes(): ModelChanges<T> {
    const node = ownNode(this);
    return changesOf(node, node.loaded) as ModelChanges<T>;
  }

  /** Takes another instance, of any subclass, in place. A nested group may take null. */
  load(instance: T | null, options?: { emitEvent?: boolean }): void {
    load(ownNode(this), instance, options);
  }

  /** Becomes another class, and keeps the values of the properties that both have. */
  changeType(type: ModelClass<T>, options?: { emitEvent?: boolean }): void {
    changeType(ownNode(this), type as ModelClass, options);
  }

  /** Validates the whole form under another scenario, or under none. */
  setScenario(name: string | null): void {
    const { form } = ownNode(this);
    form.revalidate(() => {
      form.scenario = name;
      for (const node of form.root.subtree()) {
        node.invalidate();
        node.reactions?.forEach((reaction) => reaction.invalidate());
      }
    });
  }

  /** Puts a server's errors on their fields. Takes an `HttpErrorResponse` or its body. */
  setServerErrors(body: unknown): void {
    setServerErrors(ownNode(this), body);
  }

  /**
   * Touches all, waits for asynchronous rules, then runs `action` or focuses the first invalid
   * field. A 400 or 422 goes on the fields; any other failure is rethrown. Resolves to whether it
   * succeeded.
   */
  submit(action: (model: T) => unknown): Promise<boolean> {
    return submit(ownNode(this), action);
  }

  /** Returns to the instance last loaded: its class, rows and values. */
  override reset(...[value, options]: Parameters<FormGroup<ModelControls<T>>['reset']>): void {
    reset(ownNode(this), options, () => super.reset(value ?? undefined, options));
  }

  /** Takes an instance of any class, or on a nested group null. */
  override setValue(value: T | null, options?: { onlySelf?: boolean; emitEvent?: boolean }): void;
  /** As Angular's. */
  override setValue(
    value: Parameters<FormGroup<ModelControls<T>>['setValue']>[0],
    options?: { onlySelf?: boolean; emitEvent?: boolean },
  ): void;
  override setValue(value: unknown, options?: { onlySelf?: boolean; emitEvent?: boolean }): void {
    const node = ownNode(this);
    if (node.value && isPlain(value)) super.setValue(value as never, options);
    else assign(node, value, false, options);
  }

  /** As Angular's. A nested object that is null is added first. */
  override patchValue(
    ...[value, options]: Parameters<FormGroup<ModelControls<T>>['patchValue']>
  ): void {
    const node = ownNode(this);
    if (value && !node.value) {
      const { fallbackType = Object } = node.property ?? {};
      assign(
        node,
        isInstance(value) || fallbackType === Object ? value : construct(fallbackType),
        false,
        { onlySelf: true, emitEvent: false },
      );
    }
    super.patchValue(value, options);
  }

  /** As Angular's. Null for a nested object that is null. */
  override getRawValue(): ReturnType<FormGroup<ModelControls<T>>['getRawValue']> {
    return ownNode(this).value ? super.getRawValue() : (null as never);
  }
}

function checkIndex(list: ModelNode, index: number, last: number): void {
  if (!Number.isInteger(index) || index < 0 || index > last) {
    throw rowIndexError(list.place(), index, last);
  }
}

/** A `FormArray` for a list of a model. Each row is shaped by its own item's runtime class. */
export class ModelFormArray<T> extends FormArray<Extract<ModelControl<T>, AbstractControl>> {
  /** Adds a row for `item`, at the end or at `index`. */
  add(item: T, index = this.length): void {
    const node = ownNode(this);
    checkIndex(node, index, this.length);
    const plan = planFor(node, item, index);
    node.form.bulk(node, () => this.insert(index, grow(node, index, plan).control as never));
  }

  /** Moves a row, with its values, errors and state. */
  move(from: number, to: number): void {
    const node = ownNode(this);
    for (const index of [from, to]) checkIndex(node, index, this.length - 1);
    if (from !== to) this.insert(to, this.controls.splice(from, 1)[0] as never);
  }

  /** Takes other items in place. */
  load(items: readonly T[] | null, options?: { emitEvent?: boolean }): void {
    load(ownNode(this), items, options);
  }

  /** Returns to the items last loaded. */
  override reset(...[value, options]: Parameters<FormArray['reset']>): void {
    reset(ownNode(this), options, () => super.reset(value ?? undefined, options));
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
    const items = value as readonly unknown[] | null;
    if (items?.length === this.length && !items.some(isInstance))
      super.setValue(value as never, options);
    else assign(ownNode(this), items, false, options);
  }

  /** As Angular's. A list of choices or of files is one value to a user, and is replaced whole. */
  override patchValue(
    ...[value, options]: Parameters<
      FormArray<Extract<ModelControl<T>, AbstractControl>>['patchValue']
    >
  ): void {
    const node = ownNode(this);
    const whole = node.property?.options || node.property?.dataType === 'file';
    if (whole && value) assign(node, value, false, options);
    else super.patchValue(value, options);
  }
}
