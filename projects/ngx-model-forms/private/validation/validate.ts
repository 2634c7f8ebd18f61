import { notAnInstanceError } from '../errors';
import { describe, Description } from '../metadata/describe';
import { Convention, resolve } from '../metadata/model-metadata';
import { describeItem, Property } from '../metadata/property';
import { asInstance } from '../values/construct';
import { joinPath, PathSegment, splitPath } from '../values/path';
import { asValues, classOf, isInstance, isObject, Values } from '../values/shape';
import { Trail } from '../values/trail';
import { Finding, ValidationIssue } from './finding';
import { applies, remoteRules, runRules } from './run-rules';
import { wordFinding, Wording, wordItem, wordText } from './wording';

/** What `validate`, `validateAsync` and `standardSchema` take. */
export interface ValidateOptions extends Wording {
  readonly scenario?: string | null;
  /** Keep the function or the array between calls: metadata is cached by its identity. */
  readonly conventions?: Convention | readonly Convention[];
}

const conventionLists = new WeakMap<Convention, readonly Convention[]>();

export function conventionsOf({ conventions }: ValidateOptions): readonly Convention[] | undefined {
  if (typeof conventions !== 'function') return conventions;
  if (!conventionLists.has(conventions)) conventionLists.set(conventions, [conventions]);
  return conventionLists.get(conventions);
}

type Label = () => string;

/** One walk through a model. With a `signal` it starts the asynchronous rules as well. */
class Validation {
  /** In the order of the model. Only a walk with a `signal` gives promises. */
  readonly issues: (ValidationIssue | Promise<ValidationIssue | undefined>)[] = [];
  private readonly trail: Trail;
  private readonly conventions: readonly Convention[] | undefined;

  constructor(
    root: object,
    private readonly options: ValidateOptions,
    private readonly signal?: AbortSignal,
  ) {
    if (!isInstance(root)) throw notAnInstanceError('validate()', root);
    this.trail = new Trail(classOf(root), root);
    this.conventions = conventionsOf(options);
    this.object(asValues(root), () => '');
  }

  private object(model: Values, label: Label): void {
    const { scenario } = this.options;
    const description = describe(model, this.conventions);
    const { properties } = description;
    // eslint-disable-next-line @typescript-eslint/prefer-for-of -- iterating a frozen array is slow
    for (let index = 0; index < properties.length; index++) {
      const property = properties[index];
      if (property.hidden && resolve(property.hidden, model)) continue;
      const value = model[property.name];
      if (property.kind !== 'value' && this.trail.leadsBack(model, property, value)) continue;
      const findings = runRules(property, value, model, scenario);
      if (findings.length || this.signal || property.kind !== 'value') {
        this.property(property, value, findings, model, description);
      }
    }
    this.modelRules(model, description, label);
  }

  private modelRules(model: Values, description: Description, label: Label): void {
    for (const rule of description.rules) {
      if (!applies(rule, model, this.options.scenario)) continue;
      for (const { path, finding } of rule.find(model)) {
        const segments = splitPath(path);
        const where = joinPath([...this.trail.segments, ...segments]);
        const name = this.labelAt(model, segments, label());
        this.issues.push(this.issue(where, finding, name, model, description));
      }
    }
  }

  private property(
    property: Property,
    value: unknown,
    findings: readonly Finding[],
    model: Values,
    owner: Description,
  ): void {
    const { options, signal } = this;
    const label: Label = () => wordText(options, property.label, model);
    const remotes = signal && remoteRules(property.rules, value, model, options.scenario, findings);
    if (findings.length || remotes?.length) {
      const path = joinPath([...this.trail.segments, property.name]);
      const report = (finding: Finding): ValidationIssue =>
        this.issue(path, finding, label(), model, owner);
      this.issues.push(...findings.map(report));
      for (const { remote } of remotes ?? []) {
        const answer = signal && remote?.(value, model, signal);
        if (answer) this.issues.push(answer.then((finding) => finding && report(finding)));
      }
    }
    this.enter(property.name, property, value, label);
  }

  private enter(segment: PathSegment, property: Property, value: unknown, label: Label): void {
    if (property.kind === 'value' || value == null) return;
    this.trail.within(segment, value, () => {
      if (!Array.isArray(value)) {
        return this.object(asInstance(value, property.fallbackType), label);
      }
      value.forEach((item, index) =>
        this.enter(index, describeItem(property, item), item, () =>
          wordItem(this.options, label(), index),
        ),
      );
    });
  }

  /** The label of the field that a model rule's path leads to, or `start` if it leads to none. */
  private labelAt(model: Values, segments: PathSegment[], start: string): string {
    let label = start;
    let value: unknown = model;
    let property: Property | undefined;
    for (const segment of segments) {
      if (!isObject(value)) return start;
      const owner = asInstance(value, property?.fallbackType);
      if (Array.isArray(owner)) {
        label = wordItem(this.options, label, +segment);
      } else {
        property = describe(owner, this.conventions).property(String(segment));
        if (!property) return start;
        label = wordText(this.options, property.label, owner);
      }
      value = owner[segment];
    }
    return label;
  }

  private issue(
    path: string,
    finding: Finding,
    label: string,
    model: Values,
    owner: Description,
  ): ValidationIssue {
    const { key: rule, severity, source } = finding;
    const message = wordFinding(this.options, finding, label, model, owner);
    return { path, rule, message, severity, source };
  }
}

/** Runs every synchronous rule of a model, by the runtime class of each object in it. */
export function validate(model: object, options: ValidateOptions = {}): ValidationIssue[] {
  return new Validation(model, options).issues.filter((issue) => 'path' in issue);
}

/**
 * `validate`, and the `@Remote` rules too. They all start before this returns, so they can
 * `inject()` if the caller can. Aborting `signal` stops them and rejects with its reason.
 */
export async function validateAsync(
  model: object,
  options: ValidateOptions & { readonly signal?: AbortSignal } = {},
): Promise<ValidationIssue[]> {
  const { signal = new AbortController().signal } = options;
  signal.throwIfAborted();
  const issues = await Promise.all(new Validation(model, options, signal).issues);
  signal.throwIfAborted();
  return issues.filter((issue) => !!issue);
}
