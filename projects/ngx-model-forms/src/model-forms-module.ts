import { ModuleWithProviders, NgModule } from '@angular/core';
import { ModelFormsFeature } from './config/features';
import { ModelDisplay } from './displays/model-display';
import { ModelTable } from './displays/model-table';
import { ModelValidationSummary } from './editors/built-in/model-validation-summary';
import { ModelEditor } from './editors/model-editor';
import { ModelDescription, ModelErrors, ModelLabel } from './field/field-parts';
import { ModelAttributes } from './field/model-attributes';
import { ModelInput } from './field/text/model-input';
import { provideModelForms } from './provide-model-forms';
import { ModelOutlet } from './rendering/model-outlet';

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
