import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { withFormlyBootstrap } from '@ngx-formly/bootstrap';
import { FormlyForm, provideFormlyCore } from '@ngx-formly/core';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, FormlyForm],
  template: '<form [formGroup]="form"><formly-form [form]="form" [fields]="fields" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  readonly form = new FormGroup({});
  readonly fields = [{ key: 'name', type: 'input', props: { label: 'Name', required: true } }];
}

void bootstrapApplication(App, { providers: [provideFormlyCore(withFormlyBootstrap())] });
