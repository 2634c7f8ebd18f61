import { provideModelForms } from 'ngx-model-forms';
import { withMaterialEditors } from 'ngx-model-forms/material';
import { renderer } from './render';

export default renderer(provideModelForms(withMaterialEditors()));
