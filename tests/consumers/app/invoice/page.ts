import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { debounce, FormRoot, validate } from '@angular/forms/signals';
import { fromJson, ModelFormsModule, rebase, toJson } from 'ngx-model-forms';
import { loadModel, modelForm } from 'ngx-model-forms/signals';
import { firstValueFrom } from 'rxjs';
// The test copies the demo's invoice here: the same model that its reactive form has.
import { Invoice } from './demo/model';

const URL = '/api/invoices/1';

@Component({
  selector: 'app-root',
  imports: [FormRoot, ModelFormsModule],
  template: `
    <form [formRoot]="form">
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button [attr.aria-busy]="form().submitting()">Save</button>
    </form>
    <output>{{ invoice().total.toFixed() }}, {{ form().dirty() ? 'unsaved' : 'saved' }}</output>
  `,
  host: { '(window:beforeunload)': 'warn($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InvoicePage {
  private readonly http = inject(HttpClient);
  protected readonly invoice = signal(new Invoice());
  protected readonly form = modelForm(this.invoice, {
    schema: (path) => {
      debounce(path.address.street, 'blur');
      validate(path.address.city, ({ value }) =>
        value() === 'Atlantis' ? { kind: 'unserved', message: 'We do not deliver there.' } : null,
      );
    },
    submission: (sent) => this.save(sent),
  });

  constructor() {
    this.http.get(URL).subscribe((json) => loadModel(this.form, fromJson(Invoice, json)));
  }

  protected warn(event: Event) {
    if (this.form().dirty()) event.preventDefault();
  }

  private async save(sent: Invoice): Promise<void> {
    const invoice = Object.assign(new Invoice(), sent);
    if (sent.attachment instanceof File) {
      const upload = this.http.post<{ name: string }>('/api/files', sent.attachment, {
        params: { name: sent.attachment.name },
      });
      invoice.attachment = (await firstValueFrom(upload)).name;
    }
    const json = await firstValueFrom(this.http.put(URL, toJson(invoice)));
    rebase(this.form, fromJson(Invoice, json), { from: sent });
  }
}
