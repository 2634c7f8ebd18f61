import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { Hidden, Options, ReadOnly, UIHint, validateAsync } from 'ngx-model-forms';
import { BehaviorSubject, Subject } from 'rxjs';
import { describeEditors } from '../../../testing/editor-sets';
import { configure, create, edit, FormHost, pause, show } from '../../../testing/page';
import { brief, make } from '../../../testing/people';
import { describeOnReactiveForms, itOnReactiveForms } from '../../../testing/reactive-only';

const REGIONS = { AT: ['Tyrol'], IE: ['Munster'] };
const regionsOf = ({ country }: { country: string }): string[] => REGIONS[country];
const waysFor = ({ count }: { count: number }) => (count >= 10 ? ['Post', 'Pallet'] : ['Post']);

class Parcel {
  count = 10;
  @Options(waysFor, { strict: true }) way = 'Pallet';
}

describeEditors('the clearing of strict options', () => {
  it('spares hidden, read-only and disabled fields', async () => {
    const strict = Options(regionsOf, { strict: true });
    class Place {
      @Options(['AT', 'IE']) country = 'AT';
      @strict @Hidden() hidden = 'Tyrol';
      @strict @UIHint('hidden') hiddenByHint = 'Tyrol';
      @strict @ReadOnly() readOnly = 'Tyrol';
      @strict disabled = 'Tyrol';
      @strict edited = 'Tyrol';
    }
    const { form, page } = await edit(new Place());
    form.controls.disabled.disable();
    await page.choose('Country', 'IE');
    expect(form.changes()).toEqual({ country: 'IE', edited: '' });
  });

  it('waits until the box is left', async () => {
    const { form, page } = await edit(new Parcel());
    await page.type('Count', '2');
    expect(form.value.way).withContext('at "2"').toBe('Pallet');
    await page.fill('Count', '20');
    expect(form.value).toEqual({ count: 20, way: 'Pallet' });
    const emitted: unknown[] = [];
    await page.type('Count', '2');
    form.valueChanges.subscribe((value) => emitted.push(value));
    await page.fire(page.input('Count'), 'blur');
    expect(emitted).toEqual([{ count: 2, way: '' }]);
  });

  it('comes at a submit from inside the box', async () => {
    const { form, page } = await edit(new Parcel());
    await page.type('Count', '2');
    expect(await form.submit(({ way }) => expect(way).toBe(''))).toBeTrue();
  });

  it('comes with options that arrive after the box was left', async () => {
    let answer = new BehaviorSubject(['Post', 'Pallet']) as Subject<string[]>;
    class Model extends Parcel {
      @Options((it: Parcel) => (it.count ? answer : []), { strict: true }) override way = 'Pallet';
    }
    const { form, page } = await edit(new Model());
    answer = new Subject();
    await page.fill('Count', '2');
    answer.next(['Post']);
    expect(form.value.way).toBe('');
  });
});

describe('strict options', () => {
  beforeEach(() => configure());

  itOnReactiveForms(
    'give a choice back that an input of the app’s own has cleared on the way',
    async () => {
      @Component({
        selector: 'model-test-count',
        imports: [ReactiveFormsModule],
        template: `<form [formGroup]="form()">
          <label>Count<input type="number" formControlName="count" /></label>
        </form>`,
        changeDetection: ChangeDetectionStrategy.OnPush,
      })
      class Count {
        readonly form = input.required<FormGroup>();
      }
      const form = create(new Parcel());
      const page = await show(Count, { form });
      await page.type('Count', '2');
      await page.fill('Count', '20');
      expect(form.value.way).withContext('in one edit').toBe('Pallet');
      await page.fill('Count', '2');
      await page.fill('Count', '20');
      expect(form.value.way).withContext('in two edits').toBe('');
    },
  );

  it('give find the model, and ask again when what it read changes', async () => {
    class Place {
      country = 'AT';
      @Options([], {
        strict: true,
        search: () => [],
        find: (name: string, place: Place) => regionsOf(place).find((it) => it === name),
      })
      region = 'Tyrol';
    }
    const form = create(new Place());
    expect(await form.submit(() => true)).toBeTrue();
    form.patchValue({ country: 'IE' });
    expect(await form.submit(fail)).toBeFalse();
    expect(brief(form.issues())).toEqual(['region:options']);
    expect(await validateAsync(make(Place, { country: 'IE' }))).toEqual(form.issues());
  });

  it('may come from a source that sets a signal, and follow one that it reads', async () => {
    const [isLoading, offered] = [signal(false), signal(['a'])];
    const load = async () => {
      isLoading.set(true);
      return offered();
    };
    class Model {
      @Options(load, { strict: true }) pick = 'a';
    }
    const { form, page } = await edit(new Model());
    expect({ isLoading: isLoading(), status: form.status }).toEqual({
      isLoading: true,
      status: 'VALID',
    });
    offered.set(['b']);
    await page.settle();
    expect(brief(form.issues())).toEqual(['pick:options']);
  });

  describeOnReactiveForms('of a form that has no owner', () => {
    const offered = new BehaviorSubject(['a']);
    class Model {
      @Options(() => offered, { strict: true }) pick = 'a';
    }

    it('are unsubscribed when its page goes, and subscribed to again by the next', async () => {
      const { form, page } = await edit(new Model());
      page.fixture.destroy();
      expect(offered.observed).withContext('after the page').toBeFalse();
      form.load(new Model());
      expect(offered.observed).withContext('after a load').toBeFalse();
      const next = await show(FormHost, { form });
      expect(offered.observed).withContext('on the next page').toBeTrue();
      next.fixture.destroy();
    });

    it('are unsubscribed after a submit whose action leaves the page', async () => {
      const { form, page } = await edit(new Model());
      expect(await form.submit(() => pause().then(() => page.fixture.destroy()))).toBeTrue();
      expect(offered.observed).toBeFalse();
    });
  });
});
