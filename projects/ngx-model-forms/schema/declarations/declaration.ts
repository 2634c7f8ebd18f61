// The one form that a document is turned into. Generated code is this written out, and the classes
// of `modelsFromSchema` are this carried out, so neither decides anything of its own.

import type { ANNOTATIONS } from './annotations';

export type AnnotationName = keyof typeof ANNOTATIONS;

export interface Call {
  readonly kind: 'call';
  readonly name: AnnotationName;
  readonly args: readonly Expression[];
}

export type Entries = readonly (readonly [key: string, value: Expression])[];

export type Expression =
  | Call
  | { readonly kind: 'literal'; readonly value: string | number | boolean | null }
  | { readonly kind: 'array'; readonly items: readonly Expression[] }
  | { readonly kind: 'record'; readonly entries: Entries }
  | { readonly kind: 'regExp'; readonly source: string; readonly flags: string }
  | { readonly kind: 'date'; readonly iso: string }
  /** A class or an enum of the module, or the global `Object`. */
  | { readonly kind: 'reference'; readonly name: string }
  | { readonly kind: 'member'; readonly enumName: string; readonly name: string }
  | { readonly kind: 'values'; readonly enumName: string }
  | { readonly kind: 'instance'; readonly className: string; readonly values: Entries }
  | { readonly kind: 'thunk'; readonly body: Expression }
  /** A decorator itself, as `@Without` takes it. */
  | { readonly kind: 'annotation'; readonly name: AnnotationName };

export interface Documented {
  readonly name: string;
  readonly doc?: string;
  readonly deprecated?: boolean;
}

export interface PropertyDeclaration extends Documented {
  readonly annotations: readonly Call[];
  /** The alternatives of its TypeScript type. A subclass may add one. */
  readonly type: Set<string>;
  readonly initial: Expression;
  readonly overrides: boolean;
}

export interface ClassDeclaration extends Documented {
  readonly kind: 'class';
  readonly base?: string;
  readonly abstract: boolean;
  readonly annotations: readonly Call[];
  readonly properties: readonly PropertyDeclaration[];
}

export interface EnumDeclaration extends Documented {
  readonly kind: 'enum';
  readonly members: ReadonlyMap<string, string | number>;
}

export interface UnionDeclaration extends Documented {
  readonly kind: 'union';
  readonly type: readonly string[];
}

export type Declaration = ClassDeclaration | EnumDeclaration | UnionDeclaration;

export interface Module {
  readonly title?: string;
  /** Each stands after those that it needs at once: its base and its enums. */
  readonly declarations: readonly Declaration[];
  /** Further names for classes, from schemas that only refer to another. */
  readonly aliases: ReadonlyMap<string, string>;
  /** By the name of a schema, the name of its class. */
  readonly classNames: ReadonlyMap<string, string>;
}
