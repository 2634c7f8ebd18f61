import { Annotation, annotation, PropertyValue } from '../annotations/annotation';
import { Entry } from '../annotations/store';
import { OptionsSource } from '../metadata/model-metadata';
import { Eventually } from '../values/eventually';
import { OptionsSettings } from './settings';
import { strictRule } from './strict';

/** Offers choices: values, `{ value, label }`s, an enum, or a function that gets them. */
export function Options<M, K = string, O = never, V = PropertyValue<M, K>>(
  source:
    | readonly O[]
    | Eventually<readonly O[]>
    | ((model: M) => readonly O[] | Eventually<readonly O[]>)
    | OptionsSource<M>,
  settings: OptionsSettings<M, O, V> = {},
): Annotation<M, K> {
  const by = Options;
  const entries: Entry[] = [
    { slot: 'options', value: source, by },
    { slot: 'optionSettings', value: settings, by },
    // Other options are strict only if they say so.
    { slot: 'without', value: [], by, drops: (it) => it.by === by && it.slot === 'rule' },
  ];
  if (settings.strict) entries.push(strictRule(by, source, settings));
  return annotation(source === undefined ? [] : entries);
}
