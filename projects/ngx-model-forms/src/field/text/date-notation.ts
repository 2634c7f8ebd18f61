import { ISO_TIME, localIso, parseDay, parseIso, toDate } from 'ngx-model-forms/private';

/** A time that the clocks jump over when daylight saving starts. */
export const SKIPPED = Symbol();

const SECONDS = /\d:\d\d:\d\d/;
const WITH_OFFSET = /[T ].*[Z+-]/i;

/** The `step` that makes a browser's time input show, and so keep, a value's seconds. */
export function stepFor(text: string): string | undefined {
  if (/\.\d*[1-9]/.test(text)) return '0.001';
  return /\d:\d\d:(?!00)/.test(text) ? '1' : undefined;
}

/** A browser leaves out seconds that are zero. A server that sent them may need them back. */
function withSecondsOf(sample: unknown, text: string): string {
  const needsSeconds = typeof sample === 'string' && SECONDS.test(sample) && !SECONDS.test(text);
  return needsSeconds ? `${text}:00` : text;
}

function toMinute(iso: string): string {
  return iso.slice(0, 'YYYY-MM-DDTHH:mm'.length);
}

/** The moment at which the local clocks show `wall`. */
function momentAt(wall: string, near: Date | undefined): Date | typeof SKIPPED | undefined {
  const moment = parseIso(wall);
  if (!moment) return undefined;
  const shown = localIso(moment);
  if (wall.includes('T') && toMinute(shown) !== toMinute(wall)) return SKIPPED;
  // An hour comes twice when daylight saving ends. An edit stays in the one that it began in.
  const minutes = near ? near.getTimezoneOffset() - moment.getTimezoneOffset() : 0;
  const twin = new Date(moment.getTime() + minutes * 60_000);
  return localIso(twin) === shown ? twin : moment;
}

/** A typed date and time, as a value of the same kind as `sample`. */
export function readMoment(wall: string, sample: unknown): unknown {
  const isText = typeof sample === 'string';
  if (isText && !WITH_OFFSET.test(sample)) return parseIso(wall) && withSecondsOf(sample, wall);
  const moment = momentAt(wall, toDate(sample));
  return isText && moment instanceof Date ? moment.toISOString() : moment;
}

/** A typed time. Where `sample` has a day too, so has the result: `day`, or else that of the sample. */
export function readTime(text: string, sample: unknown, day?: Date): unknown {
  if (!ISO_TIME.test(text)) return undefined;
  const date = toDate(sample);
  if (!date) return withSecondsOf(sample, text);
  const [isoDay] = localIso(day ?? date).split('T');
  return readMoment(`${isoDay}T${text}`, sample);
}

export function readDay(iso: string, sample: unknown): unknown {
  const date = parseDay(iso);
  return date && typeof sample === 'string' ? iso : date;
}
