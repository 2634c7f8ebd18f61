import { createApplication } from '@angular/platform-browser';
import { runnerOf } from '../src/work';
import { SIGNAL_FORMS_WORKS } from './works';

// This page is built with Angular 22. scripts/bench.mjs drives it through `window.bench`.
void createApplication().then((app) =>
  Object.assign(window, { bench: runnerOf(SIGNAL_FORMS_WORKS, app) }),
);
