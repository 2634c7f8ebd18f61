import { Registry, registryOf } from 'ngx-model-forms/private/core';
import { HiddenDisplay } from './built-in/hidden-display';
import { ListDisplay } from './built-in/list-display';
import { ObjectDisplay } from './built-in/object-display';
import { ValueDisplay } from './built-in/value-display';

let made: Registry | undefined;

/** The default displays, by the names that `withDisplays` can take over. */
export function builtInDisplays(): Registry {
  return (made ??= registryOf({
    text: ValueDisplay,
    multiline: ValueDisplay,
    password: ValueDisplay,
    email: ValueDisplay,
    tel: ValueDisplay,
    url: ValueDisplay,
    number: ValueDisplay,
    integer: ValueDisplay,
    currency: ValueDisplay,
    percent: ValueDisplay,
    boolean: ValueDisplay,
    date: ValueDisplay,
    time: ValueDisplay,
    datetime: ValueDisplay,
    file: ValueDisplay,
    select: ValueDisplay,
    hidden: HiddenDisplay,
    object: ObjectDisplay,
    list: ListDisplay,
  }));
}
