import { dayOf, isMidnightUtc, localIso, toDateAs } from '../../values/dates';
import {
  Clock,
  clockOf,
  fractionDigitsOf,
  MICROSOFT_DATE,
  offsetOf,
  padded,
  wallTimeAt,
  wallTimeOf,
  Written,
  writtenOf,
} from '../wire-dates';

// Each of these writes a value in the notation of a sample, with more precision only where the
// value would otherwise lose some.

function fractionOf({ fraction = '' }: Clock): string {
  return fraction.slice(1).replace(/0+$/, '');
}

function isMidnight(clock: Clock): boolean {
  return !/[1-9]/.test(`${clock.minute}${clock.second}${clock.fraction}`);
}

function clockText(sample: Clock, clock: Clock): string {
  const { minute = '00:00', second = ':00' } = clock;
  const needed = fractionOf(clock);
  const { fraction: like = needed && '.000' } = sample;
  const fraction = like.charAt(0) + needed.padEnd(like.length - 1, '0');
  return sample.second || second !== ':00' || fraction ? minute + second + fraction : minute;
}

function clockArray(sample: readonly number[], clock: Clock): number[] {
  const { minute = '00:00', second = ':00' } = clock;
  const digits = fractionDigitsOf(sample[3] ?? 0);
  const last = Number(fractionOf(clock).padEnd(digits, '0').slice(0, digits));
  const parts = [...(minute + second).split(':').map(Number), last];
  while (parts.length > Math.max(2, sample.length) && parts.at(-1) === 0) parts.pop();
  return parts;
}

function dayText(sample: Written, { year, month, day }: Written): string {
  const length = Math.min(sample.month?.length ?? 2, sample.day?.length ?? 2);
  return [year, padded(Number(month), length), padded(Number(day), length)].join(sample.dash);
}

/** A moment as clocks in a zone show it, or without one as local clocks do. */
function shownIn(zone: string | undefined, date: Date, value: unknown): Written {
  const written = writtenOf(value);
  // Text has digits that a Date has not, and may name a time that the local clocks skip.
  if (written && written.zone === zone) return writtenOf(wallTimeOf(written)) ?? {};
  return writtenOf(zone ? wallTimeAt(date.getTime(), zone) : localIso(date)) ?? {};
}

function momentLike(sample: unknown, date: Date, value: unknown): unknown {
  if (typeof sample === 'number') return date.getTime();
  if (Array.isArray(sample)) {
    const shown = shownIn(undefined, date, value);
    const clock = sample.length > 3 || !isMidnight(shown) ? clockArray(sample.slice(3), shown) : [];
    return [shown.year, shown.month, shown.day, ...clock].map(Number);
  }
  const [, digits, zone = ''] = MICROSOFT_DATE.exec(String(sample)) ?? [];
  if (digits) return `/Date(${date.getTime()}${zone})/`;
  const like = writtenOf(sample);
  if (!like) return undefined;
  const shown = shownIn(like.zone, date, value);
  if (!like.gap && isMidnight(shown)) return dayText(like, shown);
  const gap = like.gap ?? (like.dash === '/' ? ' ' : 'T');
  const clock = clockText(like.gap ? like : { second: ':00' }, shown);
  return dayText(like, shown) + gap + clock + (like.zone ?? '');
}

/** `midnight` is local. As a moment, a day starts on the same clock as the sample's does. */
function dayLike(sample: unknown, midnight: Date): unknown {
  const day = dayOf(midnight);
  const startLike = (time: number): number =>
    isMidnightUtc(new Date(time)) ? Date.parse(day) : midnight.getTime();
  if (typeof sample === 'number') return startLike(sample);
  if (Array.isArray(sample)) return [...day.split('-').map(Number), ...sample.slice(3)];
  const [, digits, zone] = MICROSOFT_DATE.exec(String(sample)) ?? [];
  if (zone) return `/Date(${Date.parse(day) - offsetOf(zone)}${zone})/`;
  if (digits) return `/Date(${startLike(Number(digits))})/`;
  const like = writtenOf(sample);
  if (!like) return undefined;
  const { gap = '', minute = '', second = '', fraction = '' } = like;
  const rest = gap + minute + second + fraction + (like.zone ?? '');
  return dayText(like, writtenOf(day) ?? {}) + rest;
}

function timeLike(sample: unknown, clock: Clock): unknown {
  if (Array.isArray(sample)) return clockArray(sample, clock);
  const like = clockOf(sample);
  return like && clockText(like, clock);
}

/** Undefined where the value is no date or time, or the sample shows no notation for one. */
export function dateLike(sample: unknown, value: unknown, dataType: string): unknown {
  const clock = clockOf(value);
  if (clock) return timeLike(sample, clock);
  const date = toDateAs(dataType, value);
  if (!date) return undefined;
  return dataType === 'date' ? dayLike(sample, date) : momentLike(sample, date, value);
}
