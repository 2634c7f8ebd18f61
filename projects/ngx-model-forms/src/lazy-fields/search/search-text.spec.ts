import { signal } from '@angular/core';
import {
  DataType,
  Hidden,
  List,
  ModelFormGroup,
  Options,
  Required,
  toJson,
  UIHint,
  withTranslator,
} from 'ngx-model-forms';
import { NEVER } from 'rxjs';
import { describeEditors } from '../../../testing/editor-sets';
import { edit, Page, pause } from '../../../testing/page';

const PEOPLE = [
  { id: 1, name: 'Ann' },
  { id: 2, name: 'Bob' },
  { id: 3, name: 'Bobby' },
];
const DIRECTORY = {
  key: 'id',
  label: 'name',
  search: (text: string) => pause(5).then(() => PEOPLE.filter(({ name }) => name.includes(text))),
};
const QUICK = { debounce: 5 };

class Post {
  @UIHint('tags') tags = ['a'];
}
class Paint {
  @UIHint('tags') @Options(['red', 'green', 'blue, dark']) colours = ['red'];
}
class Task {
  hides = false;
  @Hidden((task: Task) => task.hides)
  @Required()
  @UIHint('search', QUICK)
  @DataType('integer')
  @Options([], DIRECTORY)
  owner: number | null = null;
}
class Trip {
  @UIHint('search') @Options(['Genoa', 'Hamburg']) city = 'Hamburg';
}

/** What a submit gives its action, or undefined if it is refused. */
async function saved(form: ModelFormGroup<object>) {
  let json: unknown;
  await form.submit((model) => (json = toJson(model)));
  return json;
}

async function paste(page: Page, label: string, text: string) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  page.input(label).dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  await page.settle();
}

async function until(page: Page, holds: () => unknown) {
  while (!holds()) await page.settle();
}

const isGerman = signal(false);
const translate = (text: string) => (isGerman() && text === 'Bob' ? 'Robert' : undefined);

