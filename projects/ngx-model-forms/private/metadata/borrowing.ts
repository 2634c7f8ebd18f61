import { ModelClass } from '../annotations/annotation';
import { CLASS_ITSELF, Entry, Layer } from '../annotations/store';
import { circularAnnotationsError, placeOf, unknownPropertyError } from '../errors';
import { defaultsOf } from '../values/construct';
import { annotatedNames, mergedEntries, resolveClass } from './merge';

const inProgress: { readonly type: ModelClass; readonly name: string | null }[] = [];

/** Runs `read`, and throws if that leads back to the same place. */
function refusingCircles<T>(type: ModelClass, name: string | null, read: () => T): T {
  if (inProgress.some((step) => step.type === type && step.name === name)) {
    throw circularAnnotationsError(placeOf(type, name ?? ''));
  }
  inProgress.push({ type, name });
  try {
    return read();
  } finally {
    inProgress.pop();
  }
}

export function companionLayer(thunk: () => ModelClass, type: ModelClass): Layer {
  const companion = resolveClass(thunk, placeOf(type));
  return refusingCircles(type, CLASS_ITSELF, () => {
    const names = [...annotatedNames(companion)];
    return new Map(names.map((name) => [name, mergedEntries(companion, name)]));
  });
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
  return refusingCircles(source, name, () => mergedEntries(source, name));
}
