import { computed, effect, Signal, untracked, WritableSignal } from '@angular/core';
import { apply, form, FormOptions, SchemaOrSchemaFn } from '@angular/forms/signals';
import { checkScenario } from 'ngx-model-forms/private';
import { readAfresh } from 'ngx-model-forms/private/core';
import { initialize, setScenario } from 'ngx-model-forms/private/state';
import { Flag, SignalNode } from '../controls/signal-control';
import { FormLink, SignalFormState } from '../controls/signal-form-state';
import { mirrorOf } from '../values/mirror';
import { holdsLiterals, publishedOf } from '../values/published';
import { revive } from '../values/reviving';
import { innerWriteOf, Write, write } from '../values/writing';
import { Entering } from './entering';
import { Exchange } from './exchange';
import { Field, fieldAt } from './fields';
import { modelSchema } from './schema';

declare const ngDevMode: unknown;

export interface ConnectionOptions extends Pick<FormOptions<unknown>, 'submission'> {
  readonly scenario: () => string | null | undefined;
  readonly schema?: SchemaOrSchemaFn<unknown>;
}

/**
 * Ties a form's state to the app's signal on one side, and to Angular's fields on the other.
 *
 * The state is the truth. After each change it is published to the app's signal, and Angular's fields
 * are computed from it. A signal cannot call the form when it is set. So whatever reads a field or
 * changes the form first reads `current`, which takes in what the app has written since.
 */
export class Connection implements FormLink {
  readonly field: Field;
  private readonly root: SignalNode;
  private readonly entering = new Entering(() => this.field);
  private readonly exchange: Exchange;
  /** What the app's signal held when it was last read or set. */
  private lastModel: unknown;
  /** The copy that `lastModel` stands for. It may be another object with the same content. */
  private lastPublished: unknown;
  private isCatchingUp = false;
  private isFlushing = false;

  /** The root, once the state has caught up with the app's signals. */
  readonly current: Signal<SignalNode> = computed(() => {
    try {
      untracked(() => this.catchUp());
    } finally {
      // These are read last, as catching up may set the model and run rules.
      this.model();
      this.options.scenario();
    }
    this.whileCatchingUp(() => this.followAppSignals());
    return this.root;
  });

  constructor(
    private readonly state: SignalFormState,
    private readonly model: WritableSignal<unknown>,
    private readonly options: ConnectionOptions,
  ) {
    const { injector } = state.services;
    const { schema, submission } = options;
    this.root = state.root;
    if (this.root.value) this.lastModel = this.lastPublished = untracked(model);
    this.field = form(
      this.mirror(),
      (path) => {
        apply(path, modelSchema(this.current));
        if (schema) apply(path, schema);
      },
      { injector, submission },
    );
    this.exchange = new Exchange(this.root, this.field, !!schema);
    state.link = this;
    effect(
      () => {
        this.current();
        const pairs = readAfresh(() => this.exchange.read());
        untracked(() => {
          this.entering.passOn();
          this.exchange.run(pairs);
        });
      },
      { injector },
    );
  }

  beforeChange(): void {
    if (this.isCatchingUp) return;
    this.current();
    if (this.isAboutToSubmit() && !this.isFlushing) this.flushInputs();
  }

  afterChange(): void {
    this.publish();
    // Angular's fields cannot be read while one of them is being computed. The effect then passes all on.
    if (this.isCatchingUp) return;
    this.entering.passOn();
    if (this.isAboutToSubmit()) this.exchange.run();
    else this.exchange.passOn();
  }

  flagChanged(node: SignalNode, flag: Flag): void {
    this.exchange.flagChanged(node, flag);
  }

  entered(node: SignalNode): void {
    this.entering.add(node);
  }

  structureChanged(): void {
    this.exchange.structureChanged();
  }

  loading(node: SignalNode): void {
    this.exchange.loading(node);
  }

  refresh(): void {
    untracked(() => {
      this.current();
      this.exchange.run();
    });
  }

