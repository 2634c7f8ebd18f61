import {
  DataType,
  DerivedTypes,
  Range,
  Required,
} from 'ngx-model-forms';

@DerivedTypes(() => ({
  reminder: Reminder,
  invitation: Invitation,
}))
export class Letter {
  @Required() subject = '';
}

export class Reminder extends Letter {
  @Required()
  @Range(0, null, { minExclusive: true })
  @DataType('currency')
  amountDue: number | null = null;
}

export class Invitation extends Letter {
  @Required()
  venue = '';

  @DataType('date')
  day: Date | null = null;
}

/** As a server sends them. */
export const INBOX = [
  {
    $type: 'reminder',
    Subject: 'Second notice',
    AmountDue: '120.50',
  },
  {
    Subject: 'Open day',
    Day: '2026-06-20T00:00:00',
    $type: 'invitation',
  },
];
