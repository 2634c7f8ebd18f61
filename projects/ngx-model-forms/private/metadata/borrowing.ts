import type { ModelClass } from '../annotations/annotation';
import type { Entry, Layer } from '../annotations/store';
import { circularAnnotationsError, placeOf, unknownPropertyError } from '../errors';
import { defaultsOf } from '../values/construct';
import { annotatedNames, mergedEntries, resolveClass } from './merge';

const inProgress: [ModelClass, string | null][] = [];

function once<T>(type: ModelClass, name: string | null, read: () => T): T {
  if (inProgress.some((step) => step[0] === type && step[1] === name)) {
    throw circularAnnotationsError(placeOf(type, name ?? ''));
  }
  inProgress.push([type, name]);
  try {
    return read();
  } finally {
    inProgress.pop();
  }
}

export function companionLayer(thunk: () => ModelClass, type: ModelClass): Layer {
  const companion = resolveClass(thunk, placeOf(type));
  return once(
    type,
    null,
    () =>
      new Map([...annotatedNames(companion)].map((name) => [name, mergedEntries(companion, name)])),
  );
}

export function entriesLike(
  thunk: () => ModelClass,
  name: string,
  place: string,
): readonly Entry[] {
  const source = resolveClass(thunk, place);
  if (!annotatedNames(source).has(name) && !(name in defaultsOf(source))) {
    throw unknownPropertyError(place, placeOf(source, name));
  }
  return once(source, name, () => mergedEntries(source, name));
}
