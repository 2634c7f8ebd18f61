import { ModuleWithProviders, NgModule } from '@angular/core';
import { ModelFormsFeature } from 'ngx-model-forms/private/core';
import { ModelAttributes, ModelInput, ModelOutlet } from 'ngx-model-forms/private/fields';
import { provideModelForms } from 'ngx-model-forms/reactive';
import { ModelDisplay } from './displays/model-display';
import { ModelTable } from './displays/model-table';
import { ModelValidationSummary } from './editors/built-in/model-validation-summary';
import { ModelDescription, ModelErrors, ModelLabel } from './editors/field-parts';
import { ModelEditor } from './editors/model-editor';

/** Every directive and component of the library. Those that a template does not use add nothing. */
@NgModule({
  imports: [
    ModelAttributes,
    ModelDescription,
    ModelDisplay,
    ModelEditor,
    ModelErrors,
    ModelInput,
    ModelLabel,
    ModelOutlet,
    ModelTable,
    ModelValidationSummary,
  ],
  exports: [
    ModelAttributes,
    ModelDescription,
    ModelDisplay,
    ModelEditor,
    ModelErrors,
    ModelInput,
    ModelLabel,
    ModelOutlet,
    ModelTable,
    ModelValidationSummary,
  ],
})
export class ModelFormsModule {
  /** The module with `provideModelForms(...features)`. */
  static forRoot(...features: ModelFormsFeature[]): ModuleWithProviders<ModelFormsModule> {
    return { ngModule: ModelFormsModule, providers: provideModelForms(...features) };
  }
}
