import {
  afterRenderEffect,
  computed,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { MatInput } from '@angular/material/input';
import { MatSelect } from '@angular/material/select';
import { EditorLayout, ModelField } from 'ngx-model-forms';
import { showStepErrors } from './step-errors';

/** What the editors inside a `<mat-form-field>` share. */
@Directive({ host: { class: 'mf-material' } })
export abstract class FormFieldEditor {
  static readonly layout: EditorLayout = 'complete';
  readonly field = input.required<ModelField>();

  protected readonly errors = computed(() => {
    const field = this.field();
    return !field.bare && field.invalid() ? field.messages().join(' ') : '';
  });

  protected readonly hint = computed(() => {
    const field = this.field();
    const pending = field.pending() ? field.text('pending', 'Checking…') : '';
    return field.bare ? '' : [field.description(), ...field.messages(), pending].join(' ').trim();
  });

  /** Material drops the hint while an error shows, so the help then goes below the field. */
  protected readonly helpBelow = computed(() => !!this.errors() && !!this.field().description());

  constructor() {
    showStepErrors();
  }
}

/** Tells a Material control what `[formControl]` would, without its cost on first render. */
@Directive({ selector: '[modelMaterialState]' })
export class MaterialState {
  readonly modelMaterialState = input.required<ModelField>();

  constructor() {
    const control =
      inject(MatInput, { self: true, optional: true }) ?? inject(MatSelect, { self: true });
    const element: HTMLElement = inject(ElementRef).nativeElement;
    effect(() => {
      const field = this.modelMaterialState();
      field.value();
      control.errorState = field.invalid();
      control.stateChanges.next();
    });
    // Material leaves aria-invalid off an empty required input, even while it shows the error.
    afterRenderEffect(() => {
      const field = this.modelMaterialState();
      field.value();
      element.setAttribute('aria-invalid', String(field.invalid()));
    });
  }
}
