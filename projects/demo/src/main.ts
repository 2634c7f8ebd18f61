import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import { inject, provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withRouterConfig } from '@angular/router';
import { provideModelForms, withLocale, withMessages, withTranslator } from 'ngx-model-forms';
import { standInServer } from './cases/server/stand-in';
import { App } from './shell/app';
import { CaseFrame } from './shell/case-frame';
import { CASES } from './shell/catalogue';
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
