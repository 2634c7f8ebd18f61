import {
  annotate,
  Annotation,
  DataType,
  DisplayFormat,
  Hidden,
  MaxLength,
  Options,
  Range,
  Required,
} from 'ngx-model-forms';
import { MixedField, OPTIONS, VALUES } from './fields';

type Values = Record<string, unknown>;

function annotationsOf({ kind, previous }: MixedField): Annotation<Values>[] {
  switch (kind) {
    case 'text':
      return [Required(), MaxLength(20)];
    case 'select':
      return [Required(), Options(OPTIONS)];
    case 'date':
      return [Required(), DataType('date')];
    case 'money':
      return [Range(0, null), DataType('currency'), DisplayFormat({ format: { currency: 'EUR' } })];
    case 'flag':
      return [];
    case 'detail':
      return [Required(), Hidden((model: Values) => !model[previous])];
  }
}

export function mixedModel(fields: readonly MixedField[]): Values {
  const members = fields.map(({ name, kind }) => `${name} = ${JSON.stringify(VALUES[kind])};`);
  const Model: new () => Values = new Function(`return class { ${members.join('')} }`)();
  annotate(Model, Object.fromEntries(fields.map((field) => [field.name, annotationsOf(field)])));
  return new Model();
}
