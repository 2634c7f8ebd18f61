import { Component, inject, Injector, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ReactiveFormsModule } from '@angular/forms';
import { ModelFormsModule, Options, provideModelForms } from 'ngx-model-forms';
import { ModelFormFactory } from 'ngx-model-forms/reactive';
import { Login, Person, Receiver, Sender } from './people';
import { Team } from './team';

const hasAsked = signal(false);

function offered() {
  hasAsked.set(true);
  return ['a'];
}

class Pick {
  @Options(offered, { strict: true }) choice = 'a';
}

export const TEMPLATE = `
  @for (form of forms; track form) {
    <form class="person" [formGroup]="form" (ngSubmit)="form.submit(save)">
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button>Save</button>
    </form>
  }
  <output>{{ saved() }}</output>
  <form class="team" [formGroup]="team"><ng-container *modelEditor="team" /></form>
  <pre>{{ show(team.value) }}</pre>
  <button type="button" (click)="login.controls.password.setValue('x')">Mistype</button>
  <span class="status">{{ status() }}</span>
  <span class="pick">{{ pick.status }} {{ hasAsked() }}</span>
  <span class="scope">{{ hasOwnFactory }}</span>
  <ng-container *modelDisplay="shown" />
  <model-table [items]="[shown]" />
`;

export class PageState {
  private readonly factory = inject(ModelFormFactory);
  readonly forms = [new Sender(), new Receiver()].map((it) => this.factory.create<Person>(it));
  readonly team = this.factory.create(new Team());
  readonly login = this.factory.create(new Login());
  readonly status = toSignal(this.login.controls.again.statusChanges);
  readonly pick = this.factory.create(new Pick());
  private readonly scope = Injector.create({
    providers: provideModelForms(),
    parent: inject(Injector),
  });
  readonly hasOwnFactory = this.scope.get(ModelFormFactory) !== this.factory;
  readonly hasAsked = hasAsked;
  readonly shown = new Team();
  readonly saved = signal('');
  readonly show = JSON.stringify;
  readonly save = (person: Person) =>
    this.saved.set(`${person instanceof Sender ? 'Sender' : 'Receiver'} ${JSON.stringify(person)}`);
}

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: TEMPLATE,
})
export class Page extends PageState {}
