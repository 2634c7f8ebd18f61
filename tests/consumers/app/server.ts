import { isMainModule } from '@angular/ssr/node';
import { serve } from './serve';

if (isMainModule(import.meta.url)) serve();
