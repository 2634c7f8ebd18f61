import { ChangeDetectionStrategy, Component, inject, input, LOCALE_ID } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { Nested, Options, Single, UIHint, validate, validateAsync } from 'ngx-model-forms';
import { Subject } from 'rxjs';
import { DisplayHost } from '../../../testing/editor-hosts';
import { describeEditors } from '../../../testing/editor-sets';
import { configure, create, edit, pause, show } from '../../../testing/page';
import { brief, make } from '../../../testing/people';
import { itOnReactiveForms } from '../../../testing/reactive-only';

const REGIONS = { DE: ['Berlin', 'Anywhere'], IE: ['Munster', 'Anywhere'] };

class Place {
  @Options(['DE', 'IE']) country = 'DE';
  @Options((it: Place) => REGIONS[it.country], { strict: true }) region = 'Berlin';
  @Options((it: Place) => (it.region === 'Berlin' ? ['Mitte'] : []), { strict: true }) town:
    string | null = null;
  @Options((it: Place) => REGIONS[it.country], { strict: true }) @UIHint('checkboxes') served = [
    'Berlin',
    'Anywhere',
  ];
}

@Component({
  selector: 'model-test-bound',
  imports: [ReactiveFormsModule],
  template:
    '<form [formGroup]="form()"><label>Country<input formControlName="country" /></label></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Bound {
  readonly form = input.required<FormGroup>();
}

describeEditors('strict options', () => {
  it('clear what a user’s edit takes off the list, down a chain, before the form emits', async () => {
    const { form, page } = await edit(make(Place, { town: 'Mitte' }));
    const emitted: unknown[] = [];
    form.valueChanges.subscribe((value) => emitted.push(value));
    await page.choose('Country', 'IE');
    expect(emitted).toEqual([{ country: 'IE', region: '', town: null, served: ['Anywhere'] }]);
    expect({
      valid: form.valid,
      chosen: page.chosen('Region'),
      options: await page.options('Region'),
    }).toEqual({
      valid: true,
      chosen: '',
      options: REGIONS.IE,
    });
  });

  it('leave what is still offered, and what never was', async () => {
    const { form, page } = await edit(make(Place, { region: 'Anywhere', town: 'Old', served: [] }));
    await page.choose('Country', 'IE');
    expect({
      region: form.value.region,
      town: form.value.town,
      issues: brief(form.issues()),
    }).toEqual({
      region: 'Anywhere',
      town: 'Old',
      issues: ['town:options'],
    });
  });

  it('are asked for once from a server, wait, and clear when they come', async () => {
    const asked: { country: string; answer: Subject<string[]> }[] = [];
    class Model extends Place {
      @Options(
        (it: Place) => {
          inject(LOCALE_ID);
          asked.push({ country: it.country, answer: new Subject() });
          return asked[asked.length - 1].answer;
        },
        { strict: true },
      )
      override region = 'Berlin';
    }
    const { form, page } = await edit(new Model());
    expect({ status: form.status, askedLength: asked.length }).toEqual({
      status: 'PENDING',
      askedLength: 1,
    });
    asked[0].answer.next(REGIONS.DE);
    expect(form.status).toBe('VALID');
    await page.choose('Country', 'IE');
    const saved: string[] = [];
    const submitting = form.submit(({ region }) => saved.push(region));
    asked[1].answer.next(REGIONS.IE);
    expect({ submitting: await submitting, saved, asked: asked.map((it) => it.country) }).toEqual({
      submitting: true,
      saved: [''],
      asked: ['DE', 'IE'],
    });
    expect(asked[0].answer.observed).toBeFalse();
  });

  it('block while they have failed, until another try works', async () => {
    let works = false;
    class Model {
      @Options(async () => (works ? ['a'] : Promise.reject(new Error('down'))), { strict: true })
      pick = 'a';
    }
    const { form, page } = await edit(new Model());
    expect({ submitted: await form.submit(fail), message: form.issues()[0].message }).toEqual({
      submitted: false,
      message: 'Pick could not be checked. Please try again.',
    });
    works = true;
    await page.settle();
    await page.click('Try again');
    expect(form.status).toBe('VALID');
  });

  it('match objects by key, show their label, and give a simple property the key', async () => {
    const firms = [
      { id: 1, firm: 'Alpha' },
      { id: 2, firm: 'Beta' },
    ];
    const by = { key: 'id', label: 'firm', strict: true };
    class Model {
      @Options(firms, by) buyer: Single<{ id: number }> = { id: 2 };
      @Options(firms, { key: (it) => it.id, label: (it) => `${it.firm}!` }) sellerId = 1;
    }
    const { form, page } = await edit(new Model());
    expect({
      buyerChosen: page.chosen('Buyer'),
      sellerIdChosen: page.chosen('Seller id'),
      valid: form.valid,
    }).toEqual({
      buyerChosen: 'Beta',
      sellerIdChosen: 'Alpha!',
      valid: true,
    });
    await page.choose('Buyer', 'Alpha');
    await page.choose('Seller id', 'Beta!');
    expect(form.changes()).toEqual({ buyer: firms[0], sellerId: 2 });
    await page.choose('Buyer', 'Beta');
    expect(form.changes()).toEqual({ sellerId: 2 });
    expect((await show(DisplayHost, { model: form.toModel() })).texts('dd')).toEqual([
      'Beta',
      'Beta!',
    ]);
  });
});

describe('strict options', () => {
  beforeEach(() => configure());

  it('are an error, and clear nothing, after a load or a change by code', async () => {
    class Model {
      @Nested(() => Place) place = new Place();
    }
    const { form } = await edit(new Model());
    const expected = ['place.region:options', 'place.served:options'];
    form.controls.place.controls.country.setValue('IE');
    expect({ region: form.value.place?.region, issues: brief(form.issues()) }).toEqual({
      region: 'Berlin',
      issues: expected,
    });
    form.reset();
    expect(form.valid).toBeTrue();
    form.load(make(Model, { place: make(Place, { country: 'IE' }) }));
    expect({ briefIssues: brief(form.issues()), issues: form.issues() }).toEqual({
      briefIssues: expected,
      issues: validate(form.toModel()),
    });
  });

  itOnReactiveForms(
    'count an input with formControlName as the user, and leave what a subscriber sets',
    async () => {
      const form = create(new Place());
      const page = await show(Bound, { form });
      await page.type('Country', 'IE');
      expect(form.value.region).toBe('');
      form.controls.country.valueChanges.subscribe(() => form.controls.region.setValue('Berlin'));
      await page.type('Country', 'DE');
      expect({ region: form.value.region, valid: form.valid }).toEqual({
        region: 'Berlin',
        valid: true,
      });
    },
  );

  it('are waited for by validateAsync alone, and a subclass’s options are strict only if they say so', async () => {
    class Base {
      @Options(['a'], { strict: true }) fixed = 'x';
      @Options(async () => ['a'], { strict: true }) late = 'x';
      @Options([], { strict: true, search: () => [], find: async (it) => (it === 'a' ? it : null) })
      found = 'x';
    }
    class Loose extends Base {
      @Options(['b']) override fixed = 'x';
    }
    expect({ baseIssues: brief(validate(new Base())), looseIssues: validate(new Loose()) }).toEqual(
      { baseIssues: ['fixed:options'], looseIssues: [] },
    );
    const issues = await validateAsync(new Base());
    const form = create(new Base());
    await pause();
    expect({ issues: brief(issues), formIssues: form.issues() }).toEqual({
      issues: ['fixed:options', 'late:options', 'found:options'],
      formIssues: issues,
    });
  });
});
