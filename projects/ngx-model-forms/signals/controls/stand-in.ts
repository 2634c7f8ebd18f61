import { untracked } from '@angular/core';
import {
  AbstractControl,
  AsyncValidatorFn,
  ControlEvent,
  FormControlStatus,
  PristineChangeEvent,
  StatusChangeEvent,
  TouchedChangeEvent,
  ValidationErrors,
  ValidatorFn,
  Validators,
  ValueChangeEvent,
} from '@angular/forms';
import { PathSegment, sameValue } from 'ngx-model-forms/private';
import { FieldNode, NODE } from 'ngx-model-forms/private/core';
import { findNode } from 'ngx-model-forms/private/state';
import { filter, map, Observable } from 'rxjs';
import { readOnlyControlError } from '../errors';
import { AccessorValidators, SignalNode } from './signal-control';

type Path = string | readonly PathSegment[];

/** The methods of Angular's controls that a Signal Form has no place for. */
const REFUSED = [
  'setValue',
  'patchValue',
  'reset',
  'enable',
  'disable',
  'setErrors',
  'setValidators',
  'setAsyncValidators',
  'clearValidators',
  'clearAsyncValidators',
  'markAsPending',
  'markAsPristine',
  'markAsUntouched',
  'registerOnChange',
  'addControl',
  'setControl',
  'removeControl',
  'push',
  'insert',
  'removeAt',
  'clear',
];

/**
 * What `ModelField.control` gives in a Signal Form. It reads as an `AbstractControl`, so a wrapper
 * can pass it to `*modelEditor`, and an error matcher or a `ControlValueAccessor` can look at it.
 */
class ControlStandIn {
  readonly [NODE]: SignalNode;

  constructor(node: SignalNode) {
    this[NODE] = node;
  }

  private get field(): FieldNode {
    return this[NODE].fieldNode;
  }

  get value(): unknown {
    const { field } = this;
    return (field.kind === 'value' ? field.value : field.snapshot()) ?? null;
  }

  get status(): FormControlStatus {
    return this.field.status;
  }

  get valid(): boolean {
    return this.status === 'VALID';
  }

  get invalid(): boolean {
    return this.status === 'INVALID';
  }

  get pending(): boolean {
    return this.status === 'PENDING';
  }

  get disabled(): boolean {
    return this.status === 'DISABLED';
  }

  get enabled(): boolean {
    return !this.disabled;
  }

  get errors(): ValidationErrors | null {
    this[NODE].track('state');
    return this[NODE].control.errors;
  }

  get touched(): boolean {
    return this.field.touched;
  }

  get untouched(): boolean {
    return !this.touched;
  }

  get dirty(): boolean {
    return this.field.dirty;
  }

  get pristine(): boolean {
    return !this.dirty;
  }

  get updateOn(): 'change' {
    return 'change';
  }

  get parent(): AbstractControl | null {
    return this.field.parent?.control ?? null;
  }

  get root(): AbstractControl {
    return this.field.root.control;
  }

  get controls(): AbstractControl[] | Record<string, AbstractControl> | undefined {
    const { kind, children } = this.field;
    if (kind === 'value') return undefined;
    if (kind === 'list') return children.map(({ control }) => control);
    return Object.fromEntries(children.map(({ key, control }) => [key, control]));
  }

  /** Emits once a change of the form has ended, for each thing that differs from before it. */
  get events(): Observable<ControlEvent> {
    const { listeners } = this[NODE].control.form;
    const source = this.field.control;
    const read = (): Pick<ControlStandIn, 'value' | 'status' | 'touched' | 'pristine'> => {
      const { value, status, touched, pristine } = this;
      return { value, status, touched, pristine };
    };
    return new Observable((observer) => {
      let last = untracked(read);
      const emit = (): void => {
        const old = last;
        last = read();
        const { value, status, touched, pristine } = last;
        if (pristine !== old.pristine) observer.next(new PristineChangeEvent(pristine, source));
        if (!sameValue(value, old.value)) observer.next(new ValueChangeEvent(value, source));
        if (status !== old.status) observer.next(new StatusChangeEvent(status, source));
        if (touched !== old.touched) observer.next(new TouchedChangeEvent(touched, source));
      };
      listeners.add(emit);
      return () => listeners.delete(emit);
    });
  }

  get valueChanges(): Observable<unknown> {
    return this.events.pipe(
      filter((event) => event instanceof ValueChangeEvent),
      map(({ value }) => value),
    );
  }

  get statusChanges(): Observable<FormControlStatus> {
    return this.events.pipe(
      filter((event) => event instanceof StatusChangeEvent),
      map(({ status }) => status),
    );
  }

  getRawValue(): unknown {
    return this.value;
  }

  get(path: Path): AbstractControl | null {
    const keys = typeof path === 'string' ? path.split('.') : path;
    return findNode(this[NODE], keys)?.fieldNode.control ?? null;
  }

  getError(key: string, path?: Path): unknown {
    return (path ? this.get(path) : this)?.errors?.[key] ?? null;
  }

  hasError(key: string, path?: Path): boolean {
    return !!this.getError(key, path);
  }

  hasValidator(validator: ValidatorFn): boolean {
    if (validator === Validators.required && this.field.required) return true;
    return !!this[NODE].control.accessor?.sync.has(validator);
  }

  markAsTouched(): void {
    this.field.leave();
  }

  markAllAsTouched(): void {
    this[NODE].control.markAllAsTouched();
  }

  markAsDirty(): void {
    this.field.setDirty(true);
  }

  updateValueAndValidity(): void {
    this.field.revalidate();
  }

  addValidators(validators: ValidatorFn | ValidatorFn[]): void {
    for (const validator of [validators].flat()) this.accessor().sync.add(validator);
  }

  removeValidators(validators: ValidatorFn | ValidatorFn[]): void {
    for (const validator of [validators].flat()) this.accessor().sync.delete(validator);
  }

  addAsyncValidators(validators: AsyncValidatorFn | AsyncValidatorFn[]): void {
    for (const validator of [validators].flat()) this.accessor().async.add(validator);
  }

  removeAsyncValidators(validators: AsyncValidatorFn | AsyncValidatorFn[]): void {
    for (const validator of [validators].flat()) this.accessor().async.delete(validator);
  }

  private accessor(): AccessorValidators {
    const node = this[NODE];
    const invalidate = (): void => node.invalidate();
    return (node.control.accessor ??= { sync: new Set(), async: new Set(), invalidate });
  }
}

function addRefusals(): void {
  for (const method of REFUSED) {
    Reflect.set(ControlStandIn.prototype, method, function (this: ControlStandIn): never {
      throw readOnlyControlError(this[NODE].place(), method);
    });
  }
}

export function standInFor(node: SignalNode): AbstractControl {
  if (!(REFUSED[0] in ControlStandIn.prototype)) addRefusals();
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- it has what callers read of a control, and refuses the rest
  return new ControlStandIn(node) as unknown as AbstractControl;
}
