import { isPlain } from 'ngx-model-forms/private';
import { KnownFields } from './known-fields';
import { Pair } from './part-reader';
import { hasMessage } from './response-body';
import { holdsErrors, namesNoField } from './vocabulary';

/**
 * Takes the records out of a GraphQL response, its `data` or a mutation's payload, as their values
 * must not be read as messages. A payload has its errors beside the record, under a key such as
 * `userErrors`. Any other body stays as it is.
 */
export function withoutGraphQlRecords(body: unknown, fields: KnownFields): unknown {
  if (!isPlain(body)) return body;
  const errorListsIn = (payload: unknown): unknown[][] =>
    Object.entries(Object(payload)).flatMap(([key, value]) => {
      const isList = Array.isArray(value) && value.every(hasMessage);
      return isList && holdsErrors(key) && !fields.has([], key) ? [value] : [];
    });
  const isResult = ([key, value]: Pair): boolean =>
    isPlain(value) && !namesNoField(key) && !fields.has([], key);
  const { data, ...envelope } = body;
  const results = Object.entries(isPlain(data) ? data : body).filter(isResult);
  const lists = results.flatMap(([, payload]) => errorListsIn(payload));
  if (!results.length || !(lists.length || errorListsIn(body).flat().length)) return body;
  const rest = Object.entries(envelope).filter((pair) => !isResult(pair));
  return { ...Object.fromEntries(rest), payloadErrors: lists.flat() };
}
