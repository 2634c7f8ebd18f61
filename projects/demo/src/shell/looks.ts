import { bootstrapClasses, ModelFormsFeature, withClasses } from 'ngx-model-forms';

export interface Look {
  readonly ui: string | null;
  readonly rightToLeft: boolean;
}

/** Resolves once the stylesheet applies. */
function addStylesheet(href: string): Promise<unknown> {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  link.dataset['look'] = '';
  // Before the demo's own, which keep the page around the example as it is.
  document.head.querySelector('link[rel=stylesheet]')?.before(link);
  return new Promise((resolve) => (link.onload = link.onerror = resolve));
}

/** Gives the page a look, and resolves to the features that an app with that look would provide. */
export async function putOn({ ui, rightToLeft }: Look): Promise<ModelFormsFeature[]> {
  const root = document.documentElement;
  root.dir = rightToLeft ? 'rtl' : 'ltr';
  document.head.querySelector('[data-look]')?.remove();
  if (ui === 'material') return [(await import('ngx-model-forms/material')).withMaterialEditors()];
  if (ui !== 'bootstrap') return [];
  root.dataset['bsTheme'] = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  await addStylesheet(rightToLeft ? 'bootstrap.rtl.min.css' : 'bootstrap.min.css');
  return [withClasses(bootstrapClasses)];
}
