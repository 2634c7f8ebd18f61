import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import {
  FormControl,
  FormGroup,
  ReactiveFormsModule,
  ValidatorFn,
  Validators,
} from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { Kind, MixedField, OPTIONS, VALUES } from './fields';

const VALIDATORS: Readonly<Record<Kind, ValidatorFn[]>> = {
  text: [Validators.required, Validators.maxLength(20)],
  select: [Validators.required],
  date: [Validators.required],
  money: [Validators.min(0)],
  flag: [],
  detail: [Validators.required],
};

export function handWrittenForm(fields: readonly MixedField[]): FormGroup {
  const controls = Object.fromEntries(
    fields.map(({ name, kind }) => [name, new FormControl(VALUES[kind], VALIDATORS[kind])]),
  );
  for (const { name, previous } of fields.filter(({ kind }) => kind === 'detail')) {
    controls[previous].valueChanges.subscribe((isOn) =>
      isOn ? controls[name].enable() : controls[name].disable(),
    );
  }
  return new FormGroup(controls);
}

/** It has the library's class names, so that the browser has the same styles to lay out. */
@Component({
  selector: 'app-native-mixed',
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form()">
      @for (field of fields(); track field) {
        @let name = field.name;
        @let control = form().controls[name];
        @if (control.enabled) {
          <div class="mf-field">
            <label class="mf-label" [for]="name">{{ name }}</label>
            @switch (field.kind) {
              @case ('select') {
                <select class="mf-input" [id]="name" [formControlName]="name">
                  @for (option of options; track option) {
                    <option [value]="option">{{ option }}</option>
                  }
                </select>
              }
              @case ('date') {
                <input class="mf-input" type="date" [id]="name" [formControlName]="name" />
              }
              @case ('money') {
                <input class="mf-input" type="number" [id]="name" [formControlName]="name" />
              }
              @case ('flag') {
                <input class="mf-checkbox" type="checkbox" [id]="name" [formControlName]="name" />
              }
              @default {
                <input class="mf-input" [id]="name" [formControlName]="name" />
              }
            }
            @if (control.touched && control.invalid) {
              <div class="mf-error">{{ name }} is not valid</div>
            }
          </div>
        }
      }
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NativeMixedPage {
  readonly form = input.required<FormGroup>();
  readonly fields = input.required<readonly MixedField[]>();
  protected readonly options = OPTIONS;
}

@Component({
  selector: 'app-material-mixed',
  imports: [ReactiveFormsModule, MatCheckbox, MatDatepickerModule, MatInputModule, MatSelectModule],
  providers: [provideNativeDateAdapter()],
  template: `
    <form [formGroup]="form()">
      @for (field of fields(); track field) {
        @let name = field.name;
        @switch (field.kind) {
          @case ('select') {
            <mat-form-field>
              <mat-label>{{ name }}</mat-label>
              <mat-select [formControlName]="name">
                @for (option of options; track option) {
                  <mat-option [value]="option">{{ option }}</mat-option>
                }
              </mat-select>
              <mat-error>{{ name }} is not valid</mat-error>
            </mat-form-field>
          }
          @case ('date') {
            <mat-form-field>
              <mat-label>{{ name }}</mat-label>
              <input matInput [matDatepicker]="picker" [formControlName]="name" />
              <mat-datepicker-toggle matIconSuffix [for]="picker" />
              <mat-datepicker #picker />
              <mat-error>{{ name }} is not valid</mat-error>
            </mat-form-field>
          }
          @case ('money') {
            <mat-form-field>
              <mat-label>{{ name }}</mat-label>
              <input matInput type="number" [formControlName]="name" />
              <mat-error>{{ name }} is not valid</mat-error>
            </mat-form-field>
          }
          @case ('flag') {
            <mat-checkbox [formControlName]="name">{{ name }}</mat-checkbox>
          }
          @default {
            @if (form().controls[name].enabled) {
              <mat-form-field>
                <mat-label>{{ name }}</mat-label>
                <input matInput [formControlName]="name" />
                <mat-error>{{ name }} is not valid</mat-error>
              </mat-form-field>
            }
          }
        }
      }
    </form>
  `,
  styles: 'mat-form-field, mat-checkbox { display: block }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialMixedPage extends NativeMixedPage {}
