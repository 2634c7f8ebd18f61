import {
  annotate,
  Column,
  Compare,
  DataType,
  Email,
  Ignore,
  MaxLength,
  Meta,
  Nested,
  Range,
  Required,
  SameAs,
  validate,
} from 'ngx-model-forms';
import { Address, make } from '../../testing/people';
import { metadata, names } from '../../testing/metadata';

describe('metadata', () => {
  it('writes default labels in sentence case', () => {
    const labels = {
      firstName: 'First name',
      homeURL: 'Home URL',
      address1: 'Address 1',
      HTMLBody: 'HTML body',
      snake_case: 'Snake case',
      userIDs: 'User IDs',
      größeÄnderung: 'Größe änderung',
      planB: 'Plan B',
    };
    const model = Object.assign(new (class {})(), labels);
    expect(metadata(model).properties.map(({ label }) => label)).toEqual(Object.values(labels));
  });

  it('counts data and leaves the rest', () => {
    class Service {
      busy = false;
    }
    class Model {
      text = '';
      nothing = null;
      day = new Date();
      list = [1];
      literal = { a: 1 };
      address = new Address();
      service = new Service();
      callback = () => 1;
      @Ignore() id = 7;
    }
    expect(names(Model)).toEqual(['text', 'nothing', 'day', 'list', 'literal', 'address']);
  });

  it('takes the data type from the annotation, a rule, the value, or text', () => {
    class Model {
      @DataType('integer') @Range(1, 2) a = 1;
      @Range(1, 2) b = null;
      @Email() c = null;
      d = true;
      e = null;
      f: number | null = 0;
    }
    const types = metadata(make(Model, { f: null })).properties.map(({ dataType }) => dataType);
    expect(types).toEqual(['integer', 'number', 'email', 'boolean', 'text', 'number']);
  });

  it('is inspectable and immutable', () => {
    class Model {
      @MaxLength(9) @Meta('unit', 'kg') @Column() a = '';
    }
    const all = metadata(Model);
    const [a] = all.properties;
    expect({
      max: a.rules[0].params['max'],
      unit: a.meta['unit'],
      column: a.column,
      type: all.type,
    }).toEqual({
      max: 9,
      unit: 'kg',
      column: true,
      type: Model,
    });
    expect([all, all.properties, a, a.rules, a.rules[0], a.meta].every(Object.isFrozen)).toBeTrue();
  });

  it('says what is wrong with an annotation', () => {
    class Plain {
      a = '';
    }
    const used =
      (...decorators) =>
      () =>
        validate(
          new (annotate(
            class Bad {
              a = '';
            },
            { a: decorators },
          ))(),
        );
    expect(used(Compare('typo'))).toThrowError(/Bad\w*\.a refers to .*Bad\w*\.typo.*spelling/);
    expect(used(SameAs(() => Plain, 'typo' as never))).toThrowError(/refers to .*Plain\w*\.typo/);
    expect(used(Required)).toThrowError(/Bad\w*\.a .*call each decorator/);
    expect(used(Nested(Address as never))).toThrowError(
      /does not lead to a class.*\(\) => YourClass/,
    );
    expect(() => Range(2, 1)).toThrowError(/@Range has a bad argument/);
    expect(() => {
      class Static {
        @Required() static a = '';
      }
      return Static;
    }).toThrowError(/cannot go on a/);
    class A {
      x = '';
    }
    class B {
      @SameAs(() => A) x = '';
    }
    annotate(A, { x: [SameAs(() => B)] });
    expect(() => validate(new A())).toThrowError(/takes its annotations from itself/);
  });
});
