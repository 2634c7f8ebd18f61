import {
  Column,
  DataType,
  Display,
  DisplayFormat,
  Options,
} from 'ngx-model-forms';

export enum Status {
  Open,
  Paid,
}

export class Invoice {
  @Column()
  @Display('No.')
  reference = '';

  @Column()
  @DataType('date')
  @DisplayFormat({ nullText: 'On receipt' })
  due: Date | null = null;

  @Column()
  @Options(Status)
  status = Status.Open;

  @Column()
  @DataType('currency')
  total = 0;

  internalNote = '';
}

export const INVOICES = [
  {
    reference: 'R-101',
    due: '2026-03-04',
    status: 1,
    total: 1234.5,
  },
  {
    reference: 'R-102',
    due: '2026-04-18',
    status: 0,
    total: 89,
  },
  {
    reference: 'R-103',
    due: null,
    status: 0,
    total: 412.75,
  },
];
