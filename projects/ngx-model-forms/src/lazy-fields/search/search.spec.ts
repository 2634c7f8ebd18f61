import { inject, LOCALE_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  Display,
  Each,
  Email,
  List,
  Options,
  ReadOnly,
  Required,
  Single,
  UIHint,
} from 'ngx-model-forms';
import { Subject } from 'rxjs';
import { DisplayHost } from '../../../testing/editor-hosts';
import { describeEditors } from '../../../testing/editor-sets';
import { edit, Page, pause, show, textOf } from '../../../testing/page';

const CITIES = ['Genoa', 'Gdańsk', 'Hamburg', 'Las Palmas', '<b>Oslo</b>'];

const options = () =>
  Array.from(document.querySelectorAll<HTMLElement>('[role=option]:not(.mf-material-status)'));
const suggested = () => options().map(textOf);
const status = (page: Page) => page.texts('[role=status]').join('');
const active = (box: Element) =>
  textOf(document.getElementById(box.getAttribute('aria-activedescendant') ?? ''));

async function type(page: Page, label: string, text: string) {
  page.input(label).focus();
  await page.fire(page.input(label), 'focusin');
  await page.type(label, text);
  // Material takes a further tick over new options.
  await pause(5);
  return page.input(label);
}

async function leave(page: Page, box: Element) {
  await page.fire(box, 'blur', 'focusout');
}

