// These editors are one chunk, which loads when a form first needs one of them.
export { MaterialAnyOfEditor } from './any-of-editor';
export { MaterialJsonEditor } from './json-editor';
