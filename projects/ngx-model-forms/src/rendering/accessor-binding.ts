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
  OnInit,
  signal,
  untracked,
} from '@angular/core';
import {
  AbstractControl,
  ControlValueAccessor,
  NG_VALUE_ACCESSOR,
  NgControl,
} from '@angular/forms';
import { isObject, sameValue } from 'ngx-model-forms/private';
import { asData } from '../field/field-value';
import { labelling } from './accessor-labelling';
import { addAccessorValidators } from './accessor-validators';
import { ValueBridge } from './binding';
import { ENCLOSING } from '../field/scope';
import { notAnEditorError } from './errors';
import { signalAccessorOf } from './signal-control';

function isAccessor(candidate: unknown): candidate is ControlValueAccessor {
  return isObject(candidate) && !!candidate['writeValue'];
}

/**
 * Sits on a component that has no `field` input, in place of `[formControl]`. It is an `NgControl`
 * because many such components inject one to register themselves or to read errors.
 */
@Directive({
  providers: [{ provide: NgControl, useExisting: forwardRef(() => AccessorBinding) }],
  host: {
    '[class.ng-valid]': 'node.status === "VALID"',
    '[class.ng-invalid]': 'node.status === "INVALID"',
    '[class.ng-pending]': 'node.status === "PENDING"',
    '[class.ng-touched]': 'node.touched',
    '[class.ng-untouched]': '!node.touched',
    '[class.ng-dirty]': 'node.dirty',
    '[class.ng-pristine]': '!node.dirty',
  },
})
export class AccessorBinding extends NgControl implements OnInit {
  private readonly field = inject(ENCLOSING).field;
  protected readonly node = this.field.node;
  private readonly ownInjector = inject(Injector);
  private readonly lifetime = inject(DestroyRef);

  private readonly writes = computed(() => this.node.input.writes);
  private readonly isUneditable = computed(() => this.field.disabled() || this.field.readOnly());
  /**
   * Grows each time the component reports a value. A value that the form refuses changes no other
   * signal, and must still be written back.
   */
  private readonly reports = signal(0);
  /** What the component holds, because it was given that or has reported it. */
  private inComponent?: { readonly value: unknown; readonly writes: number };
  /** Set while the form takes a value that the component has reported. */
  private reporting?: { readonly value: unknown };
  /**
   * Set while this directive calls the component. A value that the component reports then is not
   * the user's.
   */
  private telling = false;
  /** Until the component has been rendered, no user can have acted on it. */
  private rendered = false;
  /** Set where the component holds something else than the field's value. */
  private bridge?: ValueBridge;
  private start?: () => void;

  override name = this.node.key;

  // Angular 22 compiles no directive that inherits the constructor of `NgControl`.
  constructor() {
    super();
  }

  override get path(): string[] {
    return untracked(() => this.node.path().map(String));
  }

  override get control(): AbstractControl {
    return this.node.control;
  }

  /** As with `[formControl]`, the component has had its inputs and `ngOnInit` before its first value. */
  ngOnInit(): void {
    untracked(() => this.start?.());
  }

  override viewToModelUpdate(value: unknown): void {
    if (this.bridge) this.bridge.enter(value);
    else this.field.setValue(value);
  }

  connect(ref: ComponentRef<unknown>, bridge: ValueBridge | undefined): void {
    const { field, node } = this;
    const own = this.ownAccessorOf(ref);
    const accessor = own ?? signalAccessorOf(ref, field);
    if (!accessor) throw notAnEditorError(node.place());
    this.bridge = bridge;
    this.valueAccessor = accessor;
    const changeDetector = ref.injector.get(ChangeDetectorRef);
    const showValue = (): void => {
      if (this.write(accessor)) changeDetector.markForCheck();
    };

    this.tell(() =>
      accessor.registerOnChange((value: unknown) => untracked(() => this.take(value))),
    );
    accessor.registerOnTouched(() => {
      if (!this.telling) field.markAsTouched();
    });
    // A Signal Forms control may read its value as it starts.
    if (!own) showValue();
    this.start = showValue;
    this.follow(() => {
      this.reports();
      this.writes();
      this.shownValue();
      if (this.inComponent) showValue();
    });
    this.follow(() => {
      const isUneditable = this.isUneditable();
      field.disabled();
      this.tell(() => accessor.setDisabledState?.(isUneditable));
      changeDetector.markForCheck();
    });
    this.follow(() => {
      this.name = node.key;
    });
    afterNextRender(
      () => {
        this.rendered = true;
        // Only now does the component have all its elements and ids.
        this.follow(labelling(field, ref.location.nativeElement, this.lifetime));
      },
      { injector: this.ownInjector },
    );
    addAccessorValidators(node, { injector: ref.injector, lifetime: this.lifetime, showValue });
  }

  /**
   * The component's `ControlValueAccessor`. A component may set itself on its `NgControl`, provide
   * itself, or only have the methods.
   */
  ownAccessorOf({ injector, instance }: ComponentRef<unknown>): ControlValueAccessor | undefined {
    const accessor =
      this.valueAccessor ?? injector.get(NG_VALUE_ACCESSOR, null, { self: true })?.[0] ?? instance;
    return isAccessor(accessor) ? accessor : undefined;
  }

  private shownValue(): unknown {
    return this.bridge ? this.bridge.value() : this.field.value();
  }

  private follow(run: () => void): void {
    effect(run, { injector: this.ownInjector });
  }

  private tell(work: () => void): void {
    const wasTelling = this.telling;
    this.telling = true;
    try {
      untracked(work);
    } finally {
      this.telling = wasTelling;
    }
  }

  /** Gives the component the field's value, unless it has that. Returns whether it did. */
  private write(accessor: ControlValueAccessor): boolean {
    const value = this.shownValue();
    const writes = this.writes();
    const { inComponent, reporting } = this;
    if (inComponent && Object.is(inComponent.value, value) && inComponent.writes === writes)
      return false;
    if (reporting && sameValue(reporting.value, value)) return false;
    this.inComponent = { value, writes };
    this.reporting = undefined;
    this.tell(() => accessor.writeValue(value));
    return true;
  }

  /** Takes what the component reports. Unless the form changes it, it is not written back. */
  private take(value: unknown): void {
    // Before its first value, a component can only report its own blank.
    if (this.telling || !this.inComponent || this.isEcho(value)) return;
    const staysPristine = !this.rendered && !this.node.dirty;
    this.reporting = { value };
    try {
      this.viewToModelUpdate(value);
      if (staysPristine) this.node.setDirty(false);
    } finally {
      this.reporting = undefined;
      const isTaken = sameValue(this.shownValue(), value);
      this.inComponent = { value: isTaken ? this.shownValue() : value, writes: this.writes() };
      this.reports.update((count) => count + 1);
    }
  }

  /**
   * Whether a reported value is only the one that the component was given. Some report that a
   * moment later, which must not make the form dirty.
   */
  private isEcho(value: unknown): boolean {
    const { node } = this;
    const mayBeChangedInPlace =
      this.rendered &&
      !(this.bridge && this.field.metadata.options) &&
      node.kind === 'value' &&
      isObject(value);
    if (mayBeChangedInPlace || node.dirty || node.input.uncommitted) return false;
    const inComponent = this.bridge ? this.bridge.value() : asData(node, node.snapshot());
    return sameValue(value ?? null, inComponent ?? null);
  }
}
