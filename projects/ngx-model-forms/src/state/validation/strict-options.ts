import { signal } from '@angular/core';
import { Eventually, observe, OptionList, OptionsSource, Property } from 'ngx-model-forms/private';
import { allowSignalWrites, OptionsState } from 'ngx-model-forms/private/core';
import { FormNode } from '../tree/form-node';
import { Reaction } from '../tree/queue';
import { resolveLive } from '../values/callbacks';
import { Clearing } from './clearing';

const byNode = /* @__PURE__ */ new WeakMap<FormNode, StrictOptions>();

/**
 * The strict options of one field. They are loaded once for the field's rule and its editors alike,
 * and again whenever something that their source read changes.
 */
export class StrictOptions implements Reaction {
  readonly state = signal<OptionsState>({ status: 'loading', list: [] });
  private now: OptionsState = this.state();
  private readonly clearing: Clearing;
  /** Set where the form ended while the source had more to give. */
  private isCutOff = false;
  private waiting: { resolve(list: OptionList): void; reject(error: unknown): void }[] = [];
  private stopListening?: () => void;

  constructor(
    private readonly node: FormNode,
    readonly source: OptionsSource | undefined,
  ) {
    this.clearing = new Clearing(node);
  }

  /** The options as the rule takes them: the list, or a function that waits for it. */
  get options(): OptionsSource<object> {
    if (this.now.status === 'ready') return this.now.list;
    return () =>
      new Promise<OptionList>((resolve, reject) => {
        this.waiting.push({ resolve, reject });
        if (this.now.status === 'failed') this.load();
      });
  }

  invalidate(): void {
    this.clearing.noteCause();
    this.node.form.queue.reactions.add(this);
  }

  run(): void {
    this.load();
    this.node.invalidate();
  }

  retry(): void {
    this.node.form.revalidate(() => {
      this.node.validation.checks?.retry();
      this.run();
    });
  }

  /** Subscribes again, for a form that had ended and is shown once more. */
  resume(): void {
    if (this.isCutOff) this.run();
  }

  stop(): void {
    this.clearing.cancel();
    const { signals, queue } = this.node.form;
    this.stopListening?.();
    signals.forget(this);
    queue.reactions.delete(this);
  }

  load(): void {
    const { node } = this;
    this.stopListening?.();
    const listening = new AbortController();
    const cutOff = (): void => {
      this.isCutOff = true;
      this.stopListening?.();
      if (this.now.status === 'loading') this.fail(listening.signal.reason);
    };
    const unregister = node.context.onDestroy(cutOff);
    this.isCutOff = false;
    this.stopListening = () => {
      unregister();
      listening.abort();
    };
    this.become({ status: 'loading', list: [] });

    const ask = (): OptionList | Eventually<OptionList> => {
      // A source may set a signal, such as a flag that says it is loading.
      allowSignalWrites();
      try {
        return resolveLive(node, this.source ?? []);
      } catch (error) {
        // Throwing at once is a fault in the program, not a failed request, so the app hears of it.
        queueMicrotask(() => node.form.report(error));
        return Promise.reject(error);
      }
    };
    let isLate = false;
    const take = (list: OptionList): void => (isLate ? this.takeLate(list) : this.take(list));
    observe<OptionList>(node.form.signals.run(this, ask), listening.signal, {
      next: (list) => {
        take(list ?? []);
        if (node.context.isEnded) cutOff();
      },
      error: (error) => {
        unregister();
        this.fail(error);
      },
      complete: () => {
        unregister();
        if (this.now.status === 'loading') take([]);
      },
    });
    isLate = true;
  }

  private become(state: OptionsState): void {
    this.now = state;
    this.state.set(state);
  }

  private fail(error: unknown): void {
    this.become({ status: 'failed', list: [] });
    for (const { reject } of this.waiting.splice(0)) reject(error);
  }

  private takeLate(list: OptionList): void {
    const { node } = this;
    const work = (): void => {
      this.take(list);
      node.invalidate();
    };
    // Options that arrive late still count as the user's edit, so they may in turn clear a field
    // that depends on this one.
    const { editedField } = this.clearing;
    node.form.revalidate(editedField ? () => node.form.asUser(editedField, work) : work);
  }

  private take(list: OptionList): void {
    this.become({ status: 'ready', list });
    for (const { resolve } of this.waiting.splice(0)) resolve(list);
    this.clearing.follow(list);
  }
}

export function stopStrictOptions(node: FormNode): void {
  byNode.get(node)?.stop();
  byNode.delete(node);
}

/**
 * The strict options of a field, which start to load on the first call. Undefined for any other
 * field.
 */
export function strictOptionsOf(node: FormNode): StrictOptions | undefined {
  const { property, isRemoved } = node;
  const known = byNode.get(node);
  if (known && property?.followsOptions && known.source === property.options) return known;
  if (known) stopStrictOptions(node);
  if (!property?.followsOptions || isRemoved) return undefined;
  const strictOptions = new StrictOptions(node, property.options);
  byNode.set(node, strictOptions);
  strictOptions.load();
  return strictOptions;
}

/**
 * The node's property as its rules get it, with the strict options that have loaded in place of
 * their source.
 */
export function propertyForRules(node: FormNode): Property | undefined {
  const { property } = node;
  const strictOptions = property?.followsOptions ? byNode.get(node) : undefined;
  return property && strictOptions ? { ...property, options: strictOptions.options } : property;
}
