import { ModelClass, ModelText } from '../annotations/annotation';
import { CLASS_ITSELF } from '../annotations/store';
import { Discriminators } from '../annotations/structure';
import { lineageOf, mergedEntries, perClass, valuesIn } from './merge';

export interface DerivedType {
  /** The JSON key that holds the tag. */
  readonly key: string;
  readonly tag: string;
  readonly type: ModelClass;
}

export function isA(type: ModelClass, base: ModelClass): boolean {
  return type === base || type.prototype instanceof base;
}

function discriminatorsOf(type: ModelClass): Discriminators[] {
  return valuesIn(mergedEntries(type, CLASS_ITSELF), 'derivedTypes');
}

/** Every tagged class in the hierarchy that `type` belongs to, at any level. */
export const derivedTypesOf = /* @__PURE__ */ perClass((type): readonly DerivedType[] => {
  const found: DerivedType[] = [];
  const seen = new Set<Discriminators>();
  const search = (level: ModelClass): void => {
    for (const each of discriminatorsOf(level)) {
      if (seen.has(each)) continue;
      seen.add(each);
      const types = Object.entries(each.types());
      found.push(...types.map(([tag, derived]) => ({ key: each.key, tag, type: derived })));
      types.forEach(([, derived]) => search(derived));
    }
  };
  lineageOf(type).reverse().forEach(search);
  return found;
});

/** The name that `@Display` on the class, or on a base, gives it. */
export function classLabelOf(type: ModelClass): ModelText | undefined {
  return valuesIn<ModelText>(mergedEntries(type, CLASS_ITSELF), 'label').pop();
}

export function discriminatorKeysOf(type: ModelClass): string[] {
  return discriminatorsOf(type).map(({ key }) => key);
}
