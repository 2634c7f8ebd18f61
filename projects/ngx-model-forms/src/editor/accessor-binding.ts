import {
  afterNextRender,
  ChangeDetectorRef,
  ComponentRef,
  computed,
  DestroyRef,
  Directive,
  effect,
  forwardRef,
  inject,
  Injector,
  Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import {
  AbstractControl,
  ControlValueAccessor,
  NG_ASYNC_VALIDATORS,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  Validator,
  ValidatorFn,
} from '@angular/forms';
import { hasInput } from '../config/mount';
import { notAnEditorError } from '../errors';
import { ENCLOSING } from './edited-field';
import { ariaOf, attributeWriter } from './field-attributes';

/**
 * Sits on a `ControlValueAccessor` component in place of `[formControl]`. It is an `NgControl`
 * because many such components inject one to register themselves or to read errors.
 */
@Directive({ providers: [{ provide: NgControl, useExisting: forwardRef(() => AccessorBinding) }] })
export class AccessorBinding extends NgControl {
  private readonly field = inject(ENCLOSING).field;
  private readonly ownInjector = inject(Injector);
  private readonly lifetime = inject(DestroyRef);

  override get control(): AbstractControl {
    return this.field.node.control;
  }

  override viewToModelUpdate(value: unknown): void {
    this.field.setValue(value);
  }

  connect(ref: ComponentRef<unknown>): void {
    const { field } = this;
    const accessor =
      this.valueAccessor ??
      ref.injector.get(NG_VALUE_ACCESSOR, null, { self: true })?.[0] ??
      (ref.instance as ControlValueAccessor);
    if (!accessor.writeValue) throw notAnEditorError(field.node.place());
    this.valueAccessor = accessor;

    // What the component itself reported is not written back to it.
    let reported: [value: unknown, writes: unknown] | undefined;
    let writing = false;
    const writes = computed(() => field.state.writes);
    accessor.registerOnChange((value: unknown) => {
      if (writing) return;
      this.viewToModelUpdate(value);
      reported = untracked(() => [field.value(), writes()]);
    });
    accessor.registerOnTouched(() => field.markAsTouched());
    const follow = (run: () => void): unknown => effect(run, { injector: this.ownInjector });
    const write = (work: () => void): void => {
      untracked(work);
      ref.injector.get(ChangeDetectorRef).markForCheck();
    };
    follow(() => {
      const [value, count] = [field.value(), writes()];
      if (reported && reported[0] === value && reported[1] === count) return;
      reported = undefined;
      writing = true;
      write(() => accessor.writeValue(value));
      writing = false;
    });
    follow(() => {
      const locked = field.locked();
      write(() => accessor.setDisabledState?.(locked));
    });
    // Only then does the component have all its elements and ids.
    afterNextRender(() => follow(this.labelling(ref.location.nativeElement)), {
      injector: this.ownInjector,
    });
    this.addValidators(ref.injector);
  }

  /** A lone input stands for the component. Otherwise the component is a named group. */
  private labelling(host: Element): () => void {
    const { field } = this;
    const inputs = host.querySelectorAll('input,select,textarea,[role=switch],[role=checkbox]');
    const target = inputs.length === 1 ? inputs[0] : host;
    if (target.id && host.ownerDocument.getElementById(target.id) === target) {
      // The component needs its own id, so the label points to that.
      field.node.id = target.id;
      field.node.notify('metadata');
    }
    const needsId = !target.id;
    const takesLabel = 'labels' in target && (needsId || target.id === field.id);
    const role = !takesLabel && target === host && !host.getAttribute('role') && 'group';
    const write = attributeWriter(target);
    return () =>
      write({
        ...ariaOf(field),
        id: needsId && field.id,
        role,
        'aria-label': !takesLabel && field.label(),
        // ARIA has no "required" for a group.
        ...(role && { 'aria-required': null }),
      });
  }

  private addValidators(injector: Injector): void {
    const { control } = this;
    const revalidate = (): void => control.updateValueAndValidity();
    const [sync, async] = [NG_VALIDATORS, NG_ASYNC_VALIDATORS].map((token) =>
      ((injector.get(token, null, { self: true }) ?? []) as (Validator | ValidatorFn)[]).map(
        (it) => {
          if (typeof it === 'function') return it;
          it.registerOnValidatorChange?.(() => queueMicrotask(revalidate));
          return (checked: AbstractControl) => it.validate(checked);
        },
      ),
    );
    if (!sync.length && !async.length) return;
    // Not while rendering, which must never change validity.
    const later = (change: 'add' | 'remove'): void =>
      queueMicrotask(() => {
        control[`${change}Validators`](sync);
        control[`${change}AsyncValidators`](async as never);
        control.updateValueAndValidity({ emitEvent: false });
      });
    later('add');
    this.lifetime.onDestroy(() => later('remove'));
  }
}

/** Creates and connects a component that has no `field` input. */
export function createAccessor(
  container: ViewContainerRef,
  component: Type<unknown>,
  injector: Injector,
): ComponentRef<unknown> | undefined {
  if (hasInput(component, 'field')) return undefined;
  const directives = [AccessorBinding];
  const ref = container.createComponent(component, { index: 0, injector, directives });
  ref.injector.get(AccessorBinding).connect(ref);
  return ref;
}
