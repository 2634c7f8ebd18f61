// What the check of a document needs of the document itself: its request bodies, and Ajv's verdict.
import Ajv07 from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';

const METHODS = ['get', 'put', 'post', 'delete', 'patch'];
const EXCLUSIVE = { exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' };
/** The keys whose values are named schemas, and those whose values are data. */
const MAPS = ['properties', 'schemas', 'definitions', '$defs'];
const DATA = ['default', 'enum', 'const', 'example', 'examples'];

function follow(document, node) {
  if (!node?.$ref?.startsWith('#/')) return node;
  const steps = node.$ref.split('/').slice(1);
  const keyOf = (step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~');
  return follow(
    document,
    steps.reduce((at, step) => at?.[keyOf(step)], document),
  );
}

function bodySchemaOf(document, path, operation) {
  const parameters = [...(path.parameters ?? []), ...(operation.parameters ?? [])].map((it) =>
    follow(document, it),
  );
  const fields = parameters.filter((it) => it.in === 'formData');
  if (fields.length) {
    const properties = fields.map((it) => [it.name, { ...it, required: undefined }]);
    const required = fields.filter((it) => it.required).map(({ name }) => name);
    return { type: 'object', properties: Object.fromEntries(properties), required };
  }
  const media = Object.entries(follow(document, operation.requestBody)?.content ?? {});
  const [, chosen] = media.find(([type]) => type.includes('json')) ?? media[0] ?? [];
  return chosen?.schema ?? parameters.find((it) => it.in === 'body')?.schema;
}

/** Each distinct request body, by its first operation. A bare JSON Schema is one body. */
function bodiesOf(document) {
  if (!document.openapi && !document.swagger) return [['the schema', { $ref: '#' }]];
  const all = Object.entries(document.paths ?? {}).flatMap(([address, path]) =>
    METHODS.filter((method) => path[method]).map((method) => [
      `${method.toUpperCase()} ${address}`,
      bodySchemaOf(document, path, path[method]),
    ]),
  );
  const distinct = new Map(all.reverse().map((it) => [JSON.stringify(it[1]), it]));
  return [...distinct.values()].filter(([, schema]) => schema).reverse();
}

/**
 * A copy of a document with a class for each request body, which holds it under `body`. So a body
 * that is a list or a union is a form too.
 */
export function withBodyClasses(original) {
  const document = structuredClone(original);
  const inComponents = !!document.openapi;
  const holder = inComponents
    ? ((document.components ??= {}).schemas ??= {})
    : (document.definitions ??= {});
  const bodies = bodiesOf(document).map(([operation, body], index) => {
    const name = `RequestBodyHolder${index}`;
    holder[name] = { type: 'object', properties: { body }, required: ['body'] };
    const pointer = `#/${inComponents ? 'components/schemas' : 'definitions'}/${name}`;
    return { operation, name, pointer };
  });
  return { document, bodies };
}

function hasDiscriminator(document, schema) {
  const { discriminator, allOf = [] } = follow(document, schema) ?? {};
  return !!discriminator || allOf.some((it) => hasDiscriminator(document, it));
}

/** What OpenAPI means by one schema in a request, in the keywords that Ajv has. */
function asJsonSchema(document, { nullable, ...schema }, allowsOverlap) {
  const { required, properties, oneOf, allOf } = schema;
  const isReadOnly = (it) => it?.readOnly || follow(document, it)?.readOnly;
  if (schema.type === 'file') schema.type = 'string';
  for (const [flag, bound] of Object.entries(EXCLUSIVE)) {
    if (typeof schema[flag] === 'boolean') schema[flag] = schema[flag] ? schema[bound] : undefined;
  }
  if (Array.isArray(required))
    schema.required = required.filter((it) => !isReadOnly(properties?.[it]));
  // A class and its base each forbid other keys only as a hint to code generators.
  if (schema.discriminator || schema['x-abstract']) delete schema.additionalProperties;
  for (const member of allOf ?? []) {
    const target = follow(document, member);
    if (target?.additionalProperties === false) delete target.additionalProperties;
  }
  // Ajv reads no mapping, so it cannot tell apart the subclasses that a discriminator does.
  const isTagged = oneOf?.every((it) => hasDiscriminator(document, it));
  if (oneOf && !schema.anyOf && (isTagged || allowsOverlap)) {
    Object.assign(schema, { anyOf: oneOf, oneOf: undefined });
  }
  return nullable === true ? { anyOf: [schema, { type: 'null' }] } : schema;
}

function forAjv(original, allowsOverlap) {
  const document = structuredClone(original);
  const convert = (node, isMap) => {
    if (Array.isArray(node)) return node.map((it) => convert(it));
    if (!node || typeof node !== 'object') return node;
    const entries = Object.entries(node).map(([key, value]) => [
      key,
      !isMap && DATA.includes(key) ? value : convert(value, !isMap && MAPS.includes(key)),
    ]);
    const converted = Object.fromEntries(entries);
    return isMap ? converted : asJsonSchema(document, converted, allowsOverlap);
  };
  // The first pass opens the bases in `document`, wherever they stand.
  convert(document);
  return JSON.parse(JSON.stringify(convert(document)));
}

/** Compiles a pattern with the `u` flag where it can, as Python's and .NET's do not all have that. */
function regExp(pattern, flags) {
  const source = pattern.replaceAll('\\Z', () => '$');
  try {
    return new RegExp(source, flags);
  } catch {
    return new RegExp(source);
  }
}

/**
 * Gives a function from a pointer and some JSON to Ajv's errors. With `allowsOverlap`, a value may fit
 * several branches of a `oneOf`.
 */
export function oracleFor(document, beside, allowsOverlap = false) {
  const Ajv = /draft-0/.test(document.$schema ?? '') ? Ajv07 : Ajv2020;
  const options = { strict: false, validateSchema: false, logger: false, code: { regExp } };
  const ajv = addFormats(new Ajv(options));
  // Under the default policy a time is local, and has no offset.
  ajv.addFormat('time', /^\d\d:\d\d:\d\d(\.\d+)?$/);
  // The generator warns that it does not check these.
  for (const format of ['duration', 'ipv4', 'ipv6', 'hostname']) ajv.addFormat(format, true);
  for (const [name, file] of Object.entries(beside))
    ajv.addSchema(forAjv(file, allowsOverlap), name);
  ajv.addSchema(forAjv(document, allowsOverlap), 'document');
  return (pointer, json) => {
    const isValid = ajv.getSchema(`document${pointer}`);
    return isValid(json) ? [] : isValid.errors.map((it) => `${it.instancePath} ${it.message}`);
  };
}

/** Some texts for each of a document's patterns that fast-check can make them for. */
export function textsForPatterns(documents) {
  const patterns = new Set();
  JSON.stringify(documents, (key, value) => {
    if (key === 'pattern' && typeof value === 'string') patterns.add(value);
    return value;
  });
  return [...patterns].flatMap((pattern) => {
    try {
      const texts = fc.sample(fc.stringMatching(regExp(pattern, '')), { numRuns: 20, seed: 1 });
      return texts.sort((a, b) => a.length - b.length).filter((_, index) => index % 8 === 0);
    } catch {
      return [];
    }
  });
}
