import { computed, Resource, Signal } from '@angular/core';
import {
  applyEach,
  createManagedMetadataKey,
  hidden,
  LimitKey,
  MAX,
  MAX_DATE,
  MAX_LENGTH,
  MAX_NUMBER,
  metadata,
  MIN,
  MIN_DATE,
  MIN_LENGTH,
  MIN_NUMBER,
  PATTERN,
  readonly,
  ReadonlyFieldState,
  REQUIRED,
  Schema,
  schema,
  SchemaPath,
  validate,
  validateAsync,
} from '@angular/forms/signals';
import { rangeOf, textLimitsOf } from 'ngx-model-forms/private/core';
import { findNode } from 'ngx-model-forms/private/state';
import { hasModelFlag, isRequiredByModel } from '../controls/model-state';
import { SignalNode } from '../controls/signal-control';
import { forBoundInput } from '../values/bound-inputs';
import { fieldErrorsOf } from './field-errors';
import { extendState } from './state-methods';

/** A field's node. It is undefined inside a value that the model edits whole. */
const FIELD_NODE = /* @__PURE__ */ createManagedMetadataKey<
  Signal<SignalNode | undefined>,
  SignalNode | undefined
>((state, node) => {
  extendState(state, node);
  return node;
});

function nodeOfState(state: Partial<ReadonlyFieldState<unknown>>): SignalNode | undefined {
  return state.metadata?.(FIELD_NODE)?.();
}

/** The node of one of Angular's fields, if that is in a model form. An app may pass any function. Tracked. */
export function nodeOfField(field: () => unknown): SignalNode | undefined {
  return nodeOfState(Object(field()));
}

/** Angular takes one pattern from each rule of a schema, and a schema is the same for every field. */
const PATTERN_POSITIONS = [0, 1, 2];

/** Makes the logic of a rule from a function of the field's node. */
function ofNode<T>(
  read: (node: SignalNode) => T,
): (context: { readonly state: ReadonlyFieldState<unknown> }) => T | undefined {
  return ({ state }) => {
    const node = nodeOfState(state);
    return node && read(node);
  };
}

/** A resource that is loading for as long as a check is open. That is how a field becomes pending. */
function whileChecking(isChecking: Signal<boolean | undefined>): Resource<undefined> {
  const status = computed(() => (isChecking() ? 'loading' : 'idle'));
  const resource = {
    status,
    value: () => undefined,
    error: () => undefined,
    isLoading: () => status() === 'loading',
    snapshot: () => ({ status: status(), value: undefined }),
    hasValue: () => false,
  };
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- a signal for each member of each field would go unread
  return resource as unknown as Resource<undefined>;
}

function addRangeLimits(path: SchemaPath<unknown>): void {
  const ends = [
    { end: 'min', selection: MIN, ofNumber: MIN_NUMBER, ofDate: MIN_DATE },
    { end: 'max', selection: MAX, ofNumber: MAX_NUMBER, ofDate: MAX_DATE },
  ] as const;
  for (const { end, selection, ofNumber, ofDate } of ends) {
    const limit = ofNode((node) => forBoundInput(node, rangeOf(node.fieldNode)[end]));
    metadata(path, ofNumber, (context) => {
      const value = limit(context);
      return typeof value === 'number' ? value : undefined;
    });
    metadata(path, ofDate, (context) => {
      const value = limit(context);
      return value instanceof Date ? value : undefined;
    });
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the type of a field's limit is known only at run time
    const [forDate, forNumber] = [ofDate, ofNumber] as unknown as LimitKey<unknown>[];
    metadata(path, selection, (context) => (limit(context) instanceof Date ? forDate : forNumber));
  }
}

function addTextLimits(path: SchemaPath<unknown>): void {
  const limits = ofNode(({ fieldNode }) => textLimitsOf(fieldNode));
  metadata(path, MIN_LENGTH, (context) => limits(context)?.minLength);
  metadata(path, MAX_LENGTH, (context) => limits(context)?.maxLength);
  for (const position of PATTERN_POSITIONS) {
    metadata(path, PATTERN, (context) => limits(context)?.pattern[position]);
  }
}

/** Finds a field's node by its path. A field that has left the form keeps the node that it had. */
function nodeFinder(root: Signal<SignalNode>): (context: PathContext) => SignalNode | undefined {
  const lastNodes = new WeakMap<object, SignalNode | undefined>();
  return ({ state, pathKeys }) => {
    const start = root();
    try {
      const node = findNode(start, pathKeys(), (parent, key) => {
        parent.track('value');
        return parent.child(key);
      });
      lastNodes.set(state, node);
      return node;
    } catch {
      // Angular refuses to give the path of such a field.
      return lastNodes.get(state);
    }
  };
}

interface PathContext {
  readonly state: object;
  readonly pathKeys: Signal<readonly string[]>;
}

/**
 * The schema that has each field, at any depth, say what its node says. Reading `root` brings the
 * form's state up to date.
 */
export function modelSchema(root: Signal<SignalNode>): Schema<unknown> {
  const findNodeOf = nodeFinder(root);
  const everyField: Schema<unknown> = schema<unknown>((tree) => {
    const path: SchemaPath<unknown> = tree;
    const isHidden = ofNode((node) => hasModelFlag(node, 'hidden'));
    const isReadOnly = ofNode((node) => hasModelFlag(node, 'readOnly'));
    const isRequired = ofNode(isRequiredByModel);
    const waits = ofNode(isChecking);
    metadata(path, FIELD_NODE, findNodeOf);
    hidden(path, { when: (context) => !!isHidden(context) });
    readonly(path, { when: (context) => !!isReadOnly(context) });
    metadata(path, REQUIRED, (context) => !!isRequired(context));
    addRangeLimits(path);
    addTextLimits(path);
    validate(path, ofNode(fieldErrorsOf));
    validateAsync(path, {
      params: (context) => !!waits(context),
      factory: whileChecking,
      onSuccess: () => undefined,
      onError: () => undefined,
    });
    // It walks the keys of an object as it does the items of an array.
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- as above
    applyEach(path as SchemaPath<unknown[]>, everyField);
  });
  return everyField;
}

/** Whether a node waits for a check of its own, or for one in a read-only part, which Angular ignores. */
function isChecking(node: SignalNode): boolean {
  node.track('state');
  const { control, children } = node;
  if (control.isChecking || !control.hasOpenChecks) return control.isChecking;
  return children.some((it) => it.control.hasOpenChecks && hasModelFlag(it, 'readOnly'));
}
