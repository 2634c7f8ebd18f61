import {
  DataType,
  Display,
  Hidden,
  Key,
  List,
  Required,
  UIHint,
} from 'ngx-model-forms/model';

export class Talk {
  /** Rows are matched by this. A new one has 0. */
  @Key() @Hidden() id = 0;

  @Required() @Display({ span: 8 }) topic = '';

  @DataType('integer') minutes: number | null = 30;
}

export class Workshop {
  /** The server refuses a save of an older version. */
  @Hidden() version = 0;

  @Required() title = '';

  @Display({ span: 6 }) room = '';

  @DataType('date') @Display({ span: 6 }) day: Date | null =
    null;

  @List(() => Talk) @UIHint('table') talks: Talk[] = [];
}
