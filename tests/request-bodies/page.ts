// A page that shows any class of any document as a form with a Save button.
import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  createComponent,
  inject,
  signal,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { ModelFormFactory, ModelFormGroup, ModelFormsModule, toJson } from 'ngx-model-forms';
import { modelsFromSchema, SchemaModels, SchemaPolicies } from 'ngx-model-forms/schema';
import { Plan, User } from './user';

@Component({
  selector: 'app-body-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    @if (shown(); as form) {
      <form [formGroup]="form" (ngSubmit)="save(form)">
        <ng-container *modelEditor="form" />
        <model-validation-summary [form]="form" />
        <button type="submit">Save</button>
      </form>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class BodyPage {
  readonly shown = signal<ModelFormGroup<object> | undefined>(undefined);
  saving?: Promise<unknown>;
  sent?: string;
  private readonly factory = inject(ModelFormFactory);

  open(model: object) {
    this.sent = undefined;
    this.shown.set(this.factory.create(model));
  }

  save(form: ModelFormGroup<object>) {
    const nameOfFile = (_: string, value: unknown) => (value instanceof File ? value.name : value);
    this.saving = form.submit((model) => {
      this.sent = JSON.stringify(toJson(model, { omit: ['readOnly', 'hidden'] }), nameOfFile);
    });
  }
}

async function start() {
  const app = await createApplication();
  const hostElement = document.body.appendChild(document.createElement('main'));
  const page = createComponent(BodyPage, { environmentInjector: app.injector, hostElement });
  app.attachView(page.hostView);
  let classes: SchemaModels['classes'] = {};

  const open = async (name: string, plan: Plan) => {
    page.instance.shown.set(undefined);
    app.tick();
    page.instance.open(new classes[name]());
    const user = new User(hostElement, app.injector.get(ApplicationRef), plan);
    await user.openAll();
    return user;
  };

  globalThis['bodies'] = {
    /** Gives the names of the document's classes. */
    load(json: string, beside: Record<string, unknown>, policies: SchemaPolicies) {
      const readFile = (path: string) => beside[path];
      ({ classes } = modelsFromSchema(JSON.parse(json), { ...policies, readFile }));
      return Object.keys(classes);
    },
    async render(name: string, plan: Plan) {
      return (await open(name, plan)).survey();
    },
    async fill(name: string, plan: Plan) {
      const user = await open(name, plan);
      const messages = await user.fillAndSave(async () => {
        await page.instance.saving;
        return page.instance.sent !== undefined;
      });
      return { sent: page.instance.sent, messages };
    },
  };
}

void start();
