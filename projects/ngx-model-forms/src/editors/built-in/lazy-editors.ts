// These editors are one chunk, so that they always load in the same order, and a server gives their
// fields the same ids each time.
export { AnyOfEditor } from './any-of-editor';
export { ClassEditor } from './class-editor';
export { DictionaryEditor } from './dictionary-editor';
export { FileEditor } from './file-editor';
export { JsonEditor } from './json-editor';
export { SearchEditor } from './search-editor';
export { TableEditor } from './table-editor';
