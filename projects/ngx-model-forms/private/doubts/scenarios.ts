import type { ModelClass } from '../annotations/annotation';
import type { Entry } from '../annotations/store';
import { placeOf, warnOnce } from '../errors';
import type { RuleOptions } from '../rules/rule';

// A misspelled scenario is no error to the engine: it just runs the rules that name none. The names
// of all classes count, as a form may later load a subclass or a nested object whose rule has one.
// All of this runs only in development.

const named = /* @__PURE__ */ new Set<string>();
const unchecked = /* @__PURE__ */ new WeakSet<ModelClass>();

/** Notes the scenarios that the rules of a new annotation name. */
export function noteScenarios(entries: readonly Entry[]): void {
  for (const { slot, value } of entries) {
    if (slot !== 'rule' && slot !== 'modelRule') continue;
    const { on = [], except = [] }: RuleOptions = Object(value);
    for (const name of [on, except].flat()) named.add(name);
  }
}

/** For a class of the library's own, which only passes on a scenario that has been checked. */
export function skipScenariosOf(type: ModelClass): void {
  unchecked.add(type);
}

/** Call it once the model has been described, as a convention makes its rules only then. */
export function checkScenario(type: ModelClass, scenario: string | null | undefined): void {
  if (!scenario || named.has(scenario) || unchecked.has(type)) return;
  const mend = named.size
    ? `Use one of "${[...named].join('", "')}", or null for none.`
    : 'Name it in the option on or except of a rule, or give null for none.';
  warnOnce(
    type,
    `${placeOf(type)} was given the scenario "${scenario}", which no rule names. ${mend}`,
    `scenario ${scenario}`,
  );
}
