import { fromJson, toFormData, toJson } from 'ngx-model-forms';
import { Order } from '../table/model';
import { classWith, fieldNames, valuesFor } from '../text/contender';
import { Operation } from './operation';

function roundTrip(type: new () => object, data: object): ReturnType<Operation['prepare']> {
  let written: unknown;
  return {
    run: () => (written = toJson(fromJson(type, data, { roundTrip: true }))),
    isDone: () => JSON.stringify(written) === JSON.stringify(data),
  };
}

export const JSON_OPERATIONS: Record<string, Operation> = {
  'JSON: write and read rows': {
    size: 1000,
    prepare(_, size) {
      const order = new Order(size);
      let read: Order;
      return {
        run: () => (read = fromJson(Order, toJson(order))),
        isDone: () => read.total === order.total,
      };
    },
  },
  'JSON: round trip of rows': {
    size: 1000,
    prepare: (_, size) => roundTrip(Order, toJson(new Order(size), { naming: 'PascalCase' })),
  },
  'JSON: round trip of fields': {
    size: 500,
    prepare(_, size) {
      const names = fieldNames(size);
      return roundTrip(classWith(names), valuesFor(names.map((name) => name.toUpperCase())));
    },
  },
  'JSON: toFormData of rows': {
    size: 500,
    prepare(_, size) {
      const order = new Order(size);
      let data: FormData;
      return {
        run: () => (data = toFormData(order)),
        isDone: () => data.has(`lines[${size - 1}].item`),
      };
    },
  },
};
