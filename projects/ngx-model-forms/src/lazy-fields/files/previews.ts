import { DestroyRef, effect, inject, signal, untracked } from '@angular/core';

/**
 * Keeps an object URL for each picture among `files`, and frees it once that file has left them.
 * Gives a tracked function that finds a file's URL. Needs an injection context.
 */
export function injectObjectUrls(
  files: () => readonly unknown[],
): (file: unknown) => string | undefined {
  const urls = signal<ReadonlyMap<unknown, string>>(new Map());
  const keepOnly = (pictures: readonly Blob[]): void => {
    const old = urls();
    const next = new Map<unknown, string>();
    for (const file of new Set(pictures))
      next.set(file, old.get(file) ?? URL.createObjectURL(file));
    for (const [file, url] of old) if (!next.has(file)) URL.revokeObjectURL(url);
    if (old.size || next.size) urls.set(next);
  };
  effect(() => {
    const pictures = files()
      .filter((it) => it instanceof Blob)
      .filter(({ type }) => type.startsWith('image/'));
    untracked(() => keepOnly(pictures));
  });
  inject(DestroyRef).onDestroy(() => urls().forEach((url) => URL.revokeObjectURL(url)));
  return (file) => urls().get(file);
}
