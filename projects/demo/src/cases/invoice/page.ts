import { HttpClient } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ReactiveFormsModule } from '@angular/forms';
import {
  fromJson,
  ModelFormFactory,
  ModelFormsModule,
  rebase,
  toJson,
} from 'ngx-model-forms';
import { firstValueFrom } from 'rxjs';
import { Demo } from '../../shell/demo';
import { Invoice } from './model';

const URL = 'api/invoices/1';

@Component({
  selector: 'app-invoice-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="form.submit(save)">
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button
        class="primary"
        [attr.aria-busy]="form.submitting()"
      >
        {{ demo.t('Save') }}
      </button>
    </form>
  `,
  host: { '(window:beforeunload)': 'warn($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InvoicePage {
  protected readonly demo = inject(Demo);
  private readonly http = inject(HttpClient);
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new Invoice()),
  );

  constructor() {
    this.http
      .get(URL)
      .pipe(takeUntilDestroyed())
      .subscribe((json) =>
        this.form.load(fromJson(Invoice, json)),
      );
    // The route's canDeactivate asks this.
    this.demo.mayLeave = () =>
      !this.form.hasChanges() ||
      confirm(this.demo.t('Leave without saving?'));
  }

  protected readonly save = async (
    sent: Invoice,
  ): Promise<void> => {
    // `rebase` needs `sent` as it was, with its file.
    const invoice = Object.assign(new Invoice(), sent);
    if (sent.attachment instanceof File) {
      invoice.attachment = await this.upload(
        sent.attachment,
      );
    }
    const json = await firstValueFrom(
      this.http.put(URL, toJson(invoice)),
    );
    this.demo.save(json);
    rebase(this.form, fromJson(Invoice, json), {
      from: sent,
    });
  };

  protected warn(event: Event): void {
    if (this.form.hasChanges()) event.preventDefault();
  }

  private async upload(file: File): Promise<string> {
    const sent = this.http.post<{ name: string }>(
      'api/files',
      file,
    );
    return (await firstValueFrom(sent)).name;
  }
}
