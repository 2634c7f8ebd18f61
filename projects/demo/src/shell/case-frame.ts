import { Directionality } from '@angular/cdk/bidi';
import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  Injector,
  input,
  resource,
  signal,
  Type,
  untracked,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { provideModelForms } from 'ngx-model-forms';
import type { Case } from './catalogue';
import { Demo } from './demo';
import { putOn } from './looks';
import { SourcePanel } from './source-panel';
import { Switches } from './switches';
import { ValuePanel } from './value-panel';

/** One example: its source, its live form and its value, side by side. */
@Component({
  selector: 'app-case-frame',
  imports: [SourcePanel, ValuePanel],
  template: `
    <h1>{{ entry().title }}</h1>
    <p class="lead">{{ entry().lead }}</p>
    <div class="panels" [class.wide]="entry().wide">
      <app-source-panel [entry]="entry()" />
      <div class="panel">
        <div class="panel-head"><h2>Live</h2></div>
        <div class="live" [lang]="switches.language()"><ng-container #stage /></div>
      </div>
      @if (demo(); as demo) {
        <app-value-panel [demo]="demo" />
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CaseFrame {
  readonly entry = input.required<Case>();
  readonly page = input.required<Type<unknown>>();

  protected readonly switches = inject(Switches);
  protected readonly demo = signal<Demo | undefined>(undefined);
  private readonly stage = viewChild.required('stage', { read: ViewContainerRef });
  private readonly features = resource({
    params: () => ({ ui: this.switches.ui(), rightToLeft: this.switches.rightToLeft() }),
    loader: ({ params }) => putOn(params),
  });

  constructor() {
    const parent = inject(Injector);
    effect((onCleanup) => {
      const [page, features, stage] = [this.page(), this.features.value(), this.stage()];
      if (!features) return;
      untracked(() => {
        // Material reads the page's direction when this is made.
        const direction = { provide: Directionality, useClass: Directionality };
        const providers = [Demo, direction, provideModelForms(...features)];
        const injector = Injector.create({ parent, providers });
        const shown = stage.createComponent(page, { injector });
        this.demo.set(injector.get(Demo));
        onCleanup(() => {
          shown.destroy();
          injector.destroy();
        });
      });
    });
  }

  mayLeave(): boolean {
    return this.demo()?.mayLeave() ?? true;
  }
}
