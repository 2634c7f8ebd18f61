/**
 * The built-in messages of ngx-model-forms in other languages, for `withMessages` and `validate`.
 * @packageDocumentation
 */

export { ar } from './languages/ar';
export { de } from './languages/de';
export { en } from './languages/en';
export { es } from './languages/es';
export { fr } from './languages/fr';
export { it } from './languages/it';
export { ja } from './languages/ja';
export { nl } from './languages/nl';
export { pl } from './languages/pl';
export { pt } from './languages/pt';
export { zh } from './languages/zh';
