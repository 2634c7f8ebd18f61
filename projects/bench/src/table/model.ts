import {
  DataType,
  Display,
  DisplayFormat,
  List,
  MaxLength,
  Options,
  Range,
  Required,
  UIHint,
} from 'ngx-model-forms';

export const UNITS = ['piece', 'hour', 'kg'];

@Display('Line')
export class Line {
  @Required() item = 'ok';
  @MaxLength(40) note = '';
  @Range(1, null) @DataType('integer') quantity = 2;
  @Required() @Options(UNITS) unit = UNITS[0];
  @Range(0, null) @DataType('currency') @DisplayFormat({ format: { currency: 'EUR' } }) price = 5;
  taxed = true;
}

export class Order {
  @List(() => Line) @UIHint('table') lines: Line[];

  constructor(rows = 0) {
    this.lines = Array.from({ length: rows }, () => new Line());
  }

  @DataType('currency')
  get total(): number {
    return this.lines.reduce((sum, { quantity, price }) => sum + quantity * price, 0);
  }
}

export const PAGE_SIZE = 50;

export class PagedOrder extends Order {
  @UIHint('table', { pageSize: PAGE_SIZE }) declare lines: Line[];
}
