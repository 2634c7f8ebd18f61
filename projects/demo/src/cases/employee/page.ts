import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  fromJson,
  ModelFormFactory,
  ModelFormsModule,
  rebase,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { Employee } from './model';
import { RECORD, Role } from './services';

@Component({
  selector: 'app-employee-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <label class="switch">
      <input
        #payroll
        type="checkbox"
        [checked]="role.isPayroll()"
        (change)="role.isPayroll.set(payroll.checked)"
      />
      {{ demo.t('I work in payroll') }}
    </label>
    <div class="buttons">
      <button
        #toggle
        type="button"
        (click)="
          isEditing() ? cancel() : isEditing.set(true)
        "
      >
        {{ demo.t(isEditing() ? 'Cancel' : 'Edit') }}
      </button>
    </div>

    @if (isEditing()) {
      <form
        [formGroup]="form"
        (ngSubmit)="form.submit(save)"
      >
        <ng-container
          *modelEditor="form; labels: { consent }"
        />
        <model-validation-summary [form]="form" />
        <button class="primary">
          {{ demo.t('Save') }}
        </button>
      </form>
    } @else {
      <ng-container
        *modelDisplay="employee(); headingLevel: 3"
      />
    }

    <ng-template #consent>
      {{ demo.t('I accept the') }}
      <a href="files/privacy.txt" target="_blank">{{
        demo.t('privacy notice')
      }}</a>
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EmployeePage {
  protected readonly demo = inject(Demo);
  protected readonly role = inject(Role);
  protected readonly isEditing = signal(false);
  protected readonly employee = signal(
    fromJson(Employee, RECORD),
  );
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(this.employee()),
  );
  private readonly toggle =
    viewChild.required<ElementRef<HTMLElement>>('toggle');

  protected readonly save = (sent: Employee): void => {
    this.demo.save(sent);
    this.employee.set(sent);
    rebase(this.form, sent, { from: sent });
    this.isEditing.set(false);
    this.toggle().nativeElement.focus();
  };

  protected cancel(): void {
    this.form.reset();
    this.isEditing.set(false);
  }
}
