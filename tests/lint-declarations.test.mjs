import { file, order, testRule } from './lint/rule-tester.mjs';

const LOOSE = { strict: false };

testRule('required-true', {
  valid: [
    order("@RequiredTrue() terms = false; @Required() note = '';"),
    order(
      "@Required() @DataType('boolean') smokes: boolean | null = null; @Required() drinks?: boolean;",
    ),
    order("@Required() @DataType('boolean') active!: boolean; @Required() on: true = true;"),
    order('@Required({ allowEmpty: true }) active = false;'),
    { code: order('@Required() smokes: boolean | null = false;'), compilerOptions: LOOSE },
  ],
  invalid: [
    {
      code: "import { Required } from 'ngx-model-forms';\nexport class Order { @Required({ except: 'draft' }) terms = false; }",
      errors: [
        {
          message: /^Order.terms is always true or false, and @Required passes both/,
          suggestions: [
            {
              desc: 'Use @RequiredTrue.',
              output:
                "import { Required, RequiredTrue } from 'ngx-model-forms';\nexport class Order { @RequiredTrue({ except: 'draft' }) terms = false; }",
            },
          ],
        },
      ],
    },
    {
      name: 'a composed decorator, which other properties may share, gets no suggestion',
      code: order('@Must terms: boolean = true;', 'const Must = compose(Required());'),
      errors: [{ messageId: 'alwaysPasses', suggestions: [] }],
    },
  ],
});

const AROUND = `import Decimal from 'decimal.js';
  const Money = Convert('currency', { read: (it: string) => new Decimal(it), write: (it) => it.toFixed() });
  type Prices = Decimal[];`;

function fixed(member, output) {
  return {
    name: member,
    code: order(member, AROUND),
    output: output && order(output, AROUND),
    errors: [{ messageId: 'group' }],
  };
}

testRule('require-single', {
  valid: [
    order(
      '@Money price: Single<Decimal> | null = null; @Money prices: Single<Decimal>[] = [];',
      AROUND,
    ),
    order(
      '@Value() point: Single<number[]> = []; @Value() free: unknown = null; @Value() settings: object = {};',
    ),
    order(
      "@Value() due: Date | null = null; @Convert('text', { read: Number, write: String }) count = 0;",
    ),
    order("@AnyOf(DataType('text'), List('text')) notify: string | string[] = '';"),
    file('export class Order { point = [0, 0]; } annotate(Order, { point: [Value()] });'),
  ],
  invalid: [
    fixed('@Money price: Decimal | null = null;', '@Money price: Single<Decimal> | null = null;'),
    fixed('@Money price = new Decimal(0);', '@Money price: Single<Decimal> = new Decimal(0);'),
    fixed(
      '@Money prices: readonly (Decimal | null)[] = [];',
      '@Money prices: readonly (Single<Decimal> | null)[] = [];',
    ),
    fixed(
      "@Money @Dictionary('currency') prices: Record<string, Decimal> = {};",
      "@Money @Dictionary('currency') prices: Record<string, Single<Decimal>> = {};",
    ),
    fixed(
      '@Value() point: [number, number] = [0, 0];',
      '@Value() point: Single<[number, number]> = [0, 0];',
    ),
    fixed(
      '@Each(Value()) points: Array<{ x: number }> = [];',
      '@Each(Value()) points: Array<Single<{ x: number }>> = [];',
    ),
    fixed('@Value() size = { width: 0 };'),
    fixed('@Money prices: Prices = [];'),
    {
      name: 'the import is added as a type',
      code: "import { Value } from 'ngx-model-forms';\nexport class Order { @Value() point: number[] = []; }",
      output:
        "import { type Single, Value } from 'ngx-model-forms';\nexport class Order { @Value() point: Single<number[]> = []; }",
      compilerOptions: { verbatimModuleSyntax: true },
      errors: [{ message: /^Order.point has one control because of @Value/ }],
    },
  ],
});
