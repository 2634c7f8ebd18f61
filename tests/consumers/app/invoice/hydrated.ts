import { provideHttpClient } from '@angular/common/http';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { InvoicePage } from './page';

bootstrapApplication(InvoicePage, { providers: [provideClientHydration(), provideHttpClient()] })
  .then((app) => app.whenStable())
  .then(() => document.body.classList.add('hydrated'));
