// One chunk, so that they arrive in one order, and a server gives their fields the same ids each time.
export { DictionaryEditor } from './dictionary-editor';
export { SearchEditor } from './search-editor';
export { TableEditor } from './table-editor';
