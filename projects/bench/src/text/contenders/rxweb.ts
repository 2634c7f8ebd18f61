import { maxLength, required, RxFormBuilder } from '@rxweb/reactive-form-validators';
import { classWith, Contender, MAX_LENGTH } from '../contender';
import { HandWrittenPage } from './hand-written';

/** rxweb builds the form and leaves the template to the app. */
export const rxweb: Contender = {
  component: HandWrittenPage,
  prepare(names) {
    const Model = classWith(names);
    for (const name of names) {
      required()(Model.prototype, name);
      maxLength({ value: MAX_LENGTH })(Model.prototype, name);
    }
    return (injector) => {
      const form = injector.get(RxFormBuilder).formGroup(new Model());
      return { inputs: { form, names }, values: () => form.value, valid: () => form.valid };
    };
  },
};
