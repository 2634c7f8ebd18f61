import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { required, RxFormBuilder, RxReactiveFormsModule } from '@rxweb/reactive-form-validators';

class Person {
  @required() name = '';
}

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, RxReactiveFormsModule],
  template: '<form [formGroup]="form"><input formControlName="name" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  readonly form = inject(RxFormBuilder).formGroup(new Person());
}

void bootstrapApplication(App);
