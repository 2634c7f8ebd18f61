import { notAClassError, placeOf } from '../errors';
import { companionLayer, entriesLike } from '../metadata/borrowing';
import { Borrowing } from '../metadata/merge';
import {
  Annotation,
  annotation,
  ClassAnnotation,
  entriesOf,
  entriesOfAll,
  ModelClass,
  PropertyName,
  slots,
} from './annotation';
import { CLASS_ITSELF, Entry, Layer, recordLayer } from './store';

/**
 * Annotates a class from outside: generated code, an inherited field, or a class made at run time.
 * It is the strongest layer, and takes effect for every form made afterwards. Returns the class.
 */
export function annotate<C extends ModelClass>(
  type: C,
  properties: {
    readonly [K in PropertyName<InstanceType<C>>]?: readonly Annotation<InstanceType<C>, K>[];
  },
  classDecorators: readonly ClassAnnotation<InstanceType<C>>[] = [],
): C {
  if (typeof type !== 'function') throw notAClassError('annotate()');
  const layer: Layer = new Map([[CLASS_ITSELF, entriesOfAll(classDecorators, placeOf(type))]]);
  for (const [name, decorators] of Object.entries(properties)) {
    layer.set(name, entriesOfAll(decorators ?? [], placeOf(type, name)));
  }
  recordLayer(type, layer);
  return type;
}

/** Makes one reusable decorator from several. */
export function compose<M, K = string>(...decorators: Annotation<M, K>[]): Annotation<M, K> {
  return annotation(entriesOfAll(decorators, 'compose()'));
}

/** On a class: takes annotations from companion classes. A later companion beats an earlier one. */
export function MetadataType(...companions: (() => ModelClass)[]): ClassAnnotation {
  return annotation(
    companions.map((companion) => {
      const value: Borrowing<Layer> = (type) => companionLayer(companion, type);
      return { slot: 'companion', value, by: MetadataType, only: 'class' };
    }),
  );
}

/** Takes the annotations of another class's property: the one of the same name, or `property`. */
export function SameAs<S extends object, M = unknown, K = string>(
  source: () => ModelClass<S>,
  property?: PropertyName<S>,
): Annotation<M, K> {
  const sameAs: Borrowing<readonly Entry[]> = (type, name) => {
    const entries = entriesLike(source, property ?? name, placeOf(type, name));
    // A key in JSON belongs with a name. So does `@Key`: a `customerId` does not identify its order.
    return (property ?? name) === name
      ? entries
      : entries.filter(({ slot }) => slot !== 'jsonName' && slot !== 'isKey');
  };
  return slots(SameAs, { sameAs });
}

/** Drops inherited annotations, each named by its decorator or by its rule or `@Meta` key. */
export function Without<M, K = string>(
  ...dropped: (string | ((...args: never[]) => unknown))[]
): Annotation<M, K> {
  const drops = (entry: Entry): boolean =>
    dropped.some((it) => it === entry.by || it === entry.key || entriesOf(it)?.includes(entry));
  return annotation([{ slot: 'without', value: dropped, by: Without, drops }]);
}
