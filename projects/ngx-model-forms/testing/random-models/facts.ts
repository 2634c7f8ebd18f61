import { AbstractControl } from '@angular/forms';
import { ModelFormGroup } from 'ngx-model-forms';
import { Built, BuiltType } from './classes';
import { toJson } from './injection';
import { contentOf } from './promises';
import { print } from './records';

// A model as a flat map, so that versions of it can be compared without the library's merge. An
// address names each object by its `id`, and thus stays the same when a row moves.

export interface Facts {
  /** By address. */
  values: Map<string, string>;
  /** The address of each path, whose steps are joined by dots. */
  addresses: Map<string, string>;
}

/** The names of the rows that have no `id`, by their controls. */
const names = new WeakMap<AbstractControl, string>();
let lastName = 0;

export const idOf = (instance: object) => toJson(instance)['id'] || undefined;

export function factsOf(built: Built, form: ModelFormGroup<object>): Facts {
  const facts: Facts = { values: new Map(), addresses: new Map() };
  const nameOf = (instance: object, path: string[]) => {
    const control = /^\d+$/.test(path.at(-1) ?? '') ? form.get(path) : null;
    if (control && !idOf(instance) && !names.has(control)) names.set(control, `new${++lastName}`);
    return idOf(instance) ?? (control && names.get(control)) ?? 'new';
  };
  const addObject = ({ properties }: Built, instance: object, address: string, path: string[]) => {
    for (const { name, type } of properties) {
      add(type, instance[name], `${address}${name}/`, [...path, name]);
    }
  };
  const add = (type: BuiltType, value, address: string, path: string[]) => {
    facts.addresses.set(path.join('.'), address);
    if (type.kind === 'object' && value) {
      const index = type.members.findIndex((it) => it.type === value.constructor);
      const inside = `${address}#${nameOf(value, path)}/`;
      facts.values.set(inside, `class ${index}`);
      addObject(type.members[index], value, inside, path);
    } else if (type.kind === 'list' && type.of.kind === 'object') {
      value?.forEach((row, index) => {
        add(type.of, row, address, [...path, String(index)]);
        facts.addresses.set([...path, index].join('.'), `${address}#${idOf(row)}/`);
      });
    } else if (type.kind === 'dictionary') {
      for (const [key, entry] of Object.entries(value ?? {})) {
        facts.values.set(`${address}${key}/is there`, 'yes');
        add(type.of, entry, `${address}${key}/`, [...path, key]);
      }
    } else if (type.kind !== 'object') {
      facts.values.set(address, print(contentOf(type, value)));
    }
  };
  facts.addresses.set('', '');
  addObject(built, form.toModel(), '', []);
  return facts;
}
