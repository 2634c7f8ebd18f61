/**
 * The engine, for the package's other entry points. It is not API: any release may change it.
 * Apps import from `ngx-model-forms` or `ngx-model-forms/model`.
 * @packageDocumentation
 */
export {
  type Annotation,
  type ClassAnnotation,
  type ModelClass,
  type ModelText,
  type PropertyName,
  type PropertyValue,
} from './annotations/annotation';
export { Attributes, type InputAttributes } from './annotations/attributes';
export {
  Column,
  DataType,
  Display,
  DisplayFormat,
  type DisplayOptions,
  Hidden,
  Meta,
  ReadOnly,
  UIHint,
} from './annotations/presentation';
export { annotate, compose, MetadataType, SameAs, Without } from './annotations/reuse';
export {
  DerivedTypes,
  Dictionary,
  Each,
  Ignore,
  JsonName,
  Key,
  List,
  Nested,
  OneOf,
  WhenEmpty,
} from './annotations/structure';
export { Convert, type Single, Value } from './annotations/values';
export { AnyOf } from './branches/any-of';
export { takesAnything } from './branches/kinds';
export { checkLoadedValues } from './doubts/loaded-values';
export { checkOptions } from './doubts/options';
export { checkScenario } from './doubts/scenarios';
export { checkDraft } from './drafts/check-draft';
export { readDraft } from './drafts/read-draft';
export { writeDraft } from './drafts/write-draft';
export {
  badOptionError,
  modelError,
  notAnInstanceError,
  otherRecordError,
  placeOf,
  warnOnce,
} from './errors';
export { forgetOriginal, passMemory, standsFor, unknownKeysOf } from './json/memory';
export { fromJson, type FromJsonOptions, ModelJsonError } from './json/reading/from-json';
export { capitalised, loosely, wordsOf } from './json/spelling';
export { type ModelSchema, standardSchema } from './json/standard-schema';
export { applyPatch, patches } from './json/writing/patches';
export { tagData, tagsOf } from './json/writing/tags';
export { toFormData, type ToFormDataOptions } from './json/writing/to-form-data';
export { spellingFor, toJson, type ToJsonOptions } from './json/writing/to-json';
export { sameParts } from './merging/comparing';
export { merge, type MergeConflict, type Merged } from './merging/merge';
export { type Origin, origins } from './merging/origins';
export { type Part, partOf, type PendingInput, shownValueOf } from './merging/parts';
export { recordKeyOf, savedKeyOf } from './merging/row-keys';
export {
  ANY_OF,
  type Branch,
  type Branches,
  type BranchSetting,
  unfolded,
} from './metadata/branches';
export { type Conversion } from './metadata/converter';
export {
  type DataTypeName,
  isNumericType,
  isScalarType,
  isTemporalType,
  isTextType,
  type NumericType,
  type TemporalType,
} from './metadata/data-type';
export {
  classLabelOf,
  type DerivedType,
  derivedTypesOf,
  discriminatorKeysOf,
  instanceIn,
  isA,
  lacksRequiredTag,
  memberTaggedIn,
} from './metadata/derived-types';
export {
  describe,
  describeInside,
  describeValue,
  describeValueOrText,
  type Description,
} from './metadata/describe';
export { describeEntry, describeItem } from './metadata/items';
export { nameOf, sentenceCase } from './metadata/label';
export { lineageOf } from './metadata/merge';
export {
  type Convention,
  type DisplayFormatOptions,
  type ModelMetadata,
  type OptionList,
  type OptionsSource,
  type PropertyMetadata,
  resolve,
} from './metadata/model-metadata';
export { parentOf, rootOf, walkingFrom, withParent } from './metadata/parents';
export { holdsList, type Property } from './metadata/property';
export { type Choice, choiceFinder, choiceOf, choicesOf, unlistedChoice } from './options/choices';
export { Options } from './options/options';
export { type OptionField, type OptionsSettings } from './options/settings';
export { isAtHand } from './options/strict';
export { type ActiveRule, type ClassRule, defineRule } from './rules/active-rule';
export { Compare } from './rules/compare';
export { Custom, ModelRule } from './rules/custom';
export { FileExtensions, MaxFileSize } from './rules/files';
export { MaxLength, MinLength, StringLength } from './rules/length';
export { AllowedValues, DeniedValues } from './rules/listed-values';
export { MultipleOf } from './rules/multiple-of';
export { Pattern } from './rules/pattern';
export { Range } from './rules/range';
export { Remote, type RemoteOptions } from './rules/remote';
export { Required, RequiredTrue } from './rules/required';
export { RequiredAny, RequiredWith } from './rules/required-keys';
export { type Rule, type RuleDefinition, type RuleOptions, type Severity } from './rules/rule';
export { CreditCard, Email, isUrl, Phone, Url, Uuid } from './rules/text-formats';
export { Unique } from './rules/unique';
export { type Finding, isError, NO_FINDINGS, type ValidationIssue } from './validation/finding';
export { applies, passesRules, remoteRules, runRules, subjectOf } from './validation/run-rules';
export {
  conventionsOf,
  validate,
  validateAsync,
  type ValidateOptions,
} from './validation/validate';
export {
  type Messages,
  type Translator,
  wordFinding,
  type Wording,
  wordItem,
  wordLabel,
  wordMessage,
  wordRowName,
  wordText,
} from './validation/wording';
export { accessorsOf, asInstance, assignOwn, construct, defaultsOf } from './values/construct';
export { copyInstance } from './values/copy';
export { dataOf, fromData, sameData } from './values/data';
export { shiftPoint } from './values/decimals';
export { dayOf, ISO_TIME, localIso, parseDay, parseIso, toDate, toDateAs } from './values/dates';
export { sameAs, sameItems, sameValue } from './values/equality';
export { type Eventually, firstOf, isPromise, isStream, observe } from './values/eventually';
export { isExact, parseDecimal } from './values/numbers';
export { joinPath, type PathSegment, splitPath } from './values/path';
export {
  asValues,
  classOf,
  isEmpty,
  isInstance,
  isObject,
  isPlain,
  shapeOf,
  type Values,
  writesOwnJson,
} from './values/shape';
export { factsOfFile, type FileFacts } from './values/stored-files';
export { backReferences, MAX_DEPTH, Trail } from './values/trail';
