import { Entry } from '../annotations/store';
import { OptionList, OptionsSource, resolve } from '../metadata/model-metadata';
import { BuiltInDefinition, ruleEntry } from '../rules/active-rule';
import { ask, TIMEOUT } from '../rules/remote';
import { firstOf, isPromise, isStream } from '../values/eventually';
import { isEmpty } from '../values/shape';
import { choiceFinder, choicesOf, Offering } from './choices';
import { OptionsSettings } from './settings';

export function isAtHand(source: OptionsSource | undefined): source is OptionList | undefined {
  return typeof source !== 'function' && !isPromise(source) && !isStream(source);
}

function partsOf(value: unknown): unknown[] {
  return [value].flat().filter((part) => !isEmpty(part));
}

function isOffered(value: unknown, list: OptionList | undefined, offering: Offering): boolean {
  const find = choiceFinder(choicesOf(list ?? [], offering), offering);
  return !!find(value) || partsOf(value).every(find);
}

/** What a server searches cannot be listed, so only `find` can say whether it is offered. */
async function isFound(
  value: unknown,
  model: unknown,
  settings: OptionsSettings<unknown, never, unknown>,
  signal: AbortSignal,
): Promise<boolean> {
  const found = await Promise.all(
    partsOf(value).map((it) => firstOf(settings.find?.(it, model), signal)),
  );
  return found.every((option) => option != null);
}

/**
 * The rule of `strict`. Whoever runs it has called the source, and gives it the property with the
 * result as its `options`. It tests a list at once, and waits for one that is still to come.
 */
export function strictRule(by: object, source: OptionsSource, settings: OptionsSettings): Entry {
  const common = {
    key: 'options',
    message: '{label} must be one of the choices.',
    takesData: true,
    details: (actual: unknown) => ({ actual }),
  };
  const remote: BuiltInDefinition['remote'] = (value, model, signal, property) =>
    ask({
      rule: entry.value,
      value,
      timeout: TIMEOUT,
      signal,
      check: async (request) => {
        if (settings.search) return isFound(value, model, settings, request);
        const list = await firstOf<OptionList | undefined>(
          resolve(property?.options, model),
          request,
        );
        return !!property && isOffered(value, list, property);
      },
    });
  const test: BuiltInDefinition['test'] = (value, _params, _model, _dataType, property) =>
    !property?.options ||
    !isAtHand(property.options) ||
    isOffered(value, property.options, property);

  const definitionOf = (): BuiltInDefinition => {
    if (settings.search) return { ...common, test: () => true, remote: settings.find && remote };
    if (isAtHand(source)) return { ...common, test, pure: true };
    return { ...common, test, remote, waits: ({ options }) => !isAtHand(options) };
  };
  const entry = ruleEntry(by, definitionOf(), {});
  return entry;
}

/** The values of a property's options, where they are known without asking. */
export function valuesOffered(
  property: Offering & { readonly options?: OptionsSource },
): unknown[] | undefined {
  const { options } = property;
  return options && isAtHand(options)
    ? choicesOf(options, property).map(({ value }) => value)
    : undefined;
}
