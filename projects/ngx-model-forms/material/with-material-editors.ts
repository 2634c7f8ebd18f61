import { lazy, ModelFormsFeature, withClasses, withEditors } from 'ngx-model-forms';
// eslint-disable-next-line no-restricted-imports -- they only put together what an app could provide one by one
import { combined, withDefaultErrorVisibility } from 'ngx-model-forms/private/core';
import { MaterialBooleanEditor } from './boolean-editor';
import { MaterialChoiceGroupEditor } from './choice-group-editor';
import { MaterialClassEditor } from './class-editor';
import { MaterialDictionaryEditor } from './dictionary-editor';
import { byErrorStateMatcher } from './error-state';
import { MaterialSearchEditor } from './search-editor';
import { MaterialSelectEditor } from './select-editor';
import { MaterialDateEditor, MaterialTextEditor } from './text-editors';

/** Material has no component for these, so the stylesheet gives the library's own its look. */
const IN_MATERIAL_LOOK = {
  'mf-file-box': 'mf-material-look',
  'mf-display': 'mf-material-look',
};

/**
 * Replaces the built-in editors with Angular Material's, and gives files and displays its look. A
 * table gets Material cells. Errors show as the `ErrorStateMatcher` says.
 */
export function withMaterialEditors(): ModelFormsFeature {
  const editors = withEditors({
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
    suggest: MaterialSearchEditor,
    json: lazy(async () => (await import('./lazy-editors')).MaterialJsonEditor),
    anyOf: lazy(async () => (await import('./lazy-editors')).MaterialAnyOfEditor),
    dictionary: MaterialDictionaryEditor,
    classRadio: MaterialClassEditor,
    classSelect: MaterialClassEditor,
  });
  return combined(
    editors,
    withClasses(IN_MATERIAL_LOOK),
    withDefaultErrorVisibility(byErrorStateMatcher),
  );
}
