import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import {
  annotate,
  DataType,
  DerivedTypes,
  Email,
  fromJson,
  List,
  Range,
  Required,
  standardSchema,
  toJson,
  validate,
} from 'ngx-model-forms/model';

class Line {
  quantity = 1;
}
class Book extends Line {
  isbn = '';
}
class Voucher extends Line {
  sendTo = '';
}
class Order {
  placed = null;
  lines = [];
}
annotate(Line, { quantity: [Range(1, 9)] }, [DerivedTypes(() => ({ book: Book, 2: Voucher }))]);
annotate(Book, { isbn: [Required()] });
annotate(Voucher, { sendTo: [Email()] });
annotate(Order, { placed: [DataType('date')], lines: [List(() => Line)] });

test('the model entry point imports only the engine, which imports nothing', () => {
  const codeOf = (entry) => readFileSync(new URL(import.meta.resolve(entry)), 'utf8');
  const imports = /^import\b|\bfrom ['"].*['"]|\b(import|require)\(/gm;
  const engine = codeOf('ngx-model-forms/private');
  assert.deepEqual(codeOf('ngx-model-forms/model').match(imports), [
    "from 'ngx-model-forms/private'",
  ]);
  assert.match(engine, /function validate\(/);
  assert.equal(engine.match(imports), null);
});

test('a polymorphic order is read and validated by the class of each line', () => {
  const json = {
    Placed: '2026-03-04T00:00:00.0000000',
    Lines: [
      { Quantity: '12', $type: 'book' },
      { $type: 2, SendTo: 'nobody' },
    ],
  };
  const order = fromJson(Order, json);
  assert.deepEqual(
    order.lines.map((line) => line.constructor),
    [Book, Voucher],
  );
  assert.deepEqual(
    validate(order).map(({ path, message }) => `${path}: ${message}`),
    [
      'lines[0].quantity: Quantity must be between 1 and 9.',
      'lines[0].isbn: Isbn is required.',
      'lines[1].sendTo: Send to must be an email address.',
    ],
  );
  assert.deepEqual(standardSchema(Order)['~standard'].validate(json).issues[2].path, [
    'lines',
    1,
    'sendTo',
  ]);
  assert.equal(
    JSON.stringify(toJson(order)),
    '{"placed":"2026-03-04","lines":[{"$type":"book","quantity":12,"isbn":""},{"$type":2,"quantity":1,"sendTo":"nobody"}]}',
  );
});
