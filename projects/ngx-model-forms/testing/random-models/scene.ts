import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  EnvironmentInjector,
  input,
  Type,
} from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { FormGroup } from '@angular/forms';
import {
  injectField,
  ModelEditor,
  ModelField,
  ModelFormGroup,
  ModelFormOptions,
  ModelValidationSummary,
  rebase,
} from 'ngx-model-forms';
import { FORM_DIRECTIVES, release } from '../back-end';
import { create, Page } from '../page';
import { Built } from './classes';
import { fromJson } from './injection';

@Component({
  selector: 'model-test-random',
  imports: [FORM_DIRECTIVES, ModelEditor, ModelValidationSummary],
  template: `
    <form [formGroup]="form()">
      <ng-container
        *modelEditor="
          form();
          labels: { name: label, 'items.value': label };
          descriptions: { size: help, 'items.name': help }
        "
      />
      <ng-template #label let-field
        ><b>{{ field.label() }}</b></ng-template
      >
      <ng-template #help><i>Help from a template</i></ng-template>
      <model-validation-summary [form]="form()" />
      <output>{{ form().status }}</output>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class RandomHost {
  readonly form = input.required<FormGroup>();
  readonly field = injectField(this.form);
}

/** Renders a component beside the pages that are open, which TestBed would take off the document. */
export function mount<C>(component: Type<C>, inputs: Record<string, unknown>): Page<C> {
  const ref = createComponent(component, {
    environmentInjector: TestBed.inject(EnvironmentInjector),
    hostElement: document.body.appendChild(document.createElement('div')),
  });
  for (const [name, value] of Object.entries(inputs)) ref.setInput(name, value);
  const fixture = TestBed.runInInjectionContext(() => new ComponentFixture(ref));
  fixture.autoDetectChanges();
  return new Page(fixture);
}

/** Takes away a page that `mount` has shown. */
export function unmount(page: Page) {
  page.fixture.destroy();
  page.element.remove();
}

/** A rendered form of a generated class. */
export class Scene {
  scenario: string | null = null;
  /** Set until the next submit where code may have taken the focus from a box, which was thus never left. */
  mayHoldInput = false;
  /** The classes that the user has changed an object away from. */
  readonly visited = new Set<Built>();

  private constructor(
    readonly built: Built,
    readonly form: ModelFormGroup<object>,
    readonly page: Page<RandomHost>,
    /** The instance that was last loaded, or rebased on. */
    public loaded: object,
    /** The server's JSON for `loaded`. */
    public json: object,
  ) {}

  static async open(built: Built, json: object, options?: ModelFormOptions) {
    const loaded = fromJson<object>(built.type, json, { roundTrip: true });
    const form = create(loaded, options);
    const scene = new Scene(built, form, mount(RandomHost, { form }), loaded, json);
    await scene.settle();
    return scene;
  }

  close() {
    unmount(this.page);
    release(this.form);
  }

  /** Sets `mayHoldInput` if the page has the focus. Call it before code that may take the focus away. */
  noteFocus() {
    this.mayHoldInput ||= this.page.all(':focus').length > 0;
  }

  load(json: object) {
    this.form.load(this.read(json));
  }

  rebase(json: object, from?: object) {
    return rebase(this.form, this.read(json), { from });
  }

  private read(json: object) {
    this.json = json;
    return (this.loaded = fromJson<object>(this.built.type, json, { roundTrip: true }));
  }

  /** Every field, parents first. */
  fields(field: ModelField = this.page.fixture.componentInstance.field()): ModelField[] {
    return [field, ...field.children().flatMap((child) => this.fields(child))];
  }

  /** Waits for renders, checks and searches, and then for what those have started. */
  async settle() {
    const isBusy = () =>
      this.fields().some((it) => it.pending()) || /Loading…|Checking…/.test(this.page.text);
    for (let rounds = 0, quiet = 0; quiet < 2; rounds++) {
      if (rounds > 100) throw new Error('The form does not settle.');
      await this.page.settle();
      quiet = isBusy() ? 0 : quiet + 1;
    }
  }
}
