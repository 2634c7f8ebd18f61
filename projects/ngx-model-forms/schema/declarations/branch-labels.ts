import { sentenceCase } from 'ngx-model-forms/private';
import { nameInTitle, ownNameOf } from '../shapes/catalogue';
import { requiredKeysOf } from '../shapes/presence';
import { Model, Shape } from '../shapes/shape';

// What a union's picker calls each branch. One without a label is named after its type, in the
// language of the form's messages.

const FORMAT_LABELS: Readonly<Record<string, string>> = { uuid: 'UUID', uuid4: 'UUID', uri: 'URL' };
/** Titles that generators make up for a branch. */
const TYPE_NAME =
  /^(string|str|number|integer|int|float|boolean|bool|array|list|object|dict|null)\b/i;

function modelsIn(shape: Shape): Model[] {
  if (shape.kind === 'union') return [...new Set(shape.members.values())];
  return shape.kind === 'object' ? [shape.model] : [];
}

/** An object without a name is known by the constant, or else the keys, that its rivals lack. */
function labelByKeys(model: Model, rivals: readonly Model[]): string | undefined {
  const telling = [...model.fields.values()].find(({ tellsApart }) => tellsApart);
  const constant = telling?.shape?.facets.listedValues()?.[0];
  if (telling && typeof constant === 'boolean') {
    return sentenceCase(constant ? telling.key : `not ${sentenceCase(telling.key)}`);
  }
  if (constant != null) return sentenceCase(String(constant));
  const isOwn = (key: string): boolean => rivals.every(({ fields }) => !fields.has(key));
  const isOwnDemand = (key: string): boolean => rivals.every((it) => !it.fields.get(key)?.required);
  const required = requiredKeysOf(model.fields).filter(isOwnDemand);
  const keys = required.length ? required : [...model.fields.keys()].filter(isOwn);
  return keys.slice(0, 3).map(sentenceCase).join(', ') || undefined;
}

function namedLabelOf({ facets }: Shape): string | undefined {
  for (const schema of facets.all.slice(0, facets.ownCount)) {
    // The title of a whole file is that of the document.
    const title = schema.parent && schema.text('title')?.trim();
    if (title && !TYPE_NAME.test(title)) {
      return nameInTitle(schema) || !/\s/.test(title) ? sentenceCase(title) : title;
    }
  }
  return undefined;
}

function classLabelOf(shape: Shape, rivals: readonly Model[]): string | undefined {
  const name = shape.facets.all.slice(0, shape.facets.ownCount).map(ownNameOf).find(Boolean);
  if (name) return sentenceCase(name.replace(/^.*\./, ''));
  if (shape.kind === 'union')
    return [...shape.members.keys()].slice(0, 3).map(sentenceCase).join(', ');
  return shape.kind === 'object' ? labelByKeys(shape.model, rivals) : undefined;
}

export function branchLabelOf(shape: Shape, all: readonly Shape[]): string | undefined {
  const titled = namedLabelOf(shape);
  if (titled) return titled;
  if (shape.kind === 'text') {
    const format = String(shape.facets.value('format'));
    return Object.hasOwn(FORMAT_LABELS, format) ? FORMAT_LABELS[format] : undefined;
  }
  if (shape.kind === 'list' && modelsIn(shape.item).length) {
    const item = namedLabelOf(shape.item) ?? classLabelOf(shape.item, []);
    return item && `List: ${item}`;
  }
  const rivals = all.filter((it) => it !== shape).flatMap(modelsIn);
  return modelsIn(shape).length ? classLabelOf(shape, rivals) : undefined;
}
