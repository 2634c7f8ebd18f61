/**
 * `ModelField`, what builds on a field, and the mounting of editors.
 * It is not API: any release may change it.
 * @packageDocumentation
 */
export { AddButtons } from './editor-parts/add-buttons';
export { injectAfterEdit } from './editor-parts/after-edit';
export { type Checkbox, injectCheckbox } from './editor-parts/checkbox';
export { type ChoiceGroup, injectChoiceGroup } from './editor-parts/choice-group';
export { keepEarlyChoices } from './editor-parts/early-choices';
export { type Choices, finderFor, injectChoices, statusTextOf } from './field/choices/choices';
export { isCheckbox } from './field/choices/is-checkbox';
export { injectKnownChoices } from './field/choices/known-choices';
export {
  askForList,
  loadOptions,
  type OptionsRequest,
  restartable,
} from './field/choices/option-loading';
export { untranslated } from './field/choices/picked-choices';
export { type BuiltIns, type EditorScope } from './field/choosing/editor-choice';
export { checkHintParams, fixedHintOf } from './field/choosing/hint-doubts';
export { type Resolution, resolveComponent, sameResolution } from './field/choosing/resolver';
export { isDisabled, showsNow } from './field/field-state';
export { asData, inAppType, REFUSED } from './field/field-value';
export { FieldText, showTemplate } from './field/field-text';
export { Field, libraryField } from './field/field';
export { attachView } from './field/form-views';
export { injectField, injectFieldFor } from './field/inject-field';
export { ModelAttributes } from './field/model-attributes';
export { type EditorLayout, type ModelField } from './field/model-field';
export { waitsForRelease } from './field/pressing';
export { type Addition, classesOf, rowAdditions, typeLabelOf } from './field/rows/additions';
export { injectNestedObject, type NestedObject } from './field/rows/nested-object';
export { injectRows, type Rows } from './field/rows/rows';
export { emptyValueOf } from './field/samples';
export { ENCLOSING, injectScope } from './field/scope';
export { ModelInput } from './field/text/model-input';
export { type DateFormat, type TextFormat } from './field/text/notation';
export { statedCurrency, writeForReading } from './field/text/number-style';
export { bindInputs } from './rendering/bind-inputs';
export { withEditors, withTypeEditor } from './rendering/editor-features';
export { type Enclosing, fieldWithEditor, isInside, nextInOrder } from './field/enclosing';
export { unknownPathError } from './rendering/errors';
export { lazy } from './rendering/lazy';
export { ModelOutlet } from './rendering/model-outlet';
export { providing, setInputIfAny } from './rendering/mount';
export { showField } from './rendering/show-field';