describeEditors('the search editor', () => {
  class Trip {
    @UIHint('search') @Options(CITIES) city = 'Hamburg';
  }

  it('is a combobox that finds by any word, without case or accents, and picks by keyboard', async () => {
    const { form, page } = await edit(new Trip());
    expect({
      role: page.input('City').role,
      cityValue: page.input('City').value,
      ariaExpanded: page.input('City').ariaExpanded,
    }).toEqual({ role: 'combobox', cityValue: 'Hamburg', ariaExpanded: 'false' });
    const box = await type(page, 'City', 'g');
    expect({
      suggested: suggested(),
      ariaExpanded: box.ariaExpanded,
      city: form.value.city,
    }).toEqual({
      suggested: ['Genoa', 'Gdańsk', 'Hamburg'],
      ariaExpanded: 'true',
      city: 'Hamburg',
    });
    expect(document.getElementById(box.getAttribute('aria-controls') ?? '')?.role).toBe('listbox');
    await page.press(box, 'ArrowDown');
    await page.press(box, 'ArrowDown');
    expect({ active: active(box), focused: document.activeElement }).toEqual({
      active: 'Gdańsk',
      focused: box,
    });
    expect(await page.press(box, 'Enter')).toBeFalse();
    expect({ city: form.value.city, boxValue: box.value, ariaExpanded: box.ariaExpanded }).toEqual({
      city: 'Gdańsk',
      boxValue: 'Gdańsk',
      ariaExpanded: 'false',
    });
    expect(await page.press(box, 'Enter'))
      .withContext('a second Enter submits')
      .toBeTrue();
    await type(page, 'City', 'PAL la');
    expect(suggested()).toEqual(['Las Palmas']);
    await type(page, 'City', 'oslo');
    await page.click(options()[0]);
    expect({ city: form.value.city, boxValue: box.value }).toEqual({
      city: '<b>Oslo</b>',
      boxValue: '<b>Oslo</b>',
    });
  });

  it('scrolls to the option that the arrows reach', async () => {
    class Long {
      @UIHint('search') @Options(Array.from({ length: 40 }, (_, at) => `Town ${at}`)) city = '';
    }
    const { page } = await edit(new Long());
    const box = await type(page, 'City', 'town');
    await page.press(box, 'ArrowUp');
    expect(active(box)).toBe('Town 39');
    expect(options()[39].closest('[role=listbox]')?.scrollTop).toBeGreaterThan(0);
  });

  it('never shows one thing and saves another', async () => {
    const { form, page } = await edit(new Trip());
    const box = await type(page, 'City', 'Nowhere');
    expect(status(page)).toBe('No matches.');
    await leave(page, box);
    expect({
      boxValue: box.value,
      description: page.described('City'),
      submitted: await form.submit(fail),
    }).toEqual({
      boxValue: 'Nowhere',
      description: 'Choose City from the suggestions.',
      submitted: false,
    });
    await page.press(box, 'Escape');
    await page.press(box, 'Escape');
    expect({ boxValue: box.value, valid: form.valid, city: form.value.city }).toEqual({
      boxValue: 'Hamburg',
      valid: true,
      city: 'Hamburg',
    });
    await leave(page, await type(page, 'City', 'gdansk'));
    expect({ boxValue: box.value, city: form.value.city }).toEqual({
      boxValue: 'Gdańsk',
      city: 'Gdańsk',
    });
    await leave(page, await type(page, 'City', ''));
    expect({ boxValue: box.value, city: form.value.city, valid: form.valid }).toEqual({
      boxValue: '',
      city: '',
      valid: true,
    });
    await type(page, 'City', 'Gen');
    expect({ valid: form.valid, submitted: await form.submit(fail) })
      .withContext('while typing')
      .toEqual({ valid: true, submitted: false });
    form.reset();
    await page.settle();
    expect(box.value).toBe('Hamburg');
  });

  it('renders only the first of 50,000, and says so', async () => {
    class Model {
      @UIHint('search')
      @Options(Array.from({ length: 50_000 }, (_, id) => ({ id, name: `Firm ${id}` })), {
        key: 'id',
      })
      firm: Single<{ id: number }> = { id: 49_999 };
    }
    const { page } = await edit(new Model());
    expect(page.input('Firm').value).toBe('Firm 49999');
    await type(page, 'Firm', 'firm');
    expect({ optionsLength: options().length, status: status(page) }).toEqual({
      optionsLength: 50,
      status: 'The first 50 of 50,000. Type to narrow them.',
    });
  });

  it('asks a server after a pause, cancels, fails, tries again, and finds a loaded value', async () => {
    const asked: { text: string; signal: AbortSignal; answer: Subject<object[]> }[] = [];
    const found: unknown[] = [];
    const untilAsked = async (count: number) => {
      while (asked.length < count) await pause(10);
    };
    class Order {
      prefix = '>';
      @UIHint('search', { debounce: 20 })
      @Options([], {
        key: 'id',
        label: 'firm',
        search(text, order: Order, signal) {
          inject(LOCALE_ID);
          asked.push({ text: order.prefix + text, signal, answer: new Subject() });
          return asked[asked.length - 1].answer;
        },
        find: (id) => (found.push(inject(LOCALE_ID)), Promise.resolve({ id, firm: 'Loaded' })),
      })
      firmId = 7;
    }
    const { form, page } = await edit(new Order());
    await page.settle();
    expect(page.input('Firm id').value).toBe('Loaded');
    const box = await type(page, 'Firm id', 'a');
    await untilAsked(1);
    expect(status(page)).toBe('Loading…');
    for (const text of ['al', 'alp']) {
      box.value = text;
      box.dispatchEvent(new Event('input'));
      TestBed.tick();
    }
    expect(asked.length).toBe(1);
    await untilAsked(2);
    expect(
      asked.map(({ text, signal, answer }) => [text, signal.aborted, answer.observed]),
    ).toEqual([
      ['>a', true, false],
      ['>alp', false, true],
    ]);
    asked[1].answer.error(new Error('down'));
    await page.settle();
    expect(status(page)).toBe('The choices could not be loaded.');
    await page.press(box, 'Enter');
    await untilAsked(3);
    asked[2].answer.next([{ id: 1, firm: 'Alpha' }]);
    await page.settle();
    await page.click(options()[0]);
    expect({ firmId: form.value.firmId, boxValue: box.value, foundLength: found.length }).toEqual({
      firmId: 1,
      boxValue: 'Alpha',
      foundLength: 1,
    });
    const display = await show(DisplayHost, { model: new Order() });
    await display.settle();
    expect(display.texts('dd')[1]).toBe('Loaded');
  });

  it('is the default where the options have search, and offers nothing while read-only', async () => {
    class Model {
      @Required() @Options([], { search: () => CITIES }) city = '';
      @Options([], { search: () => CITIES }) @List('text') stops: string[] = [];
      @ReadOnly() @UIHint('search') @Options(CITIES) home = 'Genoa';
    }
    const { page } = await edit(new Model());
    expect(['City', 'Stops'].map((it) => page.input(it).role)).toEqual(['combobox', 'combobox']);
    await page.click(page.input('Home'));
    await page.press(page.input('Home'), 'ArrowDown');
    expect({ readOnly: page.input('Home').readOnly, optionsLength: options().length }).toEqual({
      readOnly: true,
      optionsLength: 0,
    });
  });
});

