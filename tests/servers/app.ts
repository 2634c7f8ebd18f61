import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  DataType,
  fromJson,
  List,
  ModelFormFactory,
  ModelFormsModule,
  Options,
  rebase,
  toFormData,
  toJson,
} from 'ngx-model-forms';
import { firstValueFrom } from 'rxjs';

enum Stage {
  Draft,
  InReview,
}

// These have no rules, so that it is the servers that refuse.
class Line {
  productName = '';
  quantity = 1;
  unitPrice = 0;
}

class Order {
  customerName = '';
  @Options(Stage) stage = Stage.Draft;
  @DataType('date') dueOn: Date | null = null;
  @DataType('datetime') pickUpAt: Date | null = null;
  @List(() => Line) orderLines: Line[] = [];
  @DataType('file') scanFile: File | null = null;
}

const URL = '/api/orders/7';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    @if (isLoaded()) {
      <form class="live" [formGroup]="form">
        <ng-container *modelEditor="form" />
        <model-validation-summary [form]="form" />
        <button type="button" (click)="save('PATCH')">Save</button>
        <button type="button" (click)="save('PUT')">Replace</button>
        <button type="button" (click)="save('POST')">Upload</button>
        <output class="value">{{ outcome() }}</output>
      </form>
    }
  `,
})
class App {
  readonly form = inject(ModelFormFactory).create(new Order());
  readonly isLoaded = signal(false);
  readonly outcome = signal('loaded');
  private readonly http = inject(HttpClient);

  constructor() {
    void this.send('GET');
  }

  async save(method: 'PATCH' | 'PUT' | 'POST') {
    const bodies = {
      PATCH: () => toJson(this.form.changes()),
      PUT: () => toJson(this.form.toModel(), { omit: ['empty'] }),
      POST: () => toFormData(this.form.changes(), { paths: 'brackets' }),
    };
    this.outcome.set('');
    const submitted = this.form.submit((sent) => this.send(method, bodies[method](), sent));
    this.outcome.set(await submitted.then(String, ({ status }) => `failed with ${status}`));
  }

  private async send(method: string, body?: object, sent?: Order) {
    if (!location.search.includes('fetch')) {
      return this.load(await firstValueFrom(this.http.request(method, URL, { body })), sent);
    }
    const asJson = { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
    const response = await fetch(URL, {
      method,
      ...(body instanceof FormData ? { body } : asJson),
    });
    return response.ok ? this.load(await response.json(), sent) : response;
  }

  private load(json: unknown, sent?: Order) {
    const order = fromJson(Order, json, { roundTrip: true });
    if (sent) rebase(this.form, order, { from: sent });
    else this.form.load(order);
    this.isLoaded.set(true);
  }
}

void bootstrapApplication(App);
