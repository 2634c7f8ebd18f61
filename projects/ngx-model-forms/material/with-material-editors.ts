import { ModelFormsFeature, withEditors } from 'ngx-model-forms';
import { MaterialBooleanEditor } from './boolean-editor';
import { MaterialChoiceGroupEditor } from './choice-group-editor';
import { MaterialDictionaryEditor } from './dictionary-editor';
import { MaterialSearchEditor } from './search-editor';
import { MaterialSelectEditor } from './select-editor';
import { MaterialDateEditor, MaterialTextEditor } from './text-editors';

/** Replaces the built-in editors with Angular Material's. Files keep the native input, and a table gets Material cells. */
export function withMaterialEditors(): ModelFormsFeature {
  return withEditors({
    text: MaterialTextEditor,
    multiline: MaterialTextEditor,
    password: MaterialTextEditor,
    email: MaterialTextEditor,
    tel: MaterialTextEditor,
    url: MaterialTextEditor,
    number: MaterialTextEditor,
    integer: MaterialTextEditor,
    currency: MaterialTextEditor,
    percent: MaterialTextEditor,
    time: MaterialTextEditor,
    datetime: MaterialTextEditor,
    date: MaterialDateEditor,
    boolean: MaterialBooleanEditor,
    checkbox: MaterialBooleanEditor,
    select: MaterialSelectEditor,
    multiselect: MaterialSelectEditor,
    radio: MaterialChoiceGroupEditor,
    checkboxes: MaterialChoiceGroupEditor,
    search: MaterialSearchEditor,
    tags: MaterialSearchEditor,
    dictionary: MaterialDictionaryEditor,
  });
}
