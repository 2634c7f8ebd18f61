/**
 * What form back ends and views share: the configuration, `FieldNode`, and all that needs no control.
 * It is not API: any release may change it.
 * @packageDocumentation
 */
export { bootstrapClasses, withClasses } from './config/classes';
export {
  type ClassState,
  componentOf,
  CONFIG,
  type Config,
  type ErrorVisibility,
  type LazyComponent,
  lazyComponent,
  type Registry,
  type ServerErrorReader,
} from './config/config';
export {
  combined,
  feature,
  type ModelFormsFeature,
  provideFeatures,
  registryOf,
  withConventions,
  withDefaultErrorVisibility,
  withDisplays,
  withErrorVisibility,
  withFieldWrapper,
  withLocale,
  withMessages,
  withServerErrorReader,
  withTranslator,
  withTypeDisplay,
} from './config/features';
export { type FormSetup, reportToApp } from './config/form-setup';
export { foreignControlError, wrongKindError } from './errors';
export { assignKeys, typedKeyOf } from './node/entry-keys';
export {
  type FieldFinding,
  type FieldNode,
  type InnerForm,
  type OptionsLoader,
  type OptionsState,
  type StructureEdit,
} from './node/field-node';
export { issueOf } from './node/issues';
export { labelOf } from './node/labels';
export {
  fieldNodeFor,
  fieldNodeOf,
  findSignalFieldsWith,
  type FormPart,
  NODE,
  type SignalField,
} from './node/lookup';
export { checkRowIndex, isCollection, isDictionary, isPending, resolveFor } from './node/queries';
export { rangeOf, rulesInForce, textLimitsOf } from './node/rules-in-force';
export {
  type EnteredValue,
  type EnterOptions,
  UserInput,
  type WaitingText,
} from './node/user-input';
export {
  elementNear,
  focusableIn,
  focusedNear,
  focusFirst,
  focusMethods,
  focusOn,
  focusOnceShown,
  keyIdOf,
  takesFocus,
} from './page/focus';
export { keepFocus } from './page/keeping-focus';
export {
  isInUnrenderedRow,
  isOnPage,
  type LayoutPart,
  presenceOf,
  type RowRenderer,
} from './page/presence';
export { revealAndFocus } from './page/revealing';
export { type TreeShape } from './server-errors/path-matching';
export { findingOfServerError, readServerErrors } from './server-errors/reading';
export { isRefusal, parsedBodyOf } from './server-errors/response-body';
export { type ServerError } from './server-errors/server-error';
export { ActionRun } from './submitting/action-run';
export { Dependency, type Dependent, forget, isTracking, tracking } from './tracking/dependency';
export { allowSignalWrites, readAfresh } from './tracking/signals';
export { asSameObject, sameAsSaved } from './values/comparing';
export { type Blanks, meansTheSame, readsTextAlike } from './values/meaning';
