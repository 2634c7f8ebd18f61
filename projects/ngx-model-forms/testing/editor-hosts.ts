import { ChangeDetectionStrategy, Component, Directive, input } from '@angular/core';
import { FormControl } from '@angular/forms';
import { ModelField, ModelFormGroup, ModelFormsModule } from 'ngx-model-forms';
import { FORM_DIRECTIVES } from './back-end';

@Directive()
export class Editor {
  readonly field = input.required<ModelField>();
}

@Component({
  selector: 'model-test-target',
  imports: [FORM_DIRECTIVES, ModelFormsModule],
  template: `
    <form [formGroup]="form()">
      <small *modelEditor="target(); hint: hint(); let field">({{ field.label() }})</small>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Target {
  readonly form = input.required<ModelFormGroup<object>>();
  readonly target = input.required<string | FormControl | null>();
  readonly hint = input<string>();
}

@Component({
  selector: 'model-test-display',
  imports: [ModelFormsModule],
  template: '<ng-container *modelDisplay="model()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DisplayHost {
  readonly model = input.required<object>();
}
