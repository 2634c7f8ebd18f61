import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { form, FormField, FormRoot, required } from '@angular/forms/signals';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({
  selector: 'app-root',
  imports: [FormField, FormRoot],
  template: '<form [formRoot]="form"><input [formField]="form.name" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  readonly form = form(signal({ name: '' }), (path) => required(path.name));
}

void bootstrapApplication(App);
