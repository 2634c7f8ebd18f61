import {
  Display,
  Hidden,
  List,
  Required,
  UIHint,
} from 'ngx-model-forms';

export class Question {
  @Hidden() name = '';
  @Hidden() kind = 'text';
  @Hidden() yes = 'true';
  @Hidden() no = 'false';

  @Required()
  @Display((row: Question) => row.name)
  @UIHint(
    (row: Question) => row.kind,
    (row) => ({ trueValue: row.yes, falseValue: row.no }),
  )
  value = '';
}

export class Survey {
  @List(() => Question) questions: Question[] = [];
}

export const STORED = {
  questions: [
    { name: 'Nickname', kind: 'text', value: '' },
    { name: 'Seats', kind: 'number', value: '2' },
    { name: 'Arrival', kind: 'date', value: '2026-03-04' },
    {
      name: 'Newsletter',
      kind: 'checkbox',
      value: 'false',
    },
    {
      name: 'Parking',
      kind: 'checkbox',
      value: 'N',
      yes: 'Y',
      no: 'N',
    },
  ],
};
