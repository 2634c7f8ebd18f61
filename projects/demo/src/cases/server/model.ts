// This entry point has no Angular in it, so the server imports the same file.
import {
  DataType,
  List,
  MinLength,
  ModelRule,
  Range,
  Remote,
  Required,
} from 'ngx-model-forms/model';

export class Item {
  @Required()
  product = '';

  @Required()
  @DataType('integer')
  @Range(1, null)
  @Range(null, 10, {
    severity: 'warning',
    message: 'Large orders take a week longer.',
  })
  quantity = 1;
}

@ModelRule('area', ({ postcode }: Order) =>
  postcode.startsWith('9')
    ? [
        {
          path: 'postcode',
          message: 'We do not deliver there.',
        },
      ]
    : [],
)
export class Order {
  @Required()
  reference = '';

  @Required()
  postcode = '';

  @Remote('voucher', isVoucher)
  voucher = '';

  @MinLength(1)
  @List(() => Item)
  items = [new Item()];
}

async function isVoucher(
  code: string,
): Promise<boolean | string> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return (
    code === 'WELCOME' || 'The only voucher is WELCOME.'
  );
}