describeEditors('the tags editor', () => {
  const tags = (page: Page, selector = '') =>
    page.texts(`:is(.mf-tag, mat-chip-row)${selector}`).map((it) => it.replace(/ ?✕/, ''));

  it('adds texts at Enter, a comma and on leaving, once each, and removes them', async () => {
    class Post {
      @UIHint('tags') tags = ['a'];
    }
    const { form, page } = await edit(new Post());
    const box = await type(page, 'Tags', ' b ');
    expect(await page.press(box, 'Enter')).toBeFalse();
    await page.press(await type(page, 'Tags', 'c'), ',');
    await page.press(await type(page, 'Tags', 'a'), 'Enter');
    expect(status(page)).toBe('a is there already.');
    await leave(page, await type(page, 'Tags', 'd, e'));
    expect({ tags: tags(page), valueTags: form.value.tags, boxValue: box.value }).toEqual({
      tags: [...'abcde'],
      valueTags: [...'abcde'],
      boxValue: '',
    });
    await page.click('Remove b');
    expect({ changes: form.changes(), status: status(page) }).toEqual({
      changes: { tags: [...'acde'] },
      status: 'b removed.',
    });
    expect(page.element.contains(document.activeElement)).toBeTrue();
  });

  it('gives a removal to the control when the editor is left, under updateOn blur', async () => {
    class Post {
      @UIHint('tags') tags = ['a', 'b', 'c'];
    }
    const { form, page } = await edit(new Post(), { updateOn: 'blur' });
    await page.click('Remove b');
    (document.activeElement as HTMLElement).blur();
    expect(form.value.tags).toEqual(['a', 'c']);
  });

  it('marks a tag that breaks a rule of @Each, and a submit goes to the box', async () => {
    class Mail {
      @UIHint('tags') @Each(Email(), Display('Address')) to: string[] = [];
    }
    const { form, page } = await edit(new Mail());
    const box = await type(page, 'To', 'a@b, c');
    await page.press(box, 'Enter');
    expect({
      tags: tags(page, '.mf-tag-invalid'),
      description: page.described('To'),
      ariaInvalid: box.ariaInvalid,
    }).toEqual({
      tags: ['c'],
      description: 'Address 2 must be an email address.',
      ariaInvalid: 'true',
    });
    box.blur();
    expect({ submitted: await form.submit(fail), focused: document.activeElement }).toEqual({
      submitted: false,
      focused: box,
    });
    await page.click('Remove c');
    expect({ valid: form.valid, description: page.described('To') }).toEqual({
      valid: true,
      description: '',
    });
  });

  it('adds only choices where there are options, in the order that they are picked', async () => {
    class Trip {
      @UIHint('tags') @Options(CITIES) stops = ['Hamburg'];
    }
    const { form, page } = await edit(new Trip());
    const box = await type(page, 'Stops', 'g');
    expect(suggested()).toEqual(['Genoa', 'Gdańsk']);
    await page.click(options()[0]);
    await page.press(await type(page, 'Stops', 'Nowhere'), 'Enter');
    expect({ stops: form.value.stops, tags: tags(page), boxValue: box.value }).toEqual({
      stops: ['Hamburg', 'Genoa'],
      tags: ['Hamburg', 'Genoa'],
      boxValue: 'Nowhere',
    });
  });
});
