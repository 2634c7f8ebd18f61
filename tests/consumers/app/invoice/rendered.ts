import { provideHttpClient } from '@angular/common/http';
import {
  bootstrapApplication,
  BootstrapContext,
  provideClientHydration,
} from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { InvoicePage } from './page';

const providers = [
  provideClientHydration(),
  provideHttpClient(),
  provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Server }])),
];

export default (context: BootstrapContext) =>
  bootstrapApplication(InvoicePage, { providers }, context);
