import { isPlain } from 'ngx-model-forms/private';
import { quote } from '../errors';
import { MAX_DEPTH } from './limits';
import { Note, Place } from './place';
import { References } from './references';

/** A schema that the document offers by name, or that is named after its operation. */
export interface Entry {
  readonly name: string;
  readonly place: Place;
}

export interface Contents {
  readonly title?: string;
  readonly schemas: readonly Entry[];
  /** The bodies of requests, which may only refer to one of `schemas`. */
  readonly bodies: readonly Entry[];
  readonly notes: readonly Note[];
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];
const STRUCTURE = ['properties', 'items', 'enum', 'allOf', 'oneOf', 'anyOf', '$ref'];
/** The keys of a Swagger 2 parameter that are not keywords of its schema. */
const PARAMETER_KEYS = ['name', 'in', 'required', 'allowEmptyValue', 'collectionFormat'];

function entriesOf(holder: Place, key: string): Entry[] {
  return holder.entries(key).map((place) => ({ name: place.key, place }));
}

/** Finds the request bodies of an OpenAPI or Swagger document. */
class Requests {
  readonly notes: Note[] = [];

  constructor(private readonly references: References) {}

  bodies(): Entry[] {
    const { root } = this.references;
    const shared = root
      .at('components')
      .entries('requestBodies')
      .flatMap((body) => this.contentOf(body).map((place) => ({ name: body.key, place })));
    const paths = [...root.entries('paths'), ...root.entries('webhooks')];
    return [...shared, ...paths.flatMap((path) => this.bodiesAt(path))];
  }

  private bodiesAt(path: Place): Entry[] {
    const item = this.resolved(path);
    return METHODS.filter((method) => item.has(method)).flatMap((method) => {
      const operation = item.at(method);
      const name = operation.text('operationId') ?? `${method} ${path.key}`;
      const parameters = [...item.items('parameters'), ...operation.items('parameters')];
      const schemas = [
        ...this.contentOf(operation.at('requestBody')),
        ...this.bodyParameters(parameters, operation),
      ];
      return schemas.slice(0, 1).map((place) => ({ name: `${name} Request`, place }));
    });
  }

  /** The schema for JSON, or else for the first media type that has one. */
  private contentOf(body: Place): Place[] {
    const media = this.resolved(body)
      .entries('content')
      .filter((type) => type.has('schema'));
    const chosen = media.find(({ key }) => key.includes('json')) ?? media.at(0);
    return chosen ? [chosen.at('schema')] : [];
  }

  /** Swagger 2 has a body as one parameter, or as one for each field of a form. */
  private bodyParameters(listed: Place[], operation: Place): Place[] {
    const parameters = listed.map((parameter) => this.resolved(parameter));
    const body = parameters.find((it) => it.get('in') === 'body' && it.has('schema'));
    if (body) return [body.at('schema')];
    const fields = parameters.filter((it) => it.get('in') === 'formData');
    if (!fields.length) return [];
    const schemaOf = (field: Place): object =>
      Object.fromEntries(
        field.keys
          .filter((key) => !PARAMETER_KEYS.includes(key))
          .map((key) => [key, field.get(key)]),
      );
    const form = {
      properties: Object.fromEntries(fields.map((field) => [field.get('name'), schemaOf(field)])),
      required: fields.filter((field) => field.get('required')).map((field) => field.get('name')),
    };
    return [new Place(form, operation.file, operation, 'parameters')];
  }

  private resolved(start: Place): Place {
    let place = start;
    for (let depth = 0; place.has('$ref'); depth++) {
      if (depth > MAX_DEPTH) throw start.error('Its $ref leads round in a circle.');
      const target = this.references.follow(place.at('$ref'));
      if (!target) {
        this.notes.push({
          place,
          message: `${quote(place.get('$ref'))} is not fetched, so a request body in it has no class.`,
        });
        break;
      }
      place = target;
    }
    return place;
  }
}

function contentsOfApi(references: References): Contents {
  const { root } = references;
  const version = root.at(root.has('openapi') ? 'openapi' : 'swagger');
  if (!/^[23](\.|$)/.test(String(version.node))) {
    throw version.error(`Version ${quote(version.node)} is not read. Use OpenAPI 3 or Swagger 2.`);
  }
  const requests = new Requests(references);
  return {
    title: root.at('info').text('title'),
    schemas: [...entriesOf(root.at('components'), 'schemas'), ...entriesOf(root, 'definitions')],
    bodies: requests.bodies(),
    notes: requests.notes,
  };
}

function contentsOfSchema(root: Place): Contents {
  const definitions = [
    ...entriesOf(root, '$defs'),
    ...entriesOf(root, 'definitions'),
    ...entriesOf(root.at('components'), 'schemas'),
  ];
  const isSchema =
    STRUCTURE.some((key) => root.has(key)) ||
    (root.get('type') === 'object' && !definitions.length);
  if (!isSchema && !definitions.length) {
    throw root.error(
      'It is not OpenAPI, Swagger or a JSON Schema. It needs "openapi", "swagger", "properties" or "$defs".',
    );
  }
  const title = root.text('title');
  const own = isSchema ? [{ name: title || 'Model', place: root }] : [];
  return { title, schemas: [...own, ...definitions], bodies: [], notes: [] };
}

/** The schemas that a document has, in whichever of the formats it is. */
export function contentsOf(references: References): Contents {
  const { root } = references;
  if (!isPlain(root.node)) {
    throw root.error(`${quote(root.node)} is not a document. It must be one parsed object.`);
  }
  return root.has('openapi') || root.has('swagger')
    ? contentsOfApi(references)
    : contentsOfSchema(root);
}
