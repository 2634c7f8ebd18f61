import {
  annotate,
  compose,
  Convention,
  Custom,
  Display,
  Email,
  Hidden,
  MaxLength,
  MetadataType,
  MinLength,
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
import { configure, create } from '../../testing/page';
import { Address, brief, Person, Receiver, Sender } from '../../testing/people';
import { keys, metadata, names } from '../../testing/metadata';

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
    expect({ beforeValid: before.valid, createValid: create(new Sub()).valid }).toEqual({
      beforeValid: true,
      createValid: false,
    });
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
    expect({ aXKeys: keys(a, 'x'), bXKeys: keys(b, 'x') }).toEqual({
      aXKeys: ['required'],
      bXKeys: ['email'],
    });
  });
});
