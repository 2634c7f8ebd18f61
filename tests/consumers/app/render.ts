import { Provider } from '@angular/core';
import {
  bootstrapApplication,
  BootstrapContext,
  provideClientHydration,
} from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { Page } from './page';

export function renderer(own: Provider[]) {
  const providers = [
    provideClientHydration(),
    provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Server }])),
    own,
  ];
  return (context: BootstrapContext) => bootstrapApplication(Page, { providers }, context);
}
