/**
 * Angular Material editors for ngx-model-forms.
 * @packageDocumentation
 */
export { withMaterialEditors } from './with-material-editors';
