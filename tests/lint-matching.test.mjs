import { file, order, testRule } from './lint/rule-tester.mjs';

const AROUND = `import type { Observable } from 'rxjs';
  import type { Signal } from '@angular/core';
  import Decimal from 'decimal.js';
  class Line { @Required() sku = ''; }
  class Gift extends Line { note = ''; }
  class Depot { id = 7; town = 'Leeds'; }
  enum Size { Small, Large }
  enum Colour { Red = 'red', Blue = 'blue' }
  const DEPOTS = [{ id: 7, town: 'Leeds' }];
  const DECIMAL = { read: (it: string) => new Decimal(it), write: (it: Decimal) => it.toFixed() };
  declare const depots: Observable<Depot[]>, late: Promise<Depot[]>, live: Signal<Depot[] | undefined>;
  const Words = defineRule<string>({ key: 'words', message: '', test: (it) => it.includes(' ') });
  const AtLeast = defineRule({ key: 'atLeast', message: '', test: (it: { length: number }) => it.length > 1 });`;

const right = (members) => ({ name: members.slice(0, 90), code: order(members, AROUND) });
const wrong = (member, expected) => ({
  ...right(member),
  errors: [typeof expected === 'string' ? { messageId: expected } : { message: expected }],
});

testRule('matching-type', {
  valid: [
    "@DataType('currency') price: number | null = null; @DataType('Date') due: Date | null = null;",
    "@DataType('currency') price = ''; @DataType('date') day = ''; @DataType('integer') serial = 0n;",
    "@DataType('time') at: string | null = null; @DataType('time') from = new Date();",
    "@DataType('date') day: Date | string | null = null; @List('date') days = ['2026-03-04'];",
    "@DataType('file') photo: string | null = null; @DataType('file') photos: File[] = [];",
    "@DataType('colour') colour = { red: 0 }; @DataType('integer') @Options(Size) size = Size.Small;",
    '@Nested(() => Gift) line: Line | null = null; @List(() => Line) gifts: Gift[] = [];',
    "@Nested(() => Object) size?: { width: number }; @Dictionary('number') byColour: Partial<Record<Colour, number>> = {};",
    "@List(() => Object) @Each(List('number')) grid: number[][] = [];",
    "@Convert('currency', DECIMAL) price?: Decimal; @Convert('currency', DECIMAL) @List('currency') prices: Decimal[] = [];",
    "@AnyOf(DataType('text'), List('text')) notify: string | string[] = ''; @DataType('number') free: unknown = null;",
    "@Ignore() @DataType('number') note = false;",
  ]
    .map(right)
    .concat(
      file(
        "class A { @Nested(() => A) next: A | null = null; } export class B { @SameAs(() => A) next = ''; }",
      ),
      order(
        "@DataType('currency') price = new Decimal(0);",
        `${AROUND} const money: Convention = () => Convert('currency', DECIMAL);`,
      ),
      file(
        "class Rules { @DataType('date') day!: string; } @MetadataType(() => Rules) export class Order { day = ''; }",
      ),
    ),
  invalid: [
    wrong(
      "@DataType('date') count = 0;",
      /^Order.count is number, but the data type 'date' gives a Date/,
    ),
    wrong("@DataType('text') zip: number | null = null;", 'dataType'),
    wrong("@DataType('number') done = false;", 'dataType'),
    wrong("@List('text') counts: number[] = [];", /^Order.counts\[\] is number/),
    wrong("@Dictionary('boolean') rates: Record<string, number> = {};", 'dataType'),
    wrong("@Each(DataType('date')) counts = [1];", 'dataType'),
    wrong(
      "@DataType('date') day: string | null = null;",
      /it gets a Date. Start it as '', or change the type/,
    ),
    wrong("@UIHint('date') day: string | null = null;", 'start'),
    wrong('@Range(1, 5) stars?: string;', 'start'),
    wrong("@List('date') days: string[] = [];", /Start it as a list that has ''/),
    wrong("@DataType('time') at: Date | null = null;", 'start'),
    wrong("@DataType('integer') serial: bigint | null = null;", /Start it as 0n/),
    wrong("@DataType('currency') price = new Decimal(0);", 'unconverted'),
    wrong("@List('text') lines: Line[] = [];", 'unconverted'),
    wrong('@Nested(() => Line) lines: Line[] = [];', /@Nested declares an object. Use @List/),
    wrong('@List(() => Line) line: Line | null = null;', /Use @Nested/),
    wrong("@List('number') rates: Record<string, number> = {};", /Use @Dictionary/),
    wrong("@Dictionary('number') counts: number[] = [];", 'shape'),
    wrong(
      '@Nested(() => Depot) line: Line | null = null;',
      /is Line \| null, but @Nested names Depot/,
    ),
    wrong('@List(() => Line) skus: string[] = [];', 'class'),
    wrong('@Dictionary(() => Depot) byKey: Record<string, Line> = {};', 'class'),
    wrong('@OneOf(() => ({ a: Line, b: Depot })) line: Line | null = null;', 'class'),
    wrong("@Convert('currency', DECIMAL) price = 0;", 'conversion'),
    {
      name: 'in annotate, at the annotation',
      code: file(
        "class Order { count = 0; }\nannotate(Order, { count: [Required(), DataType('date')] });",
      ),
      errors: [{ messageId: 'dataType', line: 3, column: 39 }],
    },
    {
      name: 'once, and not again in a subclass',
      code: file(
        "class A { @DataType('date') count = 0; } export class B extends A { override count = 1; }",
      ),
      errors: [{ message: /^A.count/ }],
    },
  ],
});

