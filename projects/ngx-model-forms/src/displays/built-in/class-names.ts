import {
  classLabelOf,
  classOf,
  derivedTypesOf,
  instanceIn,
  isObject,
  sentenceCase,
  withParent,
  Wording,
  wordText,
} from 'ngx-model-forms/private';
import { hintOf, Shown } from '../shown';

/** What an object's class is called among those that it might have been of. */
export interface ClassName {
  readonly text: string;
  /** Set where only a tag of `@DerivedTypes` names it, and the model has not asked to show classes. */
  readonly isImplied: boolean;
}

/** Undefined where the form would not name the class either, as for an object that can only be of one. */
export function classNameOf(shown: Shown, wording: Wording): ClassName | undefined {
  const { value, property, model, isItem } = shown;
  if (property.kind !== 'object' || property.entries || !isObject(value)) return undefined;
  const isAskedFor = !!property.union || /^(class)?(radio|select)$/.test(hintOf(shown));
  if (!isAskedFor && !isItem) return undefined;
  const instance = instanceIn(property, value);
  if (model) withParent(instance, () => model);
  const type = classOf(instance);
  const tagged = property.union ?? derivedTypesOf(type);
  if (!tagged.length) return undefined;
  const label = classLabelOf(type);
  const tag = tagged.find((it) => it.type === type)?.tag;
  const text = wordText(wording, label ?? (tag && sentenceCase(tag)), instance);
  return text ? { text, isImplied: !isAskedFor && !label } : undefined;
}
