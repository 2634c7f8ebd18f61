import { checkScenario } from '../doubts/scenarios';
import { notAnInstanceError } from '../errors';
import { instanceIn } from '../metadata/derived-types';
import { describe, describeInside, Description } from '../metadata/describe';
import { describeItem } from '../metadata/items';
import { Convention, resolve } from '../metadata/model-metadata';
import { walkingOnly, withParent } from '../metadata/parents';
import { isExempt, Property } from '../metadata/property';
import { isPromise } from '../values/eventually';
import { joinPath, PathSegment, splitPath } from '../values/path';
import { asValues, classOf, isEmpty, isInstance, isObject, Values } from '../values/shape';
import { Trail } from '../values/trail';
import { Finding, ValidationIssue } from './finding';
import { applies, remoteRules, runRules, subjectOf } from './run-rules';
import { wordFinding, Wording, wordItem, wordLabel, wordRowName } from './wording';

declare const ngDevMode: unknown;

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

/** The object whose properties are being judged. It is the `model` of their items too. */
interface Owner {
  readonly model: Values;
  readonly description: Description;
}

/** A value on its way through the rules. */
interface Field {
  readonly segment: PathSegment;
  readonly property: Property;
  readonly value: unknown;
  readonly label: Label;
}

/** The property with what its source of options gives, which is thus called once. */
function withOptions(property: Property, value: unknown, model: Values): Property {
  if (!property.followsOptions || isEmpty(value)) return property;
  const options = resolve(property.options, model) ?? [];
  // Only `validateAsync` waits for them, and reports that they failed.
  if (isPromise(options)) options.then(undefined, () => undefined);
  return { ...property, options };
}

/** One walk through a model. With a `signal` it starts the asynchronous rules as well. */
class Validation {
  /** In the order of the model. Only a walk with a `signal` gives promises. */
  readonly issues: (ValidationIssue | Promise<ValidationIssue | undefined>)[] = [];
  private readonly trail: Trail;
  private described?: Map<object, Owner & { readonly holder: Property | undefined }>;
  private readonly conventions: readonly Convention[] | undefined;

  constructor(
    root: object,
    private readonly options: ValidateOptions,
    private readonly signal?: AbortSignal,
  ) {
    if (!isInstance(root)) throw notAnInstanceError('validate()', root);
    this.trail = new Trail(classOf(root), root);
    this.conventions = conventionsOf(options);
    walkingOnly(root, () => this.object(asValues(root), () => ''));
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      checkScenario(classOf(root), options.scenario);
  }

  private object(model: Values, label: Label): void {
    const description = describe(model, this.conventions);
    const owner = { model, description };
    const { properties } = description;
    // eslint-disable-next-line @typescript-eslint/prefer-for-of -- iterating a frozen array is slow
    for (let index = 0; index < properties.length; index++) {
      const property = properties[index];
      if (isExempt(property, model)) continue;
      const value = model[property.name];
      if (property.kind !== 'value' && this.trail.leadsBack(model, property, value)) continue;
      const judged = withOptions(property, value, model);
      const findings = runRules(judged, value, model, this.options.scenario);
      // Most fields are simple and sound, and need neither a label nor a path.
      if (findings.length || this.signal || property.kind !== 'value') {
        this.report(this.fieldOf(judged, value, model), findings, owner);
      }
    }
    this.modelRules(owner, label);
  }

  private modelRules(owner: Owner, label: Label): void {
    const { model, description } = owner;
    for (const rule of description.rules) {
      if (!applies(rule, model, this.options.scenario)) continue;
      for (const { path, finding } of rule.find(model)) {
        const segments = splitPath(path);
        const where = joinPath([...this.trail.segments, ...segments]);
        this.issues.push(this.issue(where, finding, this.labelAt(model, segments, label), owner));
      }
    }
  }

  private item(item: Field, owner: Owner): void {
    const { model } = owner;
    if (isExempt(item.property, model)) return;
    const property = withOptions(item.property, item.value, model);
    const findings = runRules(property, item.value, model, this.options.scenario);
    this.report({ ...item, property }, findings, owner);
  }

