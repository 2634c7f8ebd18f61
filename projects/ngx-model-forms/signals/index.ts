/**
 * Model forms on Angular's Signal Forms. It needs Angular 22.
 * @packageDocumentation
 */
export { fieldTreeOf, loadModel, modelChanges, serverErrors, submitModel } from './form-functions';
export { modelForm, type SignalFormOptions } from './model-form';
