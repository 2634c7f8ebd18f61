import { httpResource } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  untracked,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ModelFormFactory,
  ModelFormsModule,
} from 'ngx-model-forms';
import {
  codeFromSchema,
  modelsFromSchema,
  SchemaModels,
} from 'ngx-model-forms/schema';
import { parse } from 'yaml';
import { Code } from '../../shell/code';
import { Demo } from '../../shell/demo';

interface Outcome extends SchemaModels {
  readonly code?: string;
  readonly problem?: string;
}

const NOTHING: Outcome = { classes: {}, warnings: [] };

function outcomeOf(text: string): Outcome {
  if (!text.trim()) return NOTHING;
  try {
    const document: unknown = /^\s*\{/.test(text)
      ? JSON.parse(text.trim())
      : parse(text, { merge: true });
    return {
      ...modelsFromSchema(document),
      ...codeFromSchema(document),
    };
  } catch (error) {
    return {
      ...NOTHING,
      problem: String(Object(error).message).split(
        /:?\n/,
      )[0],
    };
  }
}

/** The form and the code for any document. */
@Component({
  selector: 'app-playground',
  imports: [ReactiveFormsModule, ModelFormsModule, Code],
  template: `
    <h3>Your own document</h3>
    <label class="tool">
      OpenAPI, Swagger or JSON Schema, as JSON or YAML
      <textarea
        #box
        rows="8"
        spellcheck="false"
        [value]="text()"
        (input)="text.set(box.value)"
      ></textarea>
    </label>
    <p class="problem" role="status">
      {{ outcome().problem }}
    </p>
    @if (form(); as form) {
      <label class="tool">
        Class
        <select
          #list
          (change)="chosen.set(names()[list.selectedIndex])"
        >
          @for (name of names(); track name) {
            <option [selected]="name === chosen()">
              {{ name }}
            </option>
          }
        </select>
      </label>
      <form
        aria-label="Made at run time"
        [formGroup]="form"
        (ngSubmit)="form.submit(demo.save)"
      >
        <ng-container *modelEditor="form" />
        <model-validation-summary [form]="form" />
        <div class="buttons">
          <button>{{ demo.t('Save') }}</button>
        </div>
      </form>
    }
    @if (outcome().warnings.length; as count) {
      <details>
        <summary>Warnings: {{ count }}</summary>
        <ul class="warnings">
          @for (it of outcome().warnings; track it) {
            <li>
              <code>{{ it.pointer }}</code> {{ it.message }}
            </li>
          }
        </ul>
      </details>
    }
    @if (outcome().code; as code) {
      <details open>
        <summary>Generated code</summary>
        <app-code
          language="typescript"
          tabindex="0"
          role="group"
          aria-label="Generated code"
          [text]="code"
        />
      </details>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Playground {
  protected readonly demo = inject(Demo);
  private readonly factory = inject(ModelFormFactory);
  private readonly sample = httpResource.text(
    () => 'source/openapi/openapi.yaml',
  );

  protected readonly text = linkedSignal(() =>
    this.sample.hasValue() ? this.sample.value() : '',
  );
  protected readonly outcome = computed(() =>
    outcomeOf(this.text()),
  );
  protected readonly names = computed(() =>
    Object.keys(this.outcome().classes),
  );
  protected readonly chosen = linkedSignal<
    string[],
    string
  >({
    source: this.names,
    computation: (names, before) =>
      before && names.includes(before.value)
        ? before.value
        : names[0],
  });
  protected readonly form = computed(() => {
    const Model = this.outcome().classes[this.chosen()];
    return (
      Model &&
      untracked(() => this.factory.create(new Model()))
    );
  });
}
