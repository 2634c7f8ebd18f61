import { inject } from '@angular/core';
import {
  FloatLabelType,
  MAT_FORM_FIELD_DEFAULT_OPTIONS,
  SubscriptSizing,
} from '@angular/material/form-field';

/** The options that the editors bind on a `<mat-form-field>`, which takes the app's others by itself. */
export interface FieldDefaults {
  readonly floatLabel: FloatLabelType;
  readonly subscriptSizing: SubscriptSizing;
}

/** The app's `MAT_FORM_FIELD_DEFAULT_OPTIONS`. Without them, messages take the room that they need. */
export function injectFieldDefaults(): FieldDefaults {
  const options = inject(MAT_FORM_FIELD_DEFAULT_OPTIONS, { optional: true });
  return {
    floatLabel: options?.floatLabel ?? 'auto',
    subscriptSizing: options?.subscriptSizing ?? 'dynamic',
  };
}
