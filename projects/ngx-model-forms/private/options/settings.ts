import { OptionList } from '../metadata/model-metadata';
import { Eventually } from '../values/eventually';

/** A property of an option, or a function of it. */
export type OptionField<O = never> = string | ((option: O) => unknown);

/** What the second argument of `@Options` takes. `O` is an option, and `V` the property's value. */
export interface OptionsSettings<M = never, O = never, V = never> {
  /** What identifies an object among the options. A text or number property holds just that. */
  readonly key?: OptionField<O>;
  /** What to show for an option. */
  readonly label?: OptionField<O>;
  /** The value must be offered. A user's edit that takes it off the list clears it. */
  readonly strict?: boolean;
  /** Gives the options for what the user has typed. It may call `inject()`. */
  search?(text: string, model: M, signal: AbortSignal): OptionList | Eventually<OptionList>;
  /** Gives the option for a value that was loaded, or nothing if the model has no such option. It may call `inject()`. */
  find?(value: V, model: M): unknown;
}
