import { brokenDraftError, newerDraftError } from '../errors';
import { joinPath, PathSegment } from '../values/path';
import { isPlain } from '../values/shape';
import { Draft, DRAFT_FORMAT, DRAFT_VERSION } from './format';
import { isStoredDay } from './stored-data';

/** A model's 64 levels, each with its key and its wrapper, and as many for data inside a value. */
const MAX_NESTING = 256;

type Path = readonly PathSegment[];

/** Carries a problem up to `checkDraft`, which knows the class to name. */
class Problem extends Error {}

function refuse(path: Path, expected: string): never {
  throw new Problem(`${joinPath(path) || 'the top value'} is not ${expected}`);
}

function checkEach(values: unknown, path: Path, check: typeof checkData, isList: boolean): void {
  if (isList ? !Array.isArray(values) : !isPlain(values))
    refuse(path, isList ? 'a list' : 'an object');
  if (path.length > MAX_NESTING) refuse(path.slice(0, 2), 'within the limits of a model');
  const items = Array.isArray(values) ? [...values.entries()] : Object.entries(Object(values));
  for (const [key, item] of items) check(item, [...path, key]);
}

function checkPair(pair: unknown, path: Path): void {
  if (!Array.isArray(pair) || pair.length !== 2) refuse(path, 'a pair');
  checkData(pair, path);
}

function checkData(data: unknown, path: Path): void {
  if (data === null || ['string', 'boolean'].includes(typeof data) || Number.isFinite(data)) return;
  if (Array.isArray(data)) return checkEach(data, path, checkData, true);
  const [[type, inner] = [''], ...others] = isPlain(data) ? Object.entries(data) : [];
  const at = [...path, type];
  if (others.length) refuse(path, 'a value');
  if (type === 'literal' || type === 'instance') return checkEach(inner, at, checkData, false);
  if (type === 'set' || type === 'map') {
    return checkEach(inner, at, type === 'map' ? checkPair : checkData, true);
  }
  const isValid =
    typeof inner === 'string' &&
    (type === 'json' ||
      (type === 'bigint' && /^-?\d+$/.test(inner)) ||
      (type === 'day' && isStoredDay(inner)) ||
      (type === 'moment' && new Date(inner).toJSON() === inner));
  if (!isValid) refuse(path, 'a value');
}

const CONTENTS: readonly string[] = ['data', 'rows', 'entries', 'properties', 'withheld'];
const TEXTS: readonly string[] = ['tag', 'class', 'key'];

function checkStored(stored: unknown, path: Path): void {
  if (!isPlain(stored)) refuse(path, 'an object');
  if (CONTENTS.filter((key) => key in stored).length > 1) refuse(path, 'one value');
  for (const [key, inner] of Object.entries(stored)) {
    const at = [...path, key];
    if (key === 'data') checkData(inner, at);
    else if (key === 'withheld') checkThat(inner === true, at, 'true');
    else if (CONTENTS.includes(key)) checkEach(inner, at, checkStored, key === 'rows');
    else if (TEXTS.includes(key)) checkThat(typeof inner === 'string', at, 'text');
    else if (key === 'was' || key === 'branch')
      checkThat(Number.isInteger(inner), at, 'a position');
    else checkThat(key === 'unknown' && isPlain(inner), at, 'a part of a draft');
  }
}

function checkThat(holds: boolean, path: Path, expected: string): void {
  if (!holds) refuse(path, expected);
}

function checkTop(given: unknown, place: string): void {
  if (!isPlain(given) || given['format'] !== DRAFT_FORMAT) refuse([], 'from toDraft()');
  const { version, record = '' } = given;
  if (Number.isInteger(version) && Number(version) > DRAFT_VERSION)
    throw newerDraftError(place, version);
  checkThat(version === DRAFT_VERSION, ['version'], 'a version');
  checkThat(typeof record === 'string', ['record'], 'text');
  for (const side of ['base', 'mine']) checkStored(given[side], [side]);
}

/** Throws unless `given` is a whole draft that this release can read. `place` names the form. */
export function checkDraft(given: unknown, place: string): asserts given is Draft {
  try {
    checkTop(given, place);
  } catch (error) {
    throw error instanceof Problem ? brokenDraftError(place, error.message) : error;
  }
}
