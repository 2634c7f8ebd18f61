import { badOptionError, notAnInstanceError, notAPatchError, warnOfFile } from '../../errors';
import { walkingFrom } from '../../metadata/parents';
import { conventionsOf, ValidateOptions } from '../../validation/validate';
import { asValues, classOf, isInstance, isObject, Values } from '../../values/shape';
import { Trail } from '../../values/trail';
import { standsFor } from '../memory';
import { kebabCase, pascalCase, snakeCase, Spelling } from '../spelling';
import { asMergePatch } from './merge-patch';
import { OMISSIONS, wholeOf } from './omitting';
import { patches } from './patches';
import { Writer, WriterOptions } from './writer';

/** What `toJson` takes. */
export interface ToJsonOptions extends Pick<ValidateOptions, 'conventions'> {
  /** Writes blank text as null. */
  readonly blankAsNull?: boolean;
  /** Writes `changes()` as a JSON Merge Patch (RFC 7396): each key that is gone is null. */
  readonly mergePatch?: boolean;
  /** Spells the keys of properties. A `@JsonName`, or a key that came with `roundTrip`, beats it. */
  readonly naming?: 'snake_case' | 'PascalCase' | 'kebab-case' | ((name: string) => string);
  /** Leaves out properties that are hidden, read-only or empty. `changes()` keeps its empty ones. */
  readonly omit?: readonly ('hidden' | 'readOnly' | 'empty')[];
}

const NAMINGS: Readonly<Record<string, Spelling>> = {
  snake_case: snakeCase,
  PascalCase: pascalCase,
  'kebab-case': kebabCase,
};

export function spellingFor({ naming }: ToJsonOptions): Spelling | undefined {
  if (typeof naming !== 'string') return naming;
  if (Object.hasOwn(NAMINGS, naming)) return NAMINGS[naming];
  throw badOptionError('naming', naming, [...Object.keys(NAMINGS), 'a function']);
}

function omissionsIn({ omit = [] }: ToJsonOptions): WriterOptions['omit'] {
  const omissions = [omit].flat();
  const bad = omissions.find((it) => !OMISSIONS.includes(it));
  if (bad !== undefined) throw badOptionError('omit', bad, OMISSIONS);
  return omissions;
}

/** What differs between the things that a model is written as. */
interface Format extends Pick<WriterOptions, 'file' | 'dateArrays' | 'dictionaries'> {
  /** The function that the app called. */
  readonly caller: string;
}

export function writeModel(given: object, options: ToJsonOptions, format: Format): Values {
  const model = standsFor.get(given) ?? given;
  if (!isObject(model) || Array.isArray(model)) throw notAnInstanceError(format.caller, model);
  const type = patches.get(model)?.description.type ?? classOf(model);
  const walk = { trail: new Trail(type, model), conventions: conventionsOf(options) };
  const writer = new Writer(walk, {
    ...format,
    naming: spellingFor(options),
    omit: omissionsIn(options),
    blankAsNull: options.blankAsNull,
  });
  // Nothing says which keys of a literal are data, so at the root all are taken for properties.
  return walkingFrom(model, () => writer.object(model, { initial: model }));
}

function writeMergePatch(changes: object, data: Values, options: ToJsonOptions): Values {
  const patch = patches.get(changes);
  if (!patch) throw notAPatchError();
  const format: Format = { caller: 'toJson()', dateArrays: 'keep', file: ({ value }) => value };
  const [before, after] = [patch.before, wholeOf(asValues(changes))].map((record) =>
    writeModel(record, { ...options, omit: [] }, format),
  );
  return asMergePatch(data, { before, after }, omissionsIn(options).length > 0);
}

/** Turns a model into plain data for `JSON.stringify`, with each discriminator first. */
export function toJson(model: object, options: ToJsonOptions = {}): Record<string, unknown> {
  let hasWarned = false;
  const data = writeModel(model, options, {
    caller: 'toJson()',
    dateArrays: 'keep',
    file: ({ property, value }, place) => {
      if (!hasWarned) warnOfFile(place);
      hasWarned = true;
      return property.ignored ? undefined : value;
    },
  });
  // A whole model has no earlier version to have lost keys from.
  return options.mergePatch && !isInstance(model) ? writeMergePatch(model, data, options) : data;
}
