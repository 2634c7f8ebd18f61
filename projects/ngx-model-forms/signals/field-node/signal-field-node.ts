import { ViewRef } from '@angular/core';
import { AbstractControl, FormControlStatus } from '@angular/forms';
import { EnteredValue, EnterOptions, InnerForm } from 'ngx-model-forms/private/core';
import { FormFieldNode } from 'ngx-model-forms/private/state';
import { isRequiredByModel } from '../controls/model-state';
import { AppState, SignalControl, SignalNode } from '../controls/signal-control';
import { standInFor } from '../controls/stand-in';
import { CreateState, createInnerForm } from './inner-form';

/** The `FieldNode` of a field in a Signal Form. It adds what the app's schema says to what the model does. */
export class SignalFieldNode extends FormFieldNode<SignalControl> {
  private standIn?: AbstractControl;

  constructor(
    node: SignalNode,
    private readonly createState: CreateState,
  ) {
    super(node);
  }

  get required(): boolean {
    return this.tracking('state').control.app.required || isRequiredByModel(this.node);
  }

  get control(): AbstractControl {
    return (this.standIn ??= standInFor(this.node));
  }

  /** A field that the schema hides or makes read-only is not validated, but is not disabled either. */
  override get status(): FormControlStatus {
    const { status, app } = this.tracking('state').control;
    if (app.disabled) return 'DISABLED';
    return status === 'DISABLED' ? 'VALID' : status;
  }

  override get locked(): boolean {
    return this.switches.disabled;
  }

  override get hidden(): boolean {
    return this.switches.hidden || super.hidden;
  }

  override get readOnly(): boolean {
    return this.switches.readOnly || super.readOnly;
  }

  private get switches(): AppState {
    return this.tracking('enabled').control.app;
  }

  override enter(entered: EnteredValue, options?: EnterOptions): void {
    const { node } = this;
    this.batch(() => {
      super.enter(entered, options);
      if (!options?.isDeferred) node.control.form.link?.entered(node);
    });
  }

  createForm(instance: object, onChange: () => void): InnerForm {
    return createInnerForm(this.node, this.createState, instance, onChange);
  }

  attach(host: ViewRef): () => void {
    const { views } = this.node.form;
    const view = { host };
    views.add(view);
    return () => views.delete(view);
  }
}
