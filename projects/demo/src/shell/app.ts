import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { CASES } from './catalogue';
import { Switches } from './switches';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <header>
      <a class="brand" routerLink="/"><span aria-hidden="true">&#64;</span>ngx-model-forms</a>
      <label class="switch">
        <input
          #ui
          type="checkbox"
          role="switch"
          [checked]="switches.material()"
          (change)="switches.set('ui', ui.checked ? 'material' : null)"
        />
        Material
      </label>
      <label class="switch" lang="de">
        <input
          #german
          type="checkbox"
          role="switch"
          [checked]="switches.language() === 'de'"
          (change)="switches.set('lang', german.checked ? 'de' : null)"
        />
        Deutsch
      </label>
    </header>
    <nav aria-label="Examples">
      <ol>
        @for (entry of cases; track entry) {
          <li>
            <a [routerLink]="entry.path" routerLinkActive ariaCurrentWhenActive="page">
              {{ entry.title }}
            </a>
          </li>
        }
      </ol>
    </nav>
    <main><router-outlet /></main>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly cases = CASES;
  protected readonly switches = inject(Switches);
}
