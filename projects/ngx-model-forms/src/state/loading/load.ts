import { syncSubtree } from '../membership/membership';
import { FormNode } from '../tree/form-node';
import { UpdateOptions } from '../tree/node-control';
import { asBaseline, Plan } from '../tree/plan';
import { noteLoadedExtras } from '../values/extras';
import { Filling } from './filling';
import { planFor } from './planning';
import { emitFilled, fillSilently } from './refill';

/**
 * Fills a node and runs `emit` under a load guard, and then undoes what subscribers did to the
 * node's rows.
 */
export function fillAndGuard(
  node: FormNode,
  plan: Plan,
  filling: Filling,
  options: UpdateOptions | undefined,
  emit: () => void,
): void {
  const { form } = node;
  form.guards.during(node, (guard) => {
    fillSilently(node, plan, filling, options);
    filling.unplanned.forEach((extra) => guard.free.add(extra));
    const { revision } = form;
    emit();
    if (form.revision !== revision) form.backEnd.restore?.(guard, plan, options);
    if (plan.isBaseline) noteLoadedExtras(filling.unplanned);
  });
}

/** `load` for groups and arrays alike. */
export function load(node: FormNode, value: unknown, options?: UpdateOptions): void {
  const { form, control } = node;
  form.change(() => {
    if (form.guards.protectsFromAbove(node)) return;
    syncSubtree(node);
    const plan = asBaseline(planFor(node, value));
    const filling = new Filling('load');
    form.submit.current?.recordReplaced(node);
    form.backEnd.loading?.(node);
    fillAndGuard(node, plan, filling, options, () => {
      control.markAsPristine(options);
      control.markAsUntouched(options);
      emitFilled(node, filling, options);
    });
  });
}
