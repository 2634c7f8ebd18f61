/**
 * Typed reactive forms, editors and displays from the runtime class of an annotated model.
 * @packageDocumentation
 */

// An app that uses one name that this file lists loads at start all that this file imports. So the
// two large parts are exported with `export *`. See "Entry points" in docs/architecture.md.
export * from 'ngx-model-forms/reactive';
export * from 'ngx-model-forms/private/views';
export {
  type BranchChoices,
  type ClassChoices,
  type Entries,
  type EntryKey,
  type Files,
  injectBatchedRows,
  injectBranchChoices,
  injectClassChoices,
  injectEntries,
  injectFiles,
  injectPages,
  injectSearch,
  jsonFormat,
  type Pages,
  type Search,
  type ShownFile,
} from 'ngx-model-forms/private/lazy-fields';
