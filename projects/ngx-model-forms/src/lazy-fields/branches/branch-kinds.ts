import {
  Branch,
  choicesOf,
  classLabelOf,
  construct,
  describeItem,
  isAtHand,
  isNumericType,
  ModelClass,
  Property,
  takesAnything,
  wordText,
} from 'ngx-model-forms/private';
import { classesOf, Field, typeLabelOf } from 'ngx-model-forms/private/fields';

// What a picker needs to know of each branch of an `@AnyOf`: its name, and what it starts as.

const TYPE_LABELS: Readonly<Record<string, readonly [name: string, fallback: string]>> = {
  integer: ['typeInteger', 'Whole number'],
  boolean: ['typeBoolean', 'Yes or no'],
  date: ['typeDate', 'Date'],
  time: ['typeTime', 'Time'],
  datetime: ['typeDatetime', 'Date and time'],
  email: ['typeEmail', 'Email address'],
  url: ['typeUrl', 'Web address'],
  file: ['typeFile', 'File'],
};

/** For a branch that offers one value and no other: that choice. Picking the branch enters it. */
export function constantOf(property: Property): { value: unknown; label: string } | undefined {
  const { options, optionSettings, kind } = property;
  const isFixed = options && optionSettings?.strict && kind === 'value' && isAtHand(options);
  const choices = isFixed ? choicesOf(options, property) : [];
  return choices.length === 1 ? choices[0] : undefined;
}

/** The one class that an object can be of. Undefined where the user is to pick among several. */
function onlyClassOf(property: Property): ModelClass | undefined {
  const classes = classesOf(property, property.type);
  return classes.length > 1 ? undefined : (classes.at(0) ?? property.type);
}

/** What a branch holds when it has just been picked. */
export function blankOf(branch: Branch): unknown {
  const own = branch.property();
  const property = own.content ?? own;
  if (property.kind === 'list') return [];
  if (property.entries) return {};
  const type = property.kind === 'object' ? onlyClassOf(property) : undefined;
  if (type) return construct(type);
  return constantOf(property)?.value ?? (property.dataType === 'boolean' ? false : null);
}

/** Whether a branch is one box that stands for no value while it is empty. */
export function isBox(branch: Branch): boolean {
  return branch.property().kind === 'value' && blankOf(branch) === null;
}

function labelOfKind(field: Field, own: Property): string {
  const property = own.content ?? own;
  const { kind, dataType, type, options, optionSettings } = property;
  if (takesAnything(own) || own.branches) return 'JSON';
  if (kind === 'list') {
    const item = describeItem(property, null);
    const isPlainList = !!item.branches || item.dataType === 'json';
    const list = field.text('typeList', 'List');
    return isPlainList
      ? list
      : field.text('row', '{label}: {type}', { label: list, type: labelOfKind(field, item) });
  }
  if (kind === 'object') {
    const name = type && classLabelOf(type) && typeLabelOf(field, type, property);
    return name || field.text('typeObject', 'Object');
  }
  if (options && optionSettings?.strict) return field.text('typeChoice', 'Choice');
  if (Object.hasOwn(TYPE_LABELS, dataType)) return field.text(...TYPE_LABELS[dataType]);
  return isNumericType(dataType)
    ? field.text('typeNumber', 'Number')
    : field.text('typeText', 'Text');
}

function labelOfBranch(field: Field, branch: Branch): string {
  const { node, wording } = field;
  const property = branch.property();
  const constant = constantOf(property);
  const own = node.runInContext(() =>
    wordText(wording, branch.label ?? constant?.label, node.model),
  );
  if (own) return own;
  return constant ? field.text('typeBlank', 'Empty') : labelOfKind(field, property);
}

/** The labels of a field's branches. Those that would be alike are numbered. Tracked. */
export function labelsOf(field: Field, branches: readonly Branch[]): string[] {
  const labels = branches.map((branch) => labelOfBranch(field, branch));
  return labels.map((label, index) => {
    if (labels.indexOf(label) === labels.lastIndexOf(label)) return label;
    const number = labels.slice(0, index + 1).filter((it) => it === label).length;
    return field.text('item', '{label} {number}', { label, number });
  });
}
