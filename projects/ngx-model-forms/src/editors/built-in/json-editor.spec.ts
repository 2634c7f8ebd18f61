import {
  fromJson,
  Required,
  restoreDraft,
  toDraft,
  toJson,
  UIHint,
  Value,
  withMessages,
} from 'ngx-model-forms';
import { de } from 'ngx-model-forms/locales';
import { describeEditors } from '../../../testing/editor-sets';
import { edit } from '../../../testing/page';

class Job {
  @Value() @UIHint('json') input: unknown = null;
  @Value() @UIHint('json') @Required() settings: object | null = {};
  @Value() @UIHint('json') steps: unknown[] = [];
  @Value() carried: object = { a: 1 };
}

describeEditors('The JSON editor', () => {
  it('shows a value indented, and takes no edit of its layout for a change', async () => {
    const { form, page } = await edit(fromJson(Job, { input: { a: [1] } }));
    expect(page.input('Input').value).toBe('{\n  "a": [\n    1\n  ]\n}');
    await page.fire(page.input('Input'), 'focus', 'blur');
    expect(form.dirty).toBeFalse();
    await page.fill('Input', '{"a":[1.0]}');
    expect([form.hasChanges(), page.input('Input').value]).toEqual([false, '{"a":[1.0]}']);
  });

  it('saves any JSON, whatever was loaded', async () => {
    const { form, page } = await edit(fromJson(Job, { input: 5 }, { roundTrip: true }));
    for (const value of ['5', 5.5, false, [], { $ref: '#/a', Some_key: null }, null]) {
      await page.fill('Input', JSON.stringify(value));
      expect([form.valid, toJson(form.toModel())]).toEqual([true, { input: value }]);
    }
  });

  it('keeps broken JSON in the box, says where it is broken, and blocks the submit', async () => {
    const { form, page } = await edit(new Job());
    const broken = '{\n  "a": 1,\n}';
    await page.fill('Input', broken);
    const action = jasmine.createSpy();
    expect(await form.submit(action)).toBeFalse();
    await page.settle();
    expect(action).not.toHaveBeenCalled();
    expect(page.input('Input').value).toBe(broken);
    expect(document.activeElement).toBe(page.input('Input'));
    expect(page.described('Input')).toBe('Input is not valid JSON: see line 3, column 1.');
    form.reset();
    await page.settle();
    expect([page.input('Input').value, form.valid]).toEqual(['', true]);
  });

  it('refuses what parsing would change, and what the class could not read again', async () => {
    const { form, page } = await edit(new Job());
    for (const [label, text, message] of [
      ['Input', '[12345678901234567890]', /12345678901234567890 on line 1 has too many digits/],
      ['Input', '0.12345678901234567891', /too many digits/],
      ['Input', '1e999', /too many digits/],
      ['Input', '{"a": 1,\n"\\u0061": 2}', /the key "\\u0061" on line 2 is repeated/],
      ['Input', '{"__proto__": 1}', /is not allowed/],
      ['Input', '['.repeat(5000), /nested more than 32 levels/],
      ['Settings', '[]', /must be a JSON object/],
      ['Settings', '', /is required/],
      ['Steps', 'null', /must be a JSON list/],
    ] as const) {
      form.reset();
      await page.fill(label, text);
      expect(page.described(label)).toMatch(message);
      expect(form.valid).toBeFalse();
    }
  });

  it('takes just the texts that JSON.parse takes', async () => {
    const { form, page } = await edit(new Job());
    const whole = '{"a":[-0.5e+2,true,null,"\\n\\u00e9"],"b":{}}';
    const marks = ['', ',', '"', '\\', '0', '}', ' ', '\t', '\u00a0', '.'];
    const box = page.input('Input');
    for (const [index, mark] of [...whole].flatMap((_, at) =>
      marks.map((it) => [at, it] as const),
    )) {
      box.value = whole.slice(0, index) + mark + whole.slice(index + 1);
      box.dispatchEvent(new Event('input'));
      let isJson = true;
      try {
        JSON.parse(box.value);
      } catch {
        isJson = false;
      }
      expect(form.valid).withContext(box.value).toBe(isJson);
    }
  });

  it('reads again whatever it saved, although the class starts with other content', async () => {
    class Filled {
      @Value() @UIHint('json') settings: object = { retries: [1], maxAge: 1 };
      @Value() @UIHint('json') steps: unknown[] = [1];
      @Value() @UIHint('json') limit: unknown = 5;
    }
    const json = { settings: { retries: 2, maxAge: '3' }, steps: ['1', {}], limit: 'none' };
    const { form, page } = await edit(new Filled());
    await page.fill('Settings', JSON.stringify(json.settings));
    await page.fill('Steps', JSON.stringify(json.steps));
    await page.fill('Limit', JSON.stringify(json.limit));
    const saved = toJson(form.toModel(), { naming: 'snake_case' });
    expect([saved, toJson(fromJson(Filled, saved))]).toEqual([json, json]);
    const { form: restored } = await edit(new Filled());
    restoreDraft(restored, toDraft(form));
    expect(toJson(restored.toModel())).toEqual(json);
  });

  it('is opt-in', async () => {
    const { page } = await edit(new Job());
    expect([page.input('Carried').readOnly, page.input('Input').readOnly]).toEqual([true, false]);
  });
});

describeEditors(
  'The JSON editor in German',
  () => {
    it('says where the text is broken', async () => {
      const { page } = await edit(new Job());
      await page.fill('Input', '[1 2]');
      expect(page.described('Input')).toBe(
        'Input ist kein gültiges JSON: siehe Zeile 1, Spalte 4.',
      );
    });
  },
  withMessages(de),
);
