/**
 * The directives, editors and displays. `ngx-model-forms` exports all of this file, so it lists only
 * public names. Import them from there: any release may change this entry point.
 * @packageDocumentation
 */
export {
  type Addition,
  bindInputs,
  type Choices,
  type DateFormat,
  type TextFormat,
  type EditorLayout,
  injectChoices,
  injectField,
  injectNestedObject,
  injectRows,
  lazy,
  ModelAttributes,
  type ModelField,
  ModelInput,
  ModelOutlet,
  type NestedObject,
  type Rows,
  withEditors,
  withTypeEditor,
} from 'ngx-model-forms/private/fields';
export { ModelDisplay } from './displays/model-display';
export { ModelTable } from './displays/model-table';
export { ModelValidationSummary } from './editors/built-in/model-validation-summary';
export { ModelDescription, ModelErrors, ModelLabel } from './editors/field-parts';
export { ModelEditor, type ModelEditorContext } from './editors/model-editor';
export { ModelFormsModule } from './model-forms-module';
