import { runInInjectionContext, signal } from '@angular/core';
import {
  choiceFinder,
  choicesOf,
  dataOf,
  defaultsOf,
  Eventually,
  isEmpty,
  observe,
  OptionList,
  OptionsSource,
  Property,
} from 'ngx-model-forms/private';
import { SILENTLY } from '../tree/angular-control';
import { ModelNode } from '../tree/node';
import { resolveFor } from '../values/live-value';
import { snapshotOf } from '../values/snapshot';
import { Reaction } from './queue';

/** How far a source of options has got. The list is empty unless it is ready. */
export interface Loading {
  readonly status: 'ready' | 'loading' | 'failed';
  readonly list: OptionList;
}

const offers = /* @__PURE__ */ new WeakMap<ModelNode, Offer>();

/**
 * The strict options of one field, asked for once for its rule and its editors alike, and again
 * whenever something that their source read changes.
 */
export class Offer implements Reaction {
  readonly state = signal<Loading>({ status: 'loading', list: [] });
  private now: Loading = this.state();
  /** The last list that came. */
  private previous?: OptionList;
  /** Set while a user's edit is why the options are asked for: how often code had set the value. */
  private writesAtEdit?: number;
  private waiting: { resolve(list: OptionList): void; reject(error: unknown): void }[] = [];
  private stopListening?: () => void;

  constructor(
    private readonly node: ModelNode,
    readonly source: OptionsSource | undefined,
  ) {}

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
    const { form, input } = this.node;
    const isByUser = !!form.editedByUser && form.editedByUser !== this.node && form.holds.isEmpty;
    this.writesAtEdit = isByUser ? input.writes : undefined;
    form.queue.reactions.add(this);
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

  stop(): void {
    const { signals, queue } = this.node.form;
    this.stopListening?.();
    signals.forget(this);
    queue.reactions.delete(this);
  }

  load(): void {
    const { node } = this;
    const { injector, destroyRef } = node.context.services;
    this.stopListening?.();
    const listening = new AbortController();
    const unregister = node.context.onDestroy(() => listening.abort());
    this.stopListening = () => {
      unregister();
      listening.abort();
    };
    this.become({ status: 'loading', list: [] });

    const ask = (): OptionList | Eventually<OptionList> => {
      try {
        const call = (): OptionList | Eventually<OptionList> => resolveFor(node, this.source ?? []);
        return destroyRef.destroyed ? call() : runInInjectionContext(injector, call);
      } catch (error) {
        // Throwing at once is a fault in the program, not a failed request, so the app hears of it.
        queueMicrotask(() => node.form.report(error));
        return Promise.reject(error);
      }
    };
    let isLate = false;
    const take = (list: OptionList): void => (isLate ? this.takeLate(list) : this.take(list));
    observe<OptionList>(node.form.signals.run(this, ask), listening.signal, {
      next: (list) => take(list ?? []),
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

  private become(state: Loading): void {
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
    // It is still the user's edit, so it may clear a field that depends on this one in turn.
    const isByUser = this.writesAtEdit === node.input.writes;
    node.form.revalidate(isByUser ? () => node.form.asUser(node, work) : work);
  }

  private take(list: OptionList): void {
    const { node, previous, writesAtEdit } = this;
    this.become({ status: 'ready', list });
    this.previous = list;
    this.writesAtEdit = undefined;
    for (const { resolve } of this.waiting.splice(0)) resolve(list);
    if (node.property && writesAtEdit === node.input.writes) {
      clearWithdrawn(node, node.property, { previous, list });
    }
  }
}

/** Clears what was on the last list and is not on this one. What never was stays, with its error. */
function clearWithdrawn(
  node: ModelNode,
  property: Property,
  { previous, list }: { previous: OptionList | undefined; list: OptionList },
): void {
  const isOffered = choiceFinder(choicesOf(list, property), property);
  const wasOffered = previous && choiceFinder(choicesOf(previous, property), property);
  const isWithdrawn = (data: unknown): boolean =>
    !isEmpty(data) && !isOffered(data) && (!wasOffered || !!wasOffered(data));
  const value = snapshotOf(node);
  const data = dataOf(property, value);
  if (![data].flat().some(isWithdrawn) || isOffered(data)) return;

  const startsAsText = typeof defaultsOf(node.parent?.type ?? Object)[node.key] === 'string';
  const rest =
    Array.isArray(value) && Array.isArray(data)
      ? value.filter((_, index) => !isWithdrawn(data[index]))
      : undefined;
  node.control.markAsDirty();
  node.control.setValue(rest ?? (startsAsText ? '' : null), SILENTLY);
  node.form.queue.add(node, 'value');
}

export function stopOffer(node: ModelNode): void {
  offers.get(node)?.stop();
  offers.delete(node);
}

/** The offer of a field whose rule follows its options. Any other has none. */
export function offerOf(node: ModelNode): Offer | undefined {
  const { property, released } = node;
  const known = offers.get(node);
  if (known && property?.followsOptions && known.source === property.options) return known;
  if (known) stopOffer(node);
  if (!property?.followsOptions || released) return undefined;
  const offer = new Offer(node, property.options);
  offers.set(node, offer);
  offer.load();
  return offer;
}

/** The node's property as its rules get it: with the options that are on offer now. */
export function judgedProperty(node: ModelNode): Property | undefined {
  const { property } = node;
  const offer = property?.followsOptions ? offers.get(node) : undefined;
  return property && offer ? { ...property, options: offer.options } : property;
}
