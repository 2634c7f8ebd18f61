/**
 * What only the lazy editors need, in a file of its own so that an app does not load it at start.
 * It is not API: any release may change it.
 * @packageDocumentation
 */
export { type BranchChoices, injectBranchChoices } from './branches/branch-choices';
export { type ClassChoices, injectClassChoices } from './classes/class-choices';
export { injectIsInCells, ROW_IN_CELLS } from './classes/table-cells';
export { type Files, injectFiles, type ShownFile } from './files/files';
export { jsonFormat } from './json/json-format';
export { injectBatchedRows } from './rows/batched-rows';
export { type Entries, type EntryKey, injectEntries } from './rows/entries';
export { injectPages, type Pages } from './rows/pages';
export { takeSearchKey } from './search/search-keys';
export { injectSearch, type Search } from './search/search';
