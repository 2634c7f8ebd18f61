import {
  AnyOf,
  DataType,
  Dictionary,
  Display,
  DisplayFormat,
  Email,
  FileExtensions,
  List,
  MaxFileSize,
  Nested,
  Options,
  Phone,
  Range,
  Required,
  RequiredTrue,
  Single,
  UIHint,
  Url,
  Value,
} from 'ngx-model-forms';

const text = Display({ group: 'Text' });
const numbers = Display({ group: 'Numbers' });
const dates = Display({ group: 'Dates' });
const choices = Display({ group: 'Choices' });

const depots = (): Promise<string[]> =>
  new Promise((resolve) =>
    setTimeout(resolve, 300, ['North', 'South']),
  );

@Display('Booked slot')
class Slot {
  @Required() gate = '';
  @DataType('time') opens = '06:00';
}

export class Shipment {
  @UIHint('hidden') id = 'S-1';

  @text @Required() title = '';
  @text @Email() email = 'office@example.com';
  @text @Phone() phone = '+44 20 7946 0000';
  @text @Url() website = 'https://example.com';
  @text @DataType('password') password = '';
  @text @DataType('multiline') notes = '';

  @numbers
  @Display({ description: 'In kilograms.' })
  @Range(0, 2000)
  weight: number | null = null;
  @numbers @DataType('integer') parcels = 1;
  @numbers
  @DataType('currency')
  @DisplayFormat({ format: { currency: 'USD' } })
  price = 19.9;
  @numbers @DataType('percent') duty = 0.045;
  @numbers @Display({ suffix: 'cm' }) height = 40;

  @dates @DataType('date') day: Date | null = null;
  @dates @DataType('time') time = '09:30';
  @dates @DataType('datetime') collected: Date | null =
    null;

  @choices @Required() @Options(depots) depot = '';
  @choices
  @UIHint('radio')
  @Options(['Road', 'Rail'])
  route = 'Road';
  @choices @Options(['Fragile', 'Cold']) marks: string[] =
    [];
  @choices
  @UIHint('checkboxes')
  @Options(['Tracking', 'Signature'])
  extras = ['Tracking'];
  @choices @DataType('boolean') insured: boolean | null =
    null;

  @choices
  @UIHint('search')
  @Options(['Antwerp', 'Gdańsk', 'Genoa', 'Hamburg'])
  port = '';

  @List('text') tags = ['export'];
  @UIHint('tags') keywords = ['urgent'];
  @Dictionary('text') references: Record<string, string> = {
    'P.O.': '4471',
  };

  @UIHint('suggest')
  @Options(['Pallet', 'Crate', 'Drum'])
  packaging = '';
  @AnyOf(
    Options(['All at once'], { strict: true }),
    [Display('Per day'), DataType('integer'), Range(1, 50)],
    Nested(() => Slot),
  )
  release: string | number | Single<Slot> = 'All at once';
  @Value() @UIHint('json') extra: object = { dock: 4 };

  @FileExtensions(['pdf'])
  @MaxFileSize(1_000_000)
  customsForm: File | null = null;

  @RequiredTrue()
  @Display('I accept the terms')
  accepted = false;
}