testRule('matching-rule', {
  valid: [
    "@Email() @MaxLength(9) mail: string | null = null; @Pattern(/\\d+/) zip = 0; @Words() text = '';",
    "@Range(0, 9) count = 0; @Range(0, 9) @MultipleOf(2) exact = ''; @Range(new Date(), null) due?: Date;",
    "@MinLength(1) @Unique() @Each(Email()) mails: string[] = []; @AtLeast() parts = ['a'];",
    "@MinLength(1) @Dictionary('number') @Each(Range(0, 1)) rates: Record<string, number> = {};",
    "@Unique('town') depots: Depot[] = []; @Unique('note') lines: Line[] = []; @Unique((it: Depot) => it.id) more: Depot[] = [];",
    "@MaxFileSize(9) photos: File[] = []; @AllowedValues(['a']) tags: string[] = []; @DeniedValues([0]) count = 1;",
    "@Convert('currency', DECIMAL) @Range(0, null) price?: Decimal; @Value() @MaxLength(2) free: object = {};",
    '@RequiredTrue() terms = false; @Required() count = 0; @Email() either: string | number = 0; @Email() free: unknown;',
  ].map(right),
  invalid: [
    wrong('@Email() age = 0;', /^Order.age is number, but @Email judges text. Remove the rule/),
    wrong('@MaxLength(5) zip: number | null = null;', 'unfit'),
    wrong('@Range(1, 5) due: Date | null = null;', 'unfit'),
    wrong('@Range(new Date(), null) count = 0;', 'unfit'),
    wrong("@RequiredTrue() terms = '';", 'unfit'),
    wrong("@Unique() sku = '';", 'unfit'),
    wrong("@AllowedValues(['1', '2']) count = 1;", 'unfit'),
    wrong('@Range(0, null) price = new Decimal(0);', 'unfit'),
    wrong('@Words() count = 0;', /@Words judges text/),
    wrong('@compose(Required(), Url()) count = 0;', 'unfit'),
    wrong('@Each(Email()) counts = [1];', /^Order.counts\[\] is number/),
    wrong('@Email() mails: string[] = [];', 'forItems'),
    wrong("@Convert('currency', DECIMAL) @Range(0, null) prices: Decimal[] = [];", 'forItems'),
    wrong("@Each(Email()) mail = '';", 'notAList'),
    wrong('@Each(Unique()) counts = [1];', 'uniqueInEach'),
    wrong("@Unique('twon') depots: Depot[] = [];", 'unknownKey'),
  ],
});