  /** Takes a field's findings, starts its asynchronous rules, and goes on inside it. */
  private report(field: Field, findings: readonly Finding[], owner: Owner): void {
    const { options, signal } = this;
    const { model } = owner;
    const { segment, property, value, label } = field;
    const remotes = signal && remoteRules(property, value, model, options.scenario, findings);
    if (findings.length || remotes?.length) {
      const path = joinPath([...this.trail.segments, segment]);
      const report = (finding: Finding): ValidationIssue =>
        this.issue(path, finding, label(), owner);
      this.issues.push(...findings.map(report));
      for (const rule of remotes ?? []) {
        const subject = subjectOf(rule, property, value);
        const answer = signal && rule.remote?.(subject, model, signal, property);
        if (answer) this.issues.push(answer.then((finding) => finding && report(finding)));
      }
    }
    if (property.kind !== 'value' && value != null) this.enter(field, value, owner);
  }

  private enter(field: Field, value: object, owner: Owner): void {
    const { segment, property, label } = field;
    const { model } = owner;
    this.trail.within(segment, value, () => {
      if (!Array.isArray(value) && !property.entries) {
        return this.object(
          withParent(instanceIn(property, value), () => model),
          label,
        );
      }
      for (const item of this.itemsOf(field, value, model)) this.item(item, owner);
    });
  }

  private fieldOf(property: Property, value: unknown, model: Values): Field {
    const label: Label = () => wordLabel(this.options, property, model);
    return { segment: property.name, property, value, label };
  }

  private rowOf(list: Field, index: number, value: unknown, model: Values): Field {
    const property = describeItem(list.property, value);
    const label: Label = () => {
      const item =
        property.kind === 'object' && isObject(value) ? instanceIn(property, value) : undefined;
      const row = { property, type: item && classOf(item), item: () => item, model: () => model };
      return wordItem(this.options, wordRowName(this.options, row) || list.label(), index);
    };
    return { segment: index, property, value, label };
  }

  /** The rows of a list, or the values of a dictionary. */
  private itemsOf(field: Field, items: object, model: Values): Field[] {
    if (Array.isArray(items)) {
      return Array.from(items, (item, index) => this.rowOf(field, index, item, model));
    }
    const { properties } = describeInside(field.property, items);
    return properties.map((property, index) => {
      const entry = this.fieldOf(property, asValues(items)[property.name], model);
      if (property.name.trim()) return entry;
      return { ...entry, label: () => wordItem(this.options, field.label(), index) };
    });
  }

  /** The label of the field that a model rule's path leads to, or its object's if it leads to none. */
  private labelAt(start: Values, segments: PathSegment[], fallback: Label): string {
    let model = start;
    let field: Field | undefined;
    for (const segment of segments) {
      const value = field ? field.value : start;
      if (!isObject(value)) return fallback();
      if (field && Array.isArray(value)) {
        field = this.rowOf(field, Number(segment), value[segment], model);
        continue;
      }
      const holder = field?.property;
      const { model: instance, description } = this.inside(holder, value);
      const property = description.property(String(segment));
      if (!property) return fallback();
      if (!holder?.entries) model = instance;
      // An entry with a blank key is named by its position.
      const entries: Field[] =
        field && holder?.entries && !property.name.trim() ? this.itemsOf(field, value, model) : [];
      field =
        entries.find((it) => it.segment === segment) ??
        this.fieldOf(property, instance[segment], model);
    }
    return field ? field.label() : fallback();
  }

  /** Describing an object reads all of it, so that is done once for all the issues inside it. */
  private inside(holder: Property | undefined, value: object): Owner {
    this.described ??= new Map();
    const known = this.described.get(value);
    if (known && known.holder === holder) return known;
    const model = instanceIn(holder, value);
    const found = { holder, model, description: describeInside(holder, model, this.conventions) };
    this.described.set(value, found);
    return found;
  }

  private issue(path: string, finding: Finding, label: string, owner: Owner): ValidationIssue {
    const { key: rule, severity, source } = finding;
    const message = wordFinding(this.options, finding, label, owner.model, owner.description);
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
