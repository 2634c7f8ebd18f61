// What the Angular entry point needs from this one. The underscore marks each as outside the API,
// and scripts/finish-package.mjs takes each out of the published types.
export {
  modelError as _modelError,
  notAnInstanceError as _notAnInstanceError,
  placeOf as _placeOf,
} from './errors';
export { patchDescriptions as _patchDescriptions } from './json/patches';
export {
  classLabelOf as _classLabelOf,
  derivedTypesOf as _derivedTypesOf,
  discriminatorKeysOf as _discriminatorKeysOf,
  isA as _isA,
} from './metadata/derived-types';
export { type Description as _Description, describe as _describe } from './metadata/describe';
export { nameOf as _nameOf, sentenceCase as _sentenceCase } from './metadata/label';
export { lineageOf as _lineageOf } from './metadata/merge';
export { resolve as _resolve } from './metadata/model-metadata';
export { type Property as _Property, describeItem as _describeItem } from './metadata/property';
export { type ActiveRule as _ActiveRule, type ClassRule as _ClassRule } from './rules/rule';
export { isUrl as _isUrl } from './rules/text-formats';
export {
  type Finding as _Finding,
  NO_FINDINGS as _NO_FINDINGS,
  applies as _applies,
  isError as _isError,
  remoteRules as _remoteRules,
  runRules as _runRules,
} from './validation/finding';
export {
  wordFinding as _wordFinding,
  wordItem as _wordItem,
  wordMessage as _wordMessage,
  wordText as _wordText,
} from './validation/wording';
export {
  asInstance as _asInstance,
  construct as _construct,
  defaultsOf as _defaultsOf,
} from './values/construct';
export { copyInstance as _copyInstance } from './values/copy';
export {
  ISO_TIME as _ISO_TIME,
  dayOf as _dayOf,
  localIso as _localIso,
  parseIso as _parseIso,
  toDate as _toDate,
} from './values/dates';
export { sameAs as _sameAs, sameValue as _sameValue } from './values/equality';
export { observe as _observe } from './values/eventually';
export { parseDecimal as _parseDecimal } from './values/numbers';
export {
  type Values as _Values,
  classOf as _classOf,
  isEmpty as _isEmpty,
  isInstance as _isInstance,
  isPlain as _isPlain,
  shapeOf as _shapeOf,
  writesOwnJson as _writesOwnJson,
} from './values/shape';
export {
  MAX_DEPTH as _MAX_DEPTH,
  type PathSegment as _PathSegment,
  Trail as _Trail,
  backReferences as _backReferences,
  joinPath as _joinPath,
  splitPath as _splitPath,
} from './values/trail';