testRule('matching-options', {
  valid: [
    "@Options(['a', 'b']) mode: 'a' | 'b' = 'a'; @Options([1, 2]) counts: number[] = []; @Options(Size) size = Size.Small;",
    "@Options(['red', '']) colour: Colour | null = null; @Options(Colour) text = ''; @Options(Object.values(Colour)) all: Colour[] = [];",
    "@Options([{ value: 1, label: 'One' }, { value: null, label: 'None' }]) days: number | null = 1;",
    "@Options(DEPOTS, { key: 'id', label: 'town' }) depotId = 7; @Options(DEPOTS, { key: 'id' }) depot?: Depot;",
    "@Options(depots, { key: (it: Depot) => it.town }) town = ''; @Options(() => late, { key: 'id' }) ids = [7]; @Options(() => live() ?? []) depot?: Depot;",
    "@Options([], { key: 'id', label: 'town', search: () => depots }) depotId = 7; @Options([], { key: 'any' }) other = 7;",
    "@Options([{ value: DEPOTS[0], label: 'North' }], { key: 'id' }) depot?: Depot;",
    "@Options(JSON.parse('[]'), { key: 'id' }) depotId = 7; @Options([] as object[], { key: 'id' }) other = 7;",
    "@Convert('currency', DECIMAL) @Options(['1.5']) price?: Decimal; @Value() @Options([[0, 0], [1, 1]]) point = [0, 0];",
    "@Dictionary('number') @Options([1, 2]) rates: Record<string, number> = {}; @Each(Options([1])) counts = [1];",
  ].map(right),
  invalid: [
    wrong(
      "@Options(DEPOTS, { key: 'id', label: 'name' }) depotId = 7;",
      /no property 'name' for their label. Use one of: id, town\./,
    ),
    wrong("@Options(depots, { key: 'ID' }) depotId = 7;", 'unknownField'),
    wrong("@Options(async () => late, { label: 'twon' }) depot?: Depot;", 'unknownField'),
    wrong("@Options([], { key: 'code', search: () => depots }) depotId = 7;", 'unknownField'),
    wrong("@Options(['a'], { label: 'name' }) mode = '';", /Remove it/),
    wrong("@Options(DEPOTS, { label: 'town' }) depotId = 7;", 'needsKey'),
    wrong("@Options(['1', '2']) count = 1;", /^Order.count is number, but an option gives it text/),
    wrong("@Options([1, 2]) count = '';", 'otherType'),
    wrong("@Options(Size) size = '';", 'otherType'),
    wrong("@Options([{ value: '1', label: 'One' }]) days = 1;", 'otherType'),
    wrong("@Options(depots, { key: 'id' }) depotId = '';", 'otherType'),
    wrong('@Options(DEPOTS, { key: (it) => it.town }) ids = [7];', /^Order.ids\[\] is number/),
    wrong(
      "@Options([{ value: DEPOTS[0], label: 'North' }], { key: 'id' }) depotId = 7;",
      'otherType',
    ),
    wrong('@Options([7]) depot?: Depot;', 'otherType'),
    wrong("@Options(['a', 'c']) mode: 'a' | 'b' = 'a';", /gives it "c"/),
    wrong('@Options(DEPOTS) line?: Line;', 'otherValue'),
  ],
});

testRule('matching-callback', {
  valid: [
    "@Hidden((it: Order) => !it.name) @ReadOnly((it: { name: string }) => it.name) note = '';",
    "@Required({ when: (it: Order | Line) => it }) @Display((it: any) => it.x) @Hidden(() => false) note = '';",
    "@Custom('even', (count: number, it: Order) => count > it.name.length) count: number | null = 0;",
    "@Each(Custom('short', (tag: string, it: Order) => tag !== it.name)) tags = ['a'];",
    "@Unique((it: Line) => it.sku) gifts: Gift[] = []; @UIHint('own', { when: (it: Line) => it }) note = '';",
    "@Options([], { key: 'id', search: (text, it: Order) => [], find: (id: number) => id }) ids = [1];",
  ]
    .map(right)
    .concat(
      file(
        "class Base { a = 0; } export class Order extends Base { @Hidden((it: Base) => it.a) b = ''; }",
      ),
      file(
        "class Rules { @Hidden((it: Order) => it.a) b = ''; } @MetadataType(() => Rules) export class Order { a = 0; b = ''; }",
      ),
      file("export class Box<T> { item?: T; @Hidden((it: Box<string>) => it.item) note = ''; }"),
    ),
  invalid: [
    wrong(
      "@Hidden((it: Line) => !it.sku) note = '';",
      /^A callback of @Hidden on Order.note takes its model as Line, but gets Order/,
    ),
    ...[
      '@Required({ when: (it: Line) => it.sku })',
      '@MaxLength(3, { message: (it: Line) => it.sku })',
      '@Words({ when: (it: Line) => it.sku })',
      '@Display({ description: (it: Line) => it.sku })',
      "@UIHint('multiline', (it: Line) => ({ rows: it.sku.length }))",
      '@Options((it: Line) => [it.sku])',
      '@Options([], { search(text, it: Line) { return [text, it.sku]; } })',
      "@Remote('free', async (text: string, it: Line) => text !== it.sku)",
      '@ReadOnly<Line>((it) => it.sku)',
    ].map((decorator) => wrong(`${decorator} note = '';`, 'model')),
    wrong('@Each(Hidden((it: Line) => it.sku)) lines = [new Line()];', 'model'),
    wrong("@Custom('even', (count: number) => count % 2 === 0) note = '';", 'value'),
    wrong(
      '@Unique((it: Depot) => it.id) lines = [new Line()];',
      /takes its value as Depot, but gets Line/,
    ),
    {
      name: 'a function by name, in a composed decorator, at the decorator',
      code: file(
        "class Line { sku = ''; } const isBlank = (it: Line) => !it.sku; const Quiet = compose(Hidden(isBlank));\nexport class Order { @Quiet note = ''; }",
      ),
      errors: [{ messageId: 'model', line: 3, column: 22 }],
    },
    {
      name: 'on a class, and on a base for one of its subclasses',
      code: file(
        "@ModelRule('sum', (it: Gift) => [{ message: it.note }]) class Line { sku = ''; } class Gift extends Line { note = ''; }",
      ),
      errors: [{ messageId: 'model' }],
    },
  ],
});