describeEditors(
  'text that waits in a tags or search box',
  () => {
    beforeEach(() => isGerman.set(false));

    for (const updateOn of ['change', 'blur', 'submit'] as const) {
      it(`is a change, and a submit takes it, under updateOn ${updateOn}`, async () => {
        const { form, page } = await edit(new Post(), { updateOn });
        await page.type('Tags', 'a');
        expect(form.hasChanges()).withContext('a tag that is there').toBeFalse();
        await page.type('Tags', 'b');
        expect(form.hasChanges()).withContext('a new tag').toBeTrue();
        expect(await saved(form)).toEqual({ tags: ['a', 'b'] });
        await page.settle();
        expect(page.input('Tags').value).toBe('');
      });

      it(`holds up a submit until the server has answered, under updateOn ${updateOn}`, async () => {
        const { form, page } = await edit(new Task(), { updateOn });
        await page.type('Owner', 'Bob');
        expect(await saved(form)).toEqual({ hides: false, owner: 2 });
      });
    }

    it('picks a label, or clears the field, at a submit', async () => {
      const { form, page } = await edit(new Trip());
      await page.type('City', 'genoa');
      expect(await saved(form)).toEqual({ city: 'Genoa' });
      await page.type('City', '');
      expect(await saved(form)).toEqual({ city: '' });
    });

    it('stays, with an error that blocks the submit, where it names no tag on offer', async () => {
      const { form, page } = await edit(new Paint());
      await page.fill('Colours', 'gren');
      expect(page.input('Colours').value).toBe('gren');
      expect(page.described('Colours')).toBe('Choose Colours from the suggestions.');
      expect(await saved(form)).toBeUndefined();
      await page.click('Remove red');
      expect(page.input('Colours').value).withContext('after a tag was removed').toBe('gren');
      await page.fill('Colours', 'green');
      expect(await saved(form)).toEqual({ colours: ['green'] });
    });

    it('goes, with its error, when code sets the value', async () => {
      const { form, page } = await edit(new Paint());
      await page.fill('Colours', 'gren');
      form.controls.colours.setValue(['red']);
      await page.settle();
      expect({ text: page.input('Colours').value, valid: form.valid }).toEqual({
        text: '',
        valid: true,
      });
    });

    it('shows no error while the server is asked, and is picked when it answers', async () => {
      const { form, page } = await edit(new Task());
      await page.fill('Owner', 'Bob');
      expect(page.text).not.toContain('Choose Owner');
      await until(page, () => form.value.owner);
      expect({ owner: form.value.owner, valid: form.valid }).toEqual({ owner: 2, valid: true });
    });

    it('is not picked while the user may type on', async () => {
      const { form, page } = await edit(new Task());
      await page.type('Owner', 'Bob');
      await pause(60);
      expect(form.value.owner).toBeNull();
    });

    it('outlasts its box, as does a picked label, which follows the language', async () => {
      const { form, page } = await edit(new Task());
      const showAgain = async () => {
        for (const hides of [true, false]) {
          form.patchValue({ hides });
          await page.settle();
        }
      };
      await page.type('Owner', 'Bob');
      await showAgain();
      expect(page.input('Owner').value).withContext('typed').toBe('Bob');
      expect(await saved(form)).toEqual({ hides: false, owner: 2 });
      await showAgain();
      expect(page.input('Owner').value).withContext('picked').toBe('Bob');
      isGerman.set(true);
      await page.settle();
      expect(page.input('Owner').value).toBe('Robert');
    });

    it('does not hold up a submit once its box is gone', async () => {
      class Unanswered {
        @UIHint('search', QUICK) @Options([], { search: () => NEVER }) owner = '';
      }
      const { form, page } = await edit(new Unanswered());
      await page.type('Owner', 'Bob');
      const saving = saved(form);
      page.fixture.destroy();
      expect(await saving).toBeUndefined();
    });

    describe('when the class changes', () => {
      class Team {
        @UIHint('tags', QUICK) @List('integer') @Options([], DIRECTORY) members: number[] = [];
        @UIHint('search', QUICK) @DataType('integer') @Options([], DIRECTORY) lead = null;
      }
      const withUnmatchedText = async () => {
        const { form, page } = await edit<object>(new Team());
        await page.fill('Members', 'Zoe');
        await page.fill('Lead', 'Zoe');
        return { form, page };
      };

      it('goes where the property becomes something else', async () => {
        class Fleet {
          @List(() => Trip) members: Trip[] = [];
          @DataType('integer') lead = null;
        }
        const { form, page } = await withUnmatchedText();
        form.changeType(Fleet);
        await page.settle();
        expect(await saved(form)).toEqual({ members: [], lead: null });
      });

      it('stays where the new class has the same box', async () => {
        class Squad extends Team {
          name = '';
        }
        const { form, page } = await withUnmatchedText();
        form.changeType(Squad);
        await page.settle();
        expect({
          membersValue: page.input('Members').value,
          leadValue: page.input('Lead').value,
        }).toEqual({ membersValue: 'Zoe', leadValue: 'Zoe' });
        expect(await saved(form)).toBeUndefined();
      });
    });

    it('is neither shown nor taken while the field is disabled', async () => {
      const { form, page } = await edit(Object.assign(new Post(), { title: '' }));
      await page.type('Tags', 'b');
      form.controls.tags.disable();
      expect(await saved(form)).toEqual({ tags: ['a'], title: '' });
      await page.settle();
      expect(page.input('Tags').value).toBe('');
    });

    it('is dropped by Escape, which leaves the field pristine and keeps a server’s error', async () => {
      const { form, page } = await edit(new Trip());
      form.setServerErrors({ errors: { city: ['Closed'] } });
      await page.type('City', 'Hamburger');
      await page.press(page.input('City'), 'Escape');
      await page.press(page.input('City'), 'Escape');
      expect({
        text: page.input('City').value,
        dirty: form.dirty,
        errors: form.controls.city.errors,
      }).toEqual({
        text: 'Hamburg',
        dirty: false,
        errors: { server: 'Closed' },
      });
    });

    it('is a tag for each pasted line or cell', async () => {
      const { form, page } = await edit(new Post());
      await paste(page, 'Tags', 'b c\r\nd\te\r\n');
      expect(form.value.tags).toEqual(['a', 'b c', 'd', 'e']);
    });

    it('keeps the pasted lines that name no choice', async () => {
      const { form, page } = await edit(new Paint());
      await paste(page, 'Colours', 'pink\nblue, dark\ngreen');
      expect(form.value.colours).toEqual(['red', 'blue, dark', 'green']);
      expect(page.input('Colours').value).toBe('pink');
    });

    it('asks a server for each pasted line', async () => {
      class Team {
        @UIHint('tags', QUICK) @List('integer') @Options([], DIRECTORY) members: number[] = [];
      }
      const { form, page } = await edit(new Team());
      await paste(page, 'Members', 'Ann\nBob');
      expect(await saved(form)).toEqual({ members: [1, 2] });
    });

    it('is never asked for where a list holds no texts', async () => {
      spyOn(console, 'warn');
      class Firewall {
        @UIHint('tags') @List('integer') ports = [80];
      }
      const { form, page } = await edit(new Firewall());
      await page.fill('Ports 1', '443');
      expect(form.value.ports).toEqual([443]);
    });

    it('gives way to a label from find, which follows the language and the model', async () => {
      class Seat {
        team = 0;
        @Options([], {
          ...DIRECTORY,
          find: (id: number, seat: Seat) => ({ id, name: PEOPLE[seat.team].name }),
        })
        owner = 1;
      }
      const { form, page } = await edit(new Seat());
      await until(page, () => page.input('Owner').value === 'Ann');
      form.patchValue({ team: 1 });
      await until(page, () => page.input('Owner').value === 'Bob');
      isGerman.set(true);
      await page.settle();
      expect(page.input('Owner').value).toBe('Robert');
    });
  },
  withTranslator(translate),
);
