import {
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
} from '@angular/core';
import {
  fromJson,
  ModelFormsModule,
  provideModelForms,
  toJson,
  withDisplays,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { Badges, Count } from './displays';
import { Author, Novelist } from './model';

@Component({
  selector: 'app-displays-page',
  imports: [ModelFormsModule],
  providers: [
    provideModelForms(
      withDisplays({ badges: Badges, count: Count }),
    ),
  ],
  template: `
    @for (author of authors; track author) {
      <article>
        <h3>{{ author.name }}</h3>
        <ng-container *modelDisplay="author" />
        <p class="note">
          {{ demo.t('Number of titles') }}:
          <ng-container
            *modelDisplay="
              author;
              property: 'titles';
              hint: 'count'
            "
          />
        </p>
      </article>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DisplaysPage {
  protected readonly demo = inject(Demo);
  protected readonly authors: Author[] = [
    fromJson(Author, {
      name: 'Homer',
      titles: ['Iliad', 'Odyssey'],
    }),
    fromJson(Novelist, {
      name: 'Jane Austen',
      born: '1775-12-16',
      titles: ['Emma', 'Persuasion', 'Mansfield Park'],
    }),
  ];

  constructor() {
    this.demo.show(
      signal(this.authors.map((author) => toJson(author))),
    );
  }
}
