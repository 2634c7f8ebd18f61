import {
  annotate,
  Column,
  Compare,
  compose,
  Convention,
  Custom,
  DataType,
  Display,
  Email,
  Hidden,
  Ignore,
  MaxLength,
  Meta,
  MetadataType,
  MinLength,
  ModelMetadataService,
  ModelRule,
  Nested,
  Pattern,
  Range,
  Required,
  SameAs,
  StringLength,
  validate,
  withConventions,
  Without,
} from 'ngx-model-forms';
import { TestBed } from '@angular/core/testing';
import { configure, create } from '../../testing/page';
import { Address, brief, make, Person, Receiver, Sender } from '../../testing/people';

const metadata = (of: object) => TestBed.inject(ModelMetadataService).getMetadata(of);
const names = (of: object) => metadata(of).properties.map(({ name }) => name);
const keys = (of: object, name: string) =>
  metadata(of)
    .property(name)
    ?.rules.map(({ key }) => key);

describe('inheritance', () => {
  it('gives each subclass its own rules and labels', () => {
    expect(validate(new Sender()).map(({ message }) => message)).toEqual([
      'Full name is required.',
      'Address Line One is required.',
    ]);
    expect(brief(validate(new Receiver()))).toEqual(['fullName:required']);
    expect(metadata(Person).property('address1')?.label).toBe('Address Line 1');
  });

  it('adds rules of different kinds, and leaves the base and siblings alone', () => {
    class Base {
      @MinLength(3) code = 'a';
    }
    class Strict extends Base {
      @Pattern(/\d+/) override code = 'a';
    }
    class Sibling extends Base {}
    expect(brief(validate(new Strict()))).toEqual(['code:minlength', 'code:pattern']);
    expect(brief(validate(new Base()))).toEqual(['code:minlength']);
    expect(brief(validate(new Sibling()))).toEqual(['code:minlength']);
  });

  it('replaces a rule of the same kind or key, and stacks within a layer', () => {
    class Base {
      @StringLength(5, { min: 3 }) a = 'x';
      @StringLength(2) b = 'xyz';
      @Pattern('.*a.*') @Pattern('.*b.*') c = 'x';
      @Custom('one', () => false) @Custom('two', () => false) d = '';
    }
    class Sub extends Base {
      @StringLength(9) override a = 'x';
      @MaxLength(3) override b = 'xyz';
      @Custom('two', () => true) override d = '';
    }
    expect(brief(validate(new Sub()))).toEqual(['c:pattern', 'c:pattern', 'd:one']);
  });

  it('hands a RegExp, a Date and a function to subclasses intact', () => {
    class Base {
      @Pattern(/a+/gi) text = 'AA';
      @Range(new Date(2026, 0, 1), null) day = new Date(2025, 0, 1);
      @Custom('even', (value) => value % 2 === 0) count = 1;
    }
    class Sub extends Base {}
    for (let run = 0; run < 2; run++)
      expect(brief(validate(new Sub()))).toEqual(['day:range', 'count:even']);
  });

  it('keeps the base value under annotate and declare', () => {
    class Base {
      @Display('Code') code: string | null = 'kept';
    }
    class Sub extends Base {
      declare code: string;
    }
    annotate(Sub, { code: [Required()] });
    expect(create(new Sub()).toModel().code).toBe('kept');
    expect(keys(Sub, 'code')).toEqual(['required']);
    expect(keys(Base, 'code')).toEqual([]);
  });

  it('merges @Display part by part', () => {
    class Base {
      @Display({ name: 'A', description: 'Help', order: 2 }) a = '';
    }
    class Sub extends Base {
      @Display('B') override a = '';
    }
    expect(metadata(Sub).property('a')).toEqual(
      jasmine.objectContaining({ label: 'B', description: 'Help', order: 2 }),
    );
  });

  it('orders by order, then base first in declaration order', () => {
    class Base {
      a = '';
      @Required() b = '';
      c = '';
      @Required() d = '';
    }
    class Sub extends Base {
      e = '';
      @Display({ order: 1 }) f = '';
      @Required() override a = '';
    }
    expect(names(Sub)).toEqual(['f', 'a', 'b', 'c', 'd', 'e']);
    class Loose {
      x = '';
      y = '';
    }
    class LooseSub extends Loose {
      z = '';
      @Required() override y = '';
      @Required() override x = '';
    }
    expect(names(LooseSub)).toEqual(['x', 'y', 'z']);
  });

  it('lays the layers from conventions up to annotate', () => {
    configure(
      withConventions(() =>
        Display({
          name: 'convention',
          description: 'convention',
          prompt: 'convention',
          group: 'convention',
        }),
      ),
    );
    class Base {
      @Display({ name: 'base', description: 'base', prompt: 'base' }) a = '';
    }
    class Companion {
      @Display({ name: 'companion', description: 'companion' }) a = '';
    }
    class Other {
      @Display({ name: 'same', order: 1 }) b = 0;
    }
    @MetadataType(() => Companion)
    class Sub extends Base {
      @SameAs(() => Other, 'b') @Display({ order: 2 }) override a = '';
    }
    expect(metadata(Sub).property('a')).toEqual(
      jasmine.objectContaining({
        group: 'convention',
        prompt: 'base',
        description: 'companion',
        label: 'same',
        order: 2,
        dataType: 'text',
      }),
    );
    annotate(Sub, { a: [Display({ order: 3 })] });
    expect(metadata(Sub).property('a')?.order).toBe(3);
  });

  it('applies a late annotate to subclasses and later forms, not to earlier forms', () => {
    class Base {
      a = '';
    }
    class Sub extends Base {}
    const before = create(new Sub());
    annotate(Base, { a: [Required()] });
    expect([before.valid, create(new Sub()).valid]).toEqual([true, false]);
  });

  it('drops by decorator, key or composed decorator, conventions included', () => {
    const Code = compose(MinLength(3), Pattern('\\d+'));
    @ModelRule('whole', () => [{ message: 'No' }])
    class Base {
      @Required() @Custom('odd', () => false) @Hidden(false) a = '';
      @Code @Email() b = 'x';
      c = '';
    }
    class Sub extends Base {
      @Without(Required, 'odd') override a = '';
      @Without(Code) override b = 'x';
      @Without(Required) override c = '';
    }
    annotate(Sub, {}, [Without('whole')]);
    const conventions: Convention = ({ name }) => name === 'c' && Required();
    expect(brief(validate(new Sub(), { conventions }))).toEqual(['b:email']);
    expect(validate(new Base(), { conventions }).length).toBe(7);
  });

  it('takes annotations from a nested property onto a text one', () => {
    class Entity {
      @Required() @Display('Where') @Nested(() => Address) address: Address | null = null;
    }
    class Flat {
      @SameAs(() => Entity) address = '';
    }
    expect(validate(new Flat())[0].message).toBe('Where is required.');
    expect(metadata(Flat).property('address')?.kind).toBe('value');
  });

  it('tells classes of the same name apart', () => {
    const [a, b] = [Required(), Email()].map((rule) =>
      annotate(
        class Same {
          x = '';
        },
        { x: [rule] },
      ),
    );
    expect([keys(a, 'x'), keys(b, 'x')]).toEqual([['required'], ['email']]);
  });
});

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
    expect([a.rules[0].params['max'], a.meta['unit'], a.column, all.type]).toEqual([
      9,
      'kg',
      true,
      Model,
    ]);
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
