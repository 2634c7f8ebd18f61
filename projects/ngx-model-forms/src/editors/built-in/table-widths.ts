import { computed, signal } from '@angular/core';
import { ModelField } from 'ngx-model-forms/private/fields';
import { isFigure, isNumeric, TableColumn } from './table-columns';

// A column's room is the least width in which its values can be read whole. It is worked out from
// the length of their texts, as measuring would lay the page out for each cell, and a server cannot.
// All widths are in em.

/** A wide digit or letter. */
const CHARACTER = 0.64;
/** An input's padding and border, and the gap to the next cell. */
const FRAME = 2.1;
const AFFIX_FRAME = 1.2;
/** Allows for a table in 14-pixel text. */
const EM_PER_REM = 16 / 14;
const TEXT_ROOM = 9.6;
const NUMBER_ROOM = 4.4;
const ARROW_ROOM = 1.8;
/** A date or a time has the button of its picker too. */
const ROOMS: Readonly<Record<string, number>> = {
  boolean: 4.8,
  currency: 7.2,
  date: 11.5,
  time: 9,
  datetime: 16.5,
};

const SIGN_LENGTHS: Readonly<Record<string, number>> = { currency: 2, percent: 2 };

/** About how many characters a number has in its box: grouped, and with its sign or currency. */
function lengthOf(cell: ModelField): number {
  const value = cell.value();
  if (value == null || value === '') return 0;
  const { dataType, format } = cell.metadata;
  const isFormatted = cell.readOnly() || dataType === 'currency' || dataType === 'percent';
  if (!isFormatted) return String(value).length;
  const number = Number(value) * (dataType === 'percent' ? 100 : 1);
  const [whole, decimals = ''] = String(Number(number.toPrecision(12))).split('.');
  // A read-only quotient is rounded.
  const shownDecimals =
    cell.readOnly() && decimals.length > 8 && whole !== '0' ? 2 : decimals.length;
  const fraction = Math.max(shownDecimals, dataType === 'currency' ? 2 : 0);
  const separators = Math.floor((whole.length - 1) / 3) + (fraction ? 1 : 0);
  const length = whole.length + fraction + separators;
  const hasWords = typeof format === 'function' || /name|unit/.test(JSON.stringify(format ?? {}));
  if (hasWords) return length + 12;
  return length + (SIGN_LENGTHS[dataType] ?? 0);
}

/** A select of short texts, such as days, needs less than a text box. Other options are not known here. */
function roomOfChoices({ metadata }: ModelField): number {
  const { options, kind } = metadata;
  const areTexts =
    Array.isArray(options) && options.length > 0 && options.every((it) => typeof it === 'string');
  if (!areTexts || kind !== 'value') return TEXT_ROOM;
  const longest = options.reduce((most, { length }) => Math.max(most, length), 3);
  return Math.min(TEXT_ROOM, FRAME + ARROW_ROOM + longest * CHARACTER);
}

/** The room that one cell needs for its value, its prefix and its suffix. Tracked. */
export function roomOf(cell: ModelField): number {
  const { dataType, options, prefix, suffix } = cell.metadata;
  const affixes = prefix || suffix ? [cell.prefix(), cell.suffix()].filter(Boolean) : [];
  const beside = affixes.reduce((sum, text) => sum + AFFIX_FRAME + text.length * CHARACTER, 0);
  if (options) return beside + roomOfChoices(cell);
  if (!isNumeric(cell)) return beside + (ROOMS[dataType] ?? TEXT_ROOM);
  return beside + Math.max(ROOMS[dataType] ?? NUMBER_ROOM, FRAME + lengthOf(cell) * CHARACTER);
}

/** The widths of a table's columns. A column never shrinks, so that the table holds still for a typist. */
export class ColumnWidths {
  private readonly asked = signal<ReadonlyMap<string, number>>(new Map());
  private readonly sizes = computed(() =>
    this.columns().map(({ name, weight }) => ({ weight, room: this.roomOf(name) })),
  );

  /** The width of every figure in a card, so that a start and an end pair up or neither does. */
  readonly figureRoom = computed(() =>
    Math.max(
      0,
      ...this.columns()
        .filter(isFigure)
        .map(({ name }) => this.roomOf(name)),
    ),
  );

  /** The least width of the whole table. */
  readonly total = computed(() =>
    this.sizes().reduce((sum, { room }) => sum + room, this.frame() * EM_PER_REM),
  );

  /**
   * A CSS width for each column: its share by weight, but no less than its room. Which columns are
   * held at their room depends on the table's width, which only CSS knows. So `min()` is given the
   * width of one unit of weight for each case: with none held, with the neediest, with the two
   * neediest, and so on. The true case gives the least.
   */
  readonly css = computed(() => {
    const sizes = this.sizes();
    const neediestFirst = [...sizes].sort((a, b) => b.room / b.weight - a.room / a.weight);
    const units = neediestFirst.map((_, held) => {
      const taken = neediestFirst.slice(0, held).reduce((sum, it) => sum + it.room, 0);
      const weights = neediestFirst.slice(held).reduce((sum, it) => sum + it.weight, 0);
      return `(100cqi - ${this.frame()}rem - ${taken.toFixed(2)}em) / ${weights}`;
    });
    return sizes.map(({ room, weight }) => `max(${room.toFixed(2)}em, ${weight} * min(${units}))`);
  });

  /** `frame` is the width of all that is no column, such as the rows' buttons, in rem. */
  constructor(
    private readonly columns: () => readonly TableColumn[],
    private readonly frame: () => number,
  ) {}

  private roomOf(column: string): number {
    return this.asked().get(column) ?? 0;
  }

  /** Widens a column, if it has less room than a cell needs. */
  ask(column: string, room: number): void {
    this.asked.update((old) =>
      room > (old.get(column) ?? 0) ? new Map(old).set(column, room) : old,
    );
  }
}
