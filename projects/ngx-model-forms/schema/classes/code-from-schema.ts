import { moduleOf } from '../declarations/module';
import { SchemaWarning } from '../errors';
import { SchemaOptions } from '../options';
import { Printer } from './printer';

/**
 * The TypeScript file that `npx ngx-model-forms generate` writes for a parsed document. With `plain`
 * it has bare `export class` declarations, which a bundler keeps whether or not they are used.
 */
export function codeFromSchema(
  document: unknown,
  options: SchemaOptions & { readonly plain?: boolean } = {},
): { readonly code: string; readonly warnings: readonly SchemaWarning[] } {
  const module = moduleOf(document, options);
  return { code: new Printer(module, !!options.plain).print(), warnings: module.warnings };
}
