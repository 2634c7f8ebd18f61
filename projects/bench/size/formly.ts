import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { FormlyForm, provideFormlyCore } from '@ngx-formly/core';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, FormlyForm],
  template:
    '<form [formGroup]="form"><formly-form [form]="form" [fields]="fields" /><input formControlName="name" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  readonly form = new FormGroup({});
  readonly fields = [{ key: 'name', props: { required: true } }];
}

void bootstrapApplication(App, { providers: [provideFormlyCore()] });
