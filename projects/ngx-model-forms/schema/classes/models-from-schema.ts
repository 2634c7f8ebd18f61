import { annotate, Annotation, ClassAnnotation, Values } from 'ngx-model-forms/private';
import { ANNOTATIONS } from '../declarations/annotations';
import { Call, ClassDeclaration, Entries, Expression } from '../declarations/declaration';
import { moduleOf } from '../declarations/module';
import { SchemaWarning } from '../errors';
import { SchemaOptions } from '../options';

/** What `modelsFromSchema` gives. */
export interface SchemaModels {
  /** By the name of the schema, or for one that has none by the name in generated code. */
  readonly classes: Readonly<Record<string, new () => Record<string, unknown>>>;
  readonly warnings: readonly SchemaWarning[];
}

type Decorator = Annotation & ClassAnnotation;
type SchemaClass = SchemaModels['classes'][string];

class Blank {
  [name: string]: unknown;
}

/** Carries declarations out, as running the generated code would. */
class Builder {
  readonly classes: Record<string, SchemaClass> = {};
  readonly enums: Record<string, Values> = {};

  build({ name, base, annotations, properties }: ClassDeclaration): void {
    const evaluate = (expression: Expression): unknown => this.evaluate(expression);
    const type = class extends (base ? this.classes[base] : Blank) {
      constructor() {
        super();
        for (const property of properties) this[property.name] = evaluate(property.initial);
      }
    };
    Object.defineProperty(type, 'name', { value: name });
    const decorators = (calls: readonly Call[]): Decorator[] =>
      calls.map((it) => this.decorator(it));
    const byName = Object.fromEntries(
      properties.map((it) => [it.name, decorators(it.annotations)]),
    );
    this.classes[name] = annotate(type, byName, decorators(annotations));
  }

  private decorator({ name, args }: Call): Decorator {
    return Reflect.apply(
      ANNOTATIONS[name],
      undefined,
      args.map((it) => this.evaluate(it)),
    );
  }

  private record(entries: Entries): Values {
    return Object.fromEntries(entries.map(([key, value]) => [key, this.evaluate(value)]));
  }

  private evaluate(expression: Expression): unknown {
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'array':
        return expression.items.map((item) => this.evaluate(item));
      case 'record':
        return this.record(expression.entries);
      case 'regExp':
        return new RegExp(expression.source, expression.flags);
      case 'date':
        return new Date(expression.iso);
      case 'reference':
        return this.classes[expression.name] ?? this.enums[expression.name] ?? Object;
      case 'member':
        return this.enums[expression.enumName][expression.name];
      case 'values':
        return Object.values(this.enums[expression.enumName]);
      case 'instance':
        return Object.assign(
          new this.classes[expression.className](),
          this.record(expression.values),
        );
      case 'thunk':
        return () => this.evaluate(expression.body);
      case 'annotation':
        return ANNOTATIONS[expression.name];
      case 'call':
        return this.decorator(expression);
    }
  }
}

/**
 * Makes model classes from a parsed OpenAPI, Swagger or JSON Schema document. They are the classes
 * that `npx ngx-model-forms generate` writes. Throws a `SchemaError` for a broken document.
 */
export function modelsFromSchema(document: unknown, options: SchemaOptions = {}): SchemaModels {
  const { declarations, classNames, warnings } = moduleOf(document, options);
  const builder = new Builder();
  for (const declaration of declarations) {
    if (declaration.kind === 'class') builder.build(declaration);
    if (declaration.kind === 'enum')
      builder.enums[declaration.name] = Object.fromEntries(declaration.members);
  }
  const classes = Object.fromEntries(
    [...classNames].map(([key, name]) => [key, builder.classes[name]]),
  );
  return { classes, warnings };
}
