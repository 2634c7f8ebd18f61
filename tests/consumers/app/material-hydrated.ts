import { provideModelForms } from 'ngx-model-forms';
import { withMaterialEditors } from 'ngx-model-forms/material';
import { hydrate } from './hydrate';

hydrate(provideModelForms(withMaterialEditors()));
