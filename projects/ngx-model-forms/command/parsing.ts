import { decode, placeAt } from './decoding';
import { Failure } from './failure';
import { YamlReader } from './yaml';

/** Where JSON goes wrong, or undefined if it is whole or only cut short. */
function faultIn(json: string): SyntaxError | undefined {
  try {
    JSON.parse(json);
    return undefined;
  } catch (error) {
    const { message } = Object(error);
    const isAtEnd =
      message.includes('end of JSON') ||
      Number(/at position (\d+)/.exec(message)?.[1]) >= json.length;
    return isAtEnd ? undefined : new SyntaxError(message);
  }
}

/** Not every message of `JSON.parse` has a position. Then the shortest start that fails gives it. */
function offsetOfFault(json: string): number {
  const fault = faultIn(json);
  if (!fault) return json.length;
  const stated = /at position (\d+)/.exec(fault.message);
  if (stated) return Number(stated[1]);
  let [sound, failing] = [0, json.length];
  while (failing - sound > 1) {
    const middle = Math.floor((sound + failing) / 2);
    if (faultIn(json.slice(0, middle))) failing = middle;
    else sound = middle;
  }
  return sound;
}

function jsonFailure(text: string, name: string): Failure {
  const offset = offsetOfFault(text);
  const problem =
    offset < text.length
      ? `JSON cannot have ${JSON.stringify(text.slice(offset, offset + 12))} here.`
      : 'The JSON ends too soon.';
  return new Failure(placeAt(name, text, offset), problem);
}

export function parseDocument(bytes: Uint8Array, name: string): unknown {
  const text = decode(bytes, name);
  if (!text.trim()) throw new Failure(name, 'It is empty.');
  if (/^\s*</.test(text))
    throw new Failure(name, 'It is HTML or XML. Give the JSON or YAML document itself.');
  const isYamlFile = /\.ya?ml$/i.test(name);
  try {
    return JSON.parse(text);
  } catch {
    // YAML would read some broken JSON as other data, and explain the rest in its own terms.
    if (!isYamlFile && (/\.json$/i.test(name) || /^\s*[{[]/.test(text)))
      throw jsonFailure(text, name);
  }
  // YAML takes a lone carriage return for the end of a line, but this parser does not.
  return new YamlReader(text.replace(/\r(?!\n)/g, '\n'), name).read();
}
