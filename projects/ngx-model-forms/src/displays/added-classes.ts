import { inject } from '@angular/core';
import { CONFIG } from 'ngx-model-forms/private/core';

/**
 * Gives a function for what `withClasses` adds to an element with some class names, the most specific
 * first. Needs an injection context.
 */
export function injectAddedClasses(): (...names: string[]) => string {
  const { classes } = inject(CONFIG);
  return (...names) => classes?.of(names) ?? '';
}
