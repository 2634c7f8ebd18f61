import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
} from '@angular/core';
import {
  ModelField,
  ModelFormsModule,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import type { Person, Sender } from './model';

@Component({
  selector: 'app-person-editor',
  imports: [ModelFormsModule],
  template: `
    <div><ng-container *modelEditor="'fullName'" /></div>
    <div><ng-container *modelEditor="'phone'" /></div>
  `,
  host: { class: 'pair' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PersonEditor {
  readonly field = input.required<ModelField<Person>>();
}

/** Its own control goes to the next editor in the order, which is PersonEditor. */
@Component({
  selector: 'app-sender-editor',
  imports: [ModelFormsModule],
  template: `
    <p class="note">
      {{ demo.t('The sender pays the postage.') }}
    </p>
    <ng-container *modelEditor="field().control" />
    <ng-container
      *modelEditor="field().control.controls.accountNumber"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SenderEditor {
  readonly field = input.required<ModelField<Sender>>();
  protected readonly demo = inject(Demo);
}
