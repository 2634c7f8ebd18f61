import {
  annotate,
  DataType,
  DisplayFormat,
  List,
  UIHint,
} from 'ngx-model-forms';

export class Author {
  name = '';

  @DataType('date')
  @DisplayFormat({ nullText: 'Unknown' })
  born: Date | null = null;

  @List('text')
  titles: string[] = [];
}

export class Novelist extends Author {}
annotate(Novelist, { titles: [UIHint('badges')] });
