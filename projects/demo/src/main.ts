import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import { inject, provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withRouterConfig } from '@angular/router';
import { provideModelForms, withLocale, withMessages, withTranslator } from 'ngx-model-forms';
import { App } from './shell/app';
import { CaseFrame } from './shell/case-frame';
import { CASES } from './shell/catalogue';
import { standInServer } from './shell/stand-in';
import { Switches } from './shell/switches';

void bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideHttpClient(withFetch(), withInterceptors([standInServer])),
    provideRouter(
      [
        ...CASES.map((entry) => ({
          path: entry.path,
          title: `${entry.title} · ngx-model-forms`,
          component: CaseFrame,
          data: { entry },
          canDeactivate: [(frame: CaseFrame) => frame.mayLeave()],
          resolve: { page: entry.load },
        })),
        { path: '**', redirectTo: CASES[0].path },
      ],
      withComponentInputBinding(),
      withRouterConfig({ defaultQueryParamsHandling: 'merge' }),
    ),
    provideModelForms(
      withLocale(() => inject(Switches).language()),
      withMessages(() => inject(Switches).messages()),
      withTranslator((text) => inject(Switches).translate(text)),
    ),
  ],
});
