// A fix must name the decorator and the class in a way that the file allows.
import { COUNT, edited, unfixed, WITH_TYPE } from './lint/fixes.mjs';
import { file, order, testRule } from './lint/rule-tester.mjs';

const ADDRESS = {
  'address.ts': "export class Address { street = ''; }\nexport type Zip = string;",
};

testRule('require-type', {
  valid: [],
  invalid: [
    edited(
      'the import is added in its place',
      `import { Column, Required } from 'ngx-model-forms';\nexport class Order { @Required() @Column() ${COUNT} }`,
      [WITH_TYPE, ['Column, ', 'Column, DataType, ']],
    ),
    edited(
      'an import on several lines',
      `import {\n  Column,\n} from "ngx-model-forms/reactive";\nexport class Order { @Column() ${COUNT} }`,
      [
        [COUNT, `@DataType("number") ${COUNT}`],
        ['Column,\n', 'Column,\n  DataType,\n'],
      ],
    ),
    edited(
      'renamed imports',
      `import { DataType as Is, Required as Must } from 'ngx-model-forms';\nexport class Order { @Must() ${COUNT} @Is('date') day?: Date; }`,
      [[COUNT, `@Is('number') ${COUNT}`]],
    ),
    edited(
      'a namespace',
      `import * as mf from 'ngx-model-forms/model';\nconst { Required } = mf;\nexport class Order { @Required() ${COUNT} }`,
      [[COUNT, `@mf.DataType('number') ${COUNT}`]],
    ),
    edited(
      "a file of the app's that exports them again",
      `import { Must } from './forms';\nexport class Order { @Must() ${COUNT} }`,
      [WITH_TYPE, [/^/, "import { DataType } from 'ngx-model-forms/model';\n"]],
      {
        files: { 'forms.ts': "export { Required as Must } from 'ngx-model-forms/model';" },
      },
    ),
    edited(
      'a file with no import',
      `// Parts.\r\n\r\n/** A part. */\r\nexport class Part { ${COUNT} }`,
      [WITH_TYPE, ['/** A', "import { DataType } from 'ngx-model-forms/model';\r\n\r\n/** A"]],
      {
        files: {
          'order.ts': order(
            '@List(() => Part) parts: Part[] = [];',
            "import { Part } from './model';",
          ),
        },
      },
    ),
    edited(
      'a name that is taken',
      "import { Column } from 'ngx-model-forms';\nclass List {}\nexport class Order { @Column() counts: number[] = []; }",
      [
        ['counts', "@ModelList('number') counts"],
        ['Column }', 'Column, List as ModelList }'],
      ],
    ),
    ...[
      ['import type { Address, Zip }', 'import { Address, type Zip }', 'Address'],
      ['import { type Address as Place }', 'import { Address as Place }', 'Place'],
      ['import type * as geo', 'import * as geo', 'geo.Address'],
    ].map(([before, after, name]) =>
      edited(
        before,
        order(`address: ${name} | null = null;`, `${before} from './address';`),
        [
          [before, after],
          ['address:', `@Nested(() => ${name}) address:`],
        ],
        { files: ADDRESS },
      ),
    ),
    unfixed('address: Address | null = null;', /Add @Nested\(\(\) => Address\)/, {
      around: "import type { Address } from './types';",
      files: { ...ADDRESS, 'types.ts': "export type { Address } from './address';" },
    }),
    {
      name: 'a class expression takes no legacy decorator',
      style: 'legacy',
      code: file(
        `class Base { @Required() name = ''; } export const Order = class extends Base { ${COUNT} };`,
      ),
      errors: [{ message: /^Order.count .* through annotate/ }],
    },
  ],
});
