import { inject, InjectionToken } from '@angular/core';
import { DataType, List, Options, UIHint } from 'ngx-model-forms';
import { Subject } from 'rxjs';
import { edit, pause } from '../../../testing/page';
import { make } from '../../../testing/people';
import { describeEditors } from '../../../testing/editor-sets';

describeEditors('choices', () => {
  it('selects objects, numbers, enums and booleans, and keeps their type', async () => {
    enum Size {
      Small,
      ExtraLarge,
    }
    class Model {
      @Options([
        { id: 1, name: 'One' },
        { id: 2, name: 'Two' },
      ])
      thing = { id: 2, name: 'Two' };
      @Options(Size) size = Size.Small;
      @Options([
        { value: true, label: 'On' },
        { value: false, label: 'Off' },
      ])
      power = false;
      @Options(['a']) legacy = 'retired';
    }
    const { form, page } = await edit(new Model());
    expect(['Thing', 'Size', 'Power', 'Legacy'].map((label) => page.chosen(label))).toEqual([
      'Two',
      'Small',
      'Off',
      'retired',
    ]);
    await page.choose('Thing', 'One');
    await page.choose('Size', 'Extra large');
    await page.choose('Power', 'On');
    expect(form.toModel()).toEqual(
      make(Model, { thing: { id: 1, name: 'One' }, size: Size.ExtraLarge, power: true }),
    );
  });

  it('shows a new member of an object that its source gives again', async () => {
    const members = { Small: 's' };
    const source = new Subject<Record<string, string>>();
    class Model {
      @Options(source) size = 's';
    }
    const { page } = await edit(new Model());
    source.next(members);
    await page.settle();
    source.next({});
    source.next(Object.assign(members, { Large: 'l' }));
    await page.settle();
    expect(await page.options('Size')).toContain('Large');
  });

  it('edits radios, checkboxes and multiselects', async () => {
    class Model {
      @Options([1, 2]) @UIHint('radio') one = 1;
      @Options(['x', 'y']) @UIHint('checkboxes') many = ['y'];
      @Options(['p', 'q']) @List('text') several: string[] = [];
    }
    const { form, page } = await edit(new Model());
    for (const label of ['2', 'x', 'y']) await page.click(page.input(label));
    for (const option of ['p', 'q']) await page.choose('Several', option);
    expect(form.value).toEqual({ one: 2, many: ['x'], several: ['p', 'q'] });
    form.patchValue({ one: 1, many: ['x', 'y'], several: ['q'] });
    await page.settle();
    expect({
      ticked: ['1', '2', 'x', 'y'].filter((label) => page.input(label).checked),
      several: page.chosen('Several'),
    }).toEqual({ ticked: ['1', 'x', 'y'], several: 'q' });
  });

  it('is not left when the focus moves inside its group, also in another window', async () => {
    class Model {
      @Options(['a', 'b']) @UIHint('radio') pick = 'a';
    }
    const { form, page } = await edit(new Model());
    const group = page.input('Pick');
    const frame = document.body.appendChild(document.createElement('iframe'));
    const foreign = group.appendChild(frame.contentDocument?.createElement('input') as Node);
    frame.remove();
    group.dispatchEvent(new FocusEvent('focusout', { relatedTarget: foreign }));
    expect({ isNode: foreign instanceof Node, touched: form.touched }).toEqual({
      isNode: false,
      touched: false,
    });
    group.dispatchEvent(new FocusEvent('focusout', { relatedTarget: document.body }));
    expect(form.touched).toBeTrue();
  });

  it('gives a nullable boolean three states, and a checkbox two text values', async () => {
    class Model {
      @DataType('boolean') known: boolean | null = null;
      plain = false;
      @UIHint('checkbox', { trueValue: 'Y', falseValue: 'N' }) letter = 'Y';
      @UIHint('checkbox') word = 'false';
    }
    const { form, page } = await edit(make(Model, { known: true }));
    await page.choose('Known', 'No');
    for (const label of ['Plain', 'Letter', 'Word']) await page.click(page.input(label));
    expect(form.value).toEqual({ known: false, plain: true, letter: 'N', word: 'true' });
    await page.choose('Known', 'Not set');
    expect(form.value.known).toBeNull();
  });

  it('loads options, reports a failure, retries, and reloads for what they read', async () => {
    const requests: [string, Subject<string[]>][] = [];
    const API = new InjectionToken('api', {
      factory: () => (country: string) => requests[requests.push([country, new Subject()]) - 1][1],
    });
    class Model {
      country = 'fr';
      other = '';
      @Options((model) => inject(API)(model.country)) city = '';
      @Options(() => pause().then(() => ['late'])) promised = '';
    }
    const { page } = await edit(new Model());
    expect(page.text).toContain('Loading…');
    requests[0][1].error(new Error());
    await page.settle();
    expect(page.text).toContain('The choices could not be loaded.');
    await page.click('Try again');
    await page.type('Other', 'x');
    await page.type('Country', 'it');
    requests[2][1].next(['Rome']);
    await page.settle();
    expect(requests.map(([country, answer]) => [country, answer.observed])).toEqual([
      ['fr', false],
      ['fr', false],
      ['it', true],
    ]);
    expect({
      cityOptions: await page.options('City'),
      promisedOptions: await page.options('Promised'),
    }).toEqual({
      cityOptions: ['Rome'],
      promisedOptions: ['late'],
    });
    page.fixture.destroy();
    expect(requests[2][1].observed).toBeFalse();
  });
});
