import { ViewRef } from '@angular/core';
import { AbstractControl, Validators } from '@angular/forms';
import { InnerForm } from 'ngx-model-forms/private/core';
import { FormFieldNode } from 'ngx-model-forms/private/state';
import { ControlNode } from '../tree/control-node';
import { attachHost } from './attaching';
import { asInnerForm, CreateForm } from './inner-form';

/** The `FieldNode` of a reactive control. */
export class ReactiveFieldNode extends FormFieldNode<AbstractControl> {
  constructor(
    node: ControlNode,
    private readonly createSeparateForm: CreateForm,
  ) {
    super(node);
  }

  get required(): boolean {
    return this.tracking('state').control.hasValidator(Validators.required);
  }

  get control(): AbstractControl {
    return this.node.control;
  }

  createForm(instance: object, onChange: () => void): InnerForm {
    const { services, scenario } = this.node.context;
    const form = this.createSeparateForm(instance, { injector: services.injector, scenario });
    return asInnerForm(form, this, onChange);
  }

  attach(view: ViewRef): () => void {
    return attachHost(this.node.form, view);
  }
}
