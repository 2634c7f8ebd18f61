import { ModelClass } from '../../annotations/annotation';
import { ValidationIssue } from '../../validation/finding';
import { isExact } from '../../values/numbers';
import { joinPath, PathSegment } from '../../values/path';
import { isPlain, Values } from '../../values/shape';
import { Trail } from '../../values/trail';
import { quote } from './quote';
import { referenceIn, References, withoutListWrapper } from './references';

/** What is expected of a value that may be a reference. */
export interface Expectation {
  /** A list or a class, so that `$ref` and `$values` cannot be the keys of a dictionary. */
  readonly isStructured: boolean;
  /** `@Nested` or `@List` makes it a part of its owner, which therefore cannot be a part of it. */
  readonly isPart: boolean;
}

const ANYTHING: Expectation = { isStructured: false, isPart: false };

/** Where a walk through a document stands, what it has refused, and where references lead. */
export class Cursor {
  readonly issues: ValidationIssue[] = [];
  readonly trail: Trail;
  readonly references: References;
  /** Whether the root has an id, which .NET always gives it where it writes references. */
  isLabelled: boolean;
  /** The objects that are being read, each with what it is becoming. */
  private readonly open = new Map<unknown, unknown>();

  /** With `outer`, it starts where that stands, and what it refuses stays with itself. */
  constructor(type: ModelClass, document: unknown, outer?: Cursor) {
    this.trail = outer?.trail.fork() ?? new Trail(type, document);
    this.references = outer?.references ?? new References(document, () => this.trail.place());
    this.isLabelled = !!outer?.isLabelled;
  }

  /** The objects that are being made, outermost first. */
  get ancestors(): unknown[] {
    return [...this.open.values()];
  }

  refuse(message: string, ...last: PathSegment[]): undefined {
    const path = joinPath([...this.trail.segments, ...last]);
    this.issues.push({ path, rule: 'json', message, severity: 'error', source: 'input' });
    return undefined;
  }

  /** While `fill` runs, a reference to `source` leads back to `result`. */
  making(source: Values, result: Values, fill: () => void): Values {
    this.open.set(source, result);
    fill();
    this.open.delete(source);
    return result;
  }

  /** Whether a value is, or is a list that holds, one of the objects around it. */
  leadsBack(value: unknown): boolean {
    if (!this.references.areInUse) return false;
    const { ancestors } = this;
    return [value].flat().some((it) => ancestors.includes(it));
  }

  /** Gives `read` what the data stands for. A reference back gives the object that it leads to. */
  follow(
    at: PathSegment,
    data: unknown,
    { isStructured, isPart }: Expectation,
    read: (content: unknown) => unknown,
  ): unknown {
    const { references } = this;
    references.count(data);
    if (!isStructured && !this.isLabelled) return read(data);
    const id = referenceIn(data);
    if (id === undefined) return read(withoutListWrapper(data));

    const [target, twin] = references.objectsWithId(id);
    if (!target && !isStructured) return read(data);
    const refuse = (problem: string): undefined =>
      this.refuse(`The $ref ${quote(id)} ${problem}.`, at);
    if (!target) return refuse('has no $id. Pass the whole document');
    if (twin) return refuse('fits more than one $id. Make each unique');
    const content = withoutListWrapper(target);
    if (!this.trail.ancestors.includes(content)) return references.through(() => read(content));
    const ancestor = isPart ? undefined : this.open.get(content);
    return ancestor ?? refuse('is a cycle. Mark the reference back with @Ignore()');
  }

  /** Copies data of no declared type. `object` copies a literal. */
  copy(at: PathSegment, data: unknown, object: (source: Values) => unknown): unknown {
    return this.follow(at, data, ANYTHING, (content) => {
      if (typeof content === 'number' && !isExact(content)) {
        return this.refuse(`${content} is too large for a number. Send it as text.`, at);
      }
      if (Array.isArray(content)) {
        return this.trail.within(at, content, () =>
          content.map((item, index) => this.copy(index, item, object)),
        );
      }
      return isPlain(content) ? this.trail.within(at, content, () => object(content)) : content;
    });
  }

  /** A copy with every key, and with its references written out. Undefined for a reference back. */
  writtenOut(at: PathSegment, data: unknown): unknown {
    const copy = this.copy(at, data, (source) => {
      const literal: Values = {};
      return this.making(source, literal, () => {
        for (const key of Object.keys(source)) {
          if (key === '$id' && this.isLabelled && this.references.isLabel(source[key])) continue;
          const value = this.writtenOut(key, source[key]);
          // Assigning to `__proto__` would make no key.
          const descriptor = { value, enumerable: true, writable: true, configurable: true };
          if (value !== undefined) Object.defineProperty(literal, key, descriptor);
        }
      });
    });
    return this.leadsBack(copy) ? undefined : copy;
  }
}
