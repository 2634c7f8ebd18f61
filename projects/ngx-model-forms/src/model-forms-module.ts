import { ModuleWithProviders, NgModule } from '@angular/core';
import { ModelFormsFeature } from './config/features';
import { ModelDisplay } from './directives/model-display';
import { ModelEditor } from './directives/model-editor';
import { ModelTable } from './directives/model-table';
import { ModelValidationSummary } from './directives/model-validation-summary';
import { ModelDescription, ModelErrors, ModelLabel } from './editor/field-parts';
import { ModelInput } from './editors/model-input';
import { provideModelForms } from './provide-model-forms';

/** Every directive and component of the library. Those that a template does not use add nothing. */
@NgModule({
  imports: [
    ModelDescription,
    ModelDisplay,
    ModelEditor,
    ModelErrors,
    ModelInput,
    ModelLabel,
    ModelTable,
    ModelValidationSummary,
  ],
  exports: [
    ModelDescription,
    ModelDisplay,
    ModelEditor,
    ModelErrors,
    ModelInput,
    ModelLabel,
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
