import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { FormlyForm } from '@ngx-formly/core';

function optionsOf(names: string[]): { label: string; value: string }[] {
  return names.map((name) => ({ label: name, value: name }));
}

@Component({
  selector: 'app-employee',
  imports: [ReactiveFormsModule, FormlyForm],
  template: `
    <form [formGroup]="form" (ngSubmit)="save()">
      <formly-form [form]="form" [fields]="fields" /><button>Save</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EmployeePage {
  private readonly http = inject(HttpClient);
  protected readonly form = new FormGroup({});
  protected readonly fields = [
    { key: 'firstName', type: 'input', props: { label: 'First name', required: true } },
    { key: 'lastName', type: 'input', props: { label: 'Last name', required: true } },
    {
      key: 'email',
      type: 'input',
      props: { label: 'Email', required: true, type: 'email' },
      validators: { validation: [Validators.email] },
    },
    { key: 'phone', type: 'input', props: { label: 'Phone', type: 'tel' } },
    { key: 'born', type: 'input', props: { label: 'Born', type: 'date' } },
    { key: 'street', type: 'input', props: { label: 'Street', required: true } },
    { key: 'city', type: 'input', props: { label: 'City', required: true } },
    { key: 'postcode', type: 'input', props: { label: 'Postcode', required: true } },
    {
      key: 'country',
      type: 'select',
      props: {
        label: 'Country',
        required: true,
        options: optionsOf(['Ireland', 'Italy', 'Japan']),
      },
    },
    {
      key: 'team',
      type: 'select',
      props: { label: 'Team', options: optionsOf(['Sales', 'Support']) },
    },
    { key: 'start', type: 'input', props: { label: 'Start', required: true, type: 'date' } },
    {
      key: 'hours',
      type: 'input',
      props: { label: 'Hours', required: true, type: 'number', min: 0, max: 60 },
    },
    { key: 'salary', type: 'input', props: { label: 'Salary', type: 'number' } },
    { key: 'remote', type: 'checkbox', props: { label: 'Remote' } },
    { key: 'notes', type: 'textarea', props: { label: 'Notes' } },
  ];

  protected save(): void {
    this.form.markAllAsTouched();
    if (this.form.valid) this.http.put('/api/employees/1', this.form.value).subscribe();
  }
}
