import { Provider } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { Page } from './page';

export async function hydrate(providers: Provider[]) {
  const app = await bootstrapApplication(Page, {
    providers: [provideClientHydration(), providers],
  });
  await app.whenStable();
  document.body.classList.add('hydrated');
}
