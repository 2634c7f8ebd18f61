import { bootstrapApplication } from '@angular/platform-browser';
import { provideModelForms } from 'ngx-model-forms';
import { withMaterialEditors } from 'ngx-model-forms/material';
import { Page } from './page';

void bootstrapApplication(Page, { providers: [provideModelForms(withMaterialEditors())] });
