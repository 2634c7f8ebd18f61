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
      @for (it of toggles; track it) {
        <label class="switch" [lang]="it.name === 'lang' ? it.value : 'en'">
          <input
            #box
            type="checkbox"
            role="switch"
            [checked]="switches.get(it.name) === it.value"
            (change)="switches.set(it.name, box.checked ? it.value : null)"
          />
          {{ it.label }}
        </label>
      }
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
  protected readonly toggles = [
    { label: 'Material', name: 'ui', value: 'material' },
    { label: 'Bootstrap', name: 'ui', value: 'bootstrap' },
    { label: 'Right to left', name: 'dir', value: 'rtl' },
    { label: 'Deutsch', name: 'lang', value: 'de' },
  ] as const;
  protected readonly switches = inject(Switches);
}
