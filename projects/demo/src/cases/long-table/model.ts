import {
  DataType,
  Display,
  List,
  Options,
  Range,
  Required,
  UIHint,
} from 'ngx-model-forms';

const PLACES = ['Cellar', 'Loft', 'Shop', 'Van', 'Yard'];

@Display('Line')
export class Line {
  @Required() item = '';

  @Options(PLACES) @UIHint('search') place = 'Shop';

  @Required()
  @Range(0, null)
  @DataType('integer')
  quantity: number | null = 0;
}

export class Stock {
  @List(() => Line)
  @UIHint('table', { pageSize: 20 })
  lines: Line[] = [];

  @DataType('integer') get total(): number {
    return this.lines.reduce(
      (sum, { quantity }) => sum + (quantity ?? 0),
      0,
    );
  }
}

export class StockOnOnePage extends Stock {
  @UIHint('table', { pageSize: null })
  override lines: Line[] = [];
}

export function linesOf(length: number): Line[] {
  return Array.from({ length }, (_, index) =>
    Object.assign(new Line(), {
      item: `Part ${index + 1}`,
      quantity: 2,
    }),
  );
}
