import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';

@Component({
  selector: 'app-employee',
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="save()">
      <label>First name <input type="text" formControlName="firstName" /></label>
      @if (showsError('firstName')) {
        <p>Check this field.</p>
      }
      <label>Last name <input type="text" formControlName="lastName" /></label>
      @if (showsError('lastName')) {
        <p>Check this field.</p>
      }
      <label>Email <input type="email" formControlName="email" /></label>
      @if (showsError('email')) {
        <p>Check this field.</p>
      }
      <label>Phone <input type="tel" formControlName="phone" /></label>
      <label>Born <input type="date" formControlName="born" /></label>
      <label>Street <input type="text" formControlName="street" /></label>
      @if (showsError('street')) {
        <p>Check this field.</p>
      }
      <label>City <input type="text" formControlName="city" /></label>
      @if (showsError('city')) {
        <p>Check this field.</p>
      }
      <label>Postcode <input type="text" formControlName="postcode" /></label>
      @if (showsError('postcode')) {
        <p>Check this field.</p>
      }
      <label
        >Country
        <select formControlName="country">
          @for (name of ['Ireland', 'Italy', 'Japan']; track name) {
            <option>{{ name }}</option>
          }
        </select></label
      >
      @if (showsError('country')) {
        <p>Check this field.</p>
      }
      <label
        >Team
        <select formControlName="team">
          @for (name of ['Sales', 'Support']; track name) {
            <option>{{ name }}</option>
          }
        </select></label
      >
      <label>Start <input type="date" formControlName="start" /></label>
      @if (showsError('start')) {
        <p>Check this field.</p>
      }
      <label>Hours <input type="number" formControlName="hours" /></label>
      @if (showsError('hours')) {
        <p>Check this field.</p>
      }
      <label>Salary <input type="number" formControlName="salary" /></label>
      <label>Remote <input type="checkbox" formControlName="remote" /></label>
      <label>Notes <textarea formControlName="notes"></textarea></label>
      <button>Save</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EmployeePage {
  private readonly http = inject(HttpClient);
  protected readonly form = inject(FormBuilder).group({
    firstName: ['', [Validators.required]],
    lastName: ['', [Validators.required]],
    email: ['', [Validators.required, Validators.email]],
    phone: '',
    born: '',
    street: ['', [Validators.required]],
    city: ['', [Validators.required]],
    postcode: ['', [Validators.required]],
    country: ['', [Validators.required]],
    team: '',
    start: ['', [Validators.required]],
    hours: [0, [Validators.required, Validators.min(0), Validators.max(60)]],
    salary: 0,
    remote: false,
    notes: '',
  });

  protected showsError(name: string): boolean {
    const control = this.form.get(name);
    return !!control?.touched && control.invalid;
  }

  protected save(): void {
    this.form.markAllAsTouched();
    if (this.form.valid) this.http.put('/api/employees/1', this.form.value).subscribe();
  }
}
