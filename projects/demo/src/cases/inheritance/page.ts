import {
  ChangeDetectionStrategy,
  Component,
  inject,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ModelFormFactory,
  ModelFormsModule,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { Person, Receiver, Sender } from './model';

@Component({
  selector: 'app-inheritance-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    @for (party of parties; track party) {
      @let form = party.form;
      <form
        [formGroup]="form"
        [attr.aria-label]="party.title"
        (ngSubmit)="form.submit(demo.save)"
      >
        <h3>{{ demo.t(party.title) }}</h3>
        <ng-container *modelEditor="form" />
        <model-validation-summary [form]="form" />
        <button class="primary">
          {{ demo.t('Save') }}
        </button>
      </form>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InheritancePage {
  protected readonly demo = inject(Demo);
  private readonly factory = inject(ModelFormFactory);
  protected readonly parties = [
    {
      title: 'Sender',
      form: this.demo.watch(
        this.factory.create<Person>(new Sender()),
      ),
    },
    {
      title: 'Receiver',
      form: this.demo.watch(
        this.factory.create<Person>(new Receiver()),
      ),
    },
  ];
}
