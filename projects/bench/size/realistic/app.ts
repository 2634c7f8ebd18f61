// An app with what most have already: the router, HttpClient, control flow, pipes and an effect.
import { CurrencyPipe, DatePipe } from '@angular/common';
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, effect, inject, Provider } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { bootstrapApplication, Title } from '@angular/platform-browser';
import { provideRouter, Route, RouterLink, RouterOutlet } from '@angular/router';

interface Row {
  readonly id: number;
  readonly name: string;
  readonly start: string;
  readonly salary: number;
}

@Component({
  selector: 'app-employees',
  imports: [CurrencyPipe, DatePipe, RouterLink],
  template: `
    @if (rows(); as rows) {
      @for (row of rows; track row.id) {
        <p [class.odd]="$odd">
          <a [routerLink]="['edit', row.id]">{{ row.name }}</a>
          {{ row.start | date }} {{ row.salary | currency }}
        </p>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Employees {
  protected readonly rows = toSignal(inject(HttpClient).get<Row[]>('/api/employees'));

  constructor() {
    const title = inject(Title);
    effect(() => title.setTitle(`${this.rows()?.length ?? 0} employees`));
  }
}

@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: '<router-outlet />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {}

/** Starts the app, with a route for the page that has the form. */
export function start(formPage: Route, providers: Provider[] = []): void {
  const routes = [
    { path: '', component: Employees },
    { path: 'edit/:id', ...formPage },
  ];
  void bootstrapApplication(App, {
    providers: [provideRouter(routes), provideHttpClient(), providers],
  });
}