  /** Angular's field for a node. A removed node keeps the one that it had, as its editor may be checked once more. Tracked. */
  fieldOf(node: SignalNode): Field | undefined {
    return fieldAt(this.field, node) ?? this.exchange.lastFieldOf(node);
  }

  /** The signal that Angular's fields are made from. */
  private mirror(): WritableSignal<unknown> {
    const mirror = computed(() => {
      const root = this.current();
      root.track('deep');
      this.exchange.bindingChanges();
      return untracked(() => this.state.runInContext(() => mirrorOf(root)));
    });
    const set = (value: unknown): void => untracked(() => this.takeWrite(value));
    const update = (next: (value: unknown) => unknown): void => set(next(untracked(mirror)));
    const writable = Object.assign(mirror, { set, update, asReadonly: () => mirror });
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the type's brand exists only for the compiler
    return writable as WritableSignal<unknown>;
  }

  private takeWrite(value: unknown): void {
    const { entering } = this;
    this.state.changeAndReport(() => {
      let written: Write = { node: this.root, value };
      for (let inner = innerWriteOf(written); inner; inner = innerWriteOf(written)) {
        written = inner;
        if (entering.isEntered(written)) return entering.arrive(written.node);
      }
      const { node } = written;
      const state = this.exchange.stateOf(node);
      // What comes from a bound input is the user's edit, and may clear a choice that depends on it.
      const isByUser =
        !!state?.formFieldBindings().length && state.controlValue() === written.value;
      if (isByUser) this.state.asUser(node, () => write(written, 'field'));
      else if (written.value !== mirrorOf(node)) write(written, 'field');
    });
  }

  private whileCatchingUp(work: () => void): void {
    this.isCatchingUp = true;
    try {
      work();
    } finally {
      this.isCatchingUp = false;
    }
  }

  private catchUp(): void {
    const { root, state } = this;
    const value = this.model();
    const scenario = this.options.scenario();
    this.whileCatchingUp(() => {
      if (!root.value) return this.start(value, scenario);
      if (value !== this.lastModel) {
        state.changeAndReport(() => {
          write({ node: root, value }, 'signal');
          this.noteTaken(value);
        });
      }
      if ((scenario ?? null) !== (state.scenario ?? null))
        state.changeAndReport(() => setScenario(root, scenario ?? null));
      untracked(() => this.followAppSignals());
    });
  }

  private start(value: unknown, scenario: string | null | undefined): void {
    const { root, state } = this;
    state.scenario = scenario;
    state.changeAndReport(() => {
      initialize(root, revive(root, value, 'load'));
      this.noteTaken(value);
    });
    if (typeof ngDevMode === 'undefined' || ngDevMode) checkScenario(root.type ?? Object, scenario);
  }

  /**
   * The signal is set again only if its value held a literal or a part of the mirror. Setting it to an
   * equal copy would never end where something else answers each new value, as a second form does.
   */
  private noteTaken(value: unknown): void {
    const { root } = this;
    this.lastModel = value;
    this.lastPublished = root.value === value && !holdsLiterals(root) ? publishedOf(root) : value;
  }

  private followAppSignals(): void {
    try {
      this.state.followAppSignals();
    } catch (error) {
      untracked(() => this.state.report(error));
    }
  }

  private publish(): void {
    const { root, model } = this;
    // A value that the form has refused stays in the signal, and each read of the form throws for it.
    if (!root.value || model() !== this.lastModel) return;
    const published = this.state.runInContext(() => publishedOf(root));
    if (published === this.lastPublished) return;
    this.lastModel = published;
    this.lastPublished = published;
    model.set(published);
  }

  /** Whether a submit is about to decide, so that it must know all that Angular's fields do. */
  private isAboutToSubmit(): boolean {
    const { current } = this.state.submit;
    return !!current && !current.sent && !this.root.control.hasOpenChecks;
  }

  private flushInputs(): void {
    this.isFlushing = true;
    try {
      this.exchange.flushInputs();
    } finally {
      this.isFlushing = false;
    }
  }
}
