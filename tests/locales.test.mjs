import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';
import * as locales from 'ngx-model-forms/locales';
import * as model from 'ngx-model-forms/model';
import { ROOT } from '../scripts/run.mjs';

const { en, ...translations } = locales;
const { annotate, validate } = model;

const LIBRARY = `${ROOT}projects/ngx-model-forms`;
const SOURCE = readdirSync(LIBRARY, { recursive: true })
  .filter((file) => /^(private|src|material)\b.*(?<!\.spec)\.(ts|html)$/.test(file))
  .map((file) => readFileSync(`${LIBRARY}/${file}`, 'utf8'))
  .join('\n');

/** The messages for a property `it`, labelled X, beside a property Y that holds `other`. */
function messagesFor([rule, value, other], options) {
  class Sample {
    it = value;
    other = other;
  }
  annotate(Sample, { it: [model.Display('X'), rule], other: [model.Display('Y')] });
  return validate(new Sample(), options).map(({ message }) => message);
}

function ranges(low, high, outside) {
  const ends = [
    [low, high],
    [low, null],
    [null, high],
  ];
  return ends.flatMap(([min, max]) =>
    [
      {},
      { minExclusive: true },
      { maxExclusive: true },
      { minExclusive: true, maxExclusive: true },
    ].map((options) => [model.Range(min, max, options), outside[min ? 0 : 1]]),
  );
}

function comparisons(low, high) {
  const failing = {
    '<': [high, low],
    '<=': [high, low],
    '>': [low, high],
    '>=': [low, high],
    '!=': [low, low],
  };
  return Object.entries(failing).map(([is, sides]) => [model.Compare('other', { is }), ...sides]);
}

const day = (number) => new Date(2026, 2, number);

/** Each rule in each of its wordings, with a value that breaks it. */
const BROKEN = [
  [model.Required(), ''],
  [model.RequiredTrue(), false],
  ...['Email', 'Phone', 'Url', 'CreditCard', 'Uuid'].map((name) => [model[name](), '?']),
  [model.Pattern(/a/), 'b'],
  [model.Unique(), ['a', 'a']],
  [model.Options(['a'], { strict: true }), 'b'],
  [model.MultipleOf(2), 3],
  [model.AllowedValues(['a']), 'b'],
  [model.DeniedValues(['a']), 'a'],
  [model.FileExtensions(['pdf']), 'a.txt'],
  [model.MaxFileSize(2), new Blob(['abc'])],
  [model.Custom('own', () => false), 'a'],
  [model.Compare('other'), 'a', 'b'],
  [model.MinLength(5), 'a'],
  [model.MinLength(1), []],
  [model.MaxLength(1), 'abc'],
  [model.MaxLength(2), [1, 2, 3]],
  ...ranges(2, 4, [1, 5]),
  ...ranges(day(2), day(4), [day(1), day(5)]),
  ...comparisons(1, 2),
  ...comparisons(day(1), day(2)),
];

const SAMPLE_PARAMS = [
  ...[0, 1, 2, 3, 5, 11, 22, 100].map((count) => ({ min: count, max: count })),
  { min: day(1), max: day(2) },
];

const templateOf = (message, params) => (typeof message === 'string' ? message : message(params));
const placeholdersIn = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

test('each language is an export of its own', () => {
  assert.deepEqual(Object.keys(translations), 'ar de es fr it ja nl pl pt zh'.split(' '));
});

test('an app ships only the language that it imports', async () => {
  const stdin = { contents: "export { de } from 'ngx-model-forms/locales';", resolveDir: ROOT };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    write: false,
    charset: 'utf8',
    tsconfigRaw: {},
  });
  const shipped = Object.keys(locales).filter((name) =>
    outputFiles[0].text.includes(locales[name].noMatches),
  );
  assert.deepEqual(shipped, ['de']);
});

test('English has every text of the editors, under the name that they ask for', () => {
  const asked = [...SOURCE.matchAll(/(?:\.text\(|wording(?:\(\))?, \[)\s*'(\w+)'\]?,\s*'(.*?)'/g)];
  assert.ok(asked.length > 40);
  for (const [, name, text] of asked) assert.equal(en[name], text, name);
});

test('English has every other fixed message of the library', () => {
  const known = Object.values(en).map((message) => templateOf(message, {}));
  const found = [
    ...SOURCE.matchAll(
      /(?:[mM]essage(?::| =)|problem\('\w+',) '(.+?)'|'([^'\n]*\{label\}[^'\n]*)'/g,
    ),
  ];
  const texts = found.map(([, named, labelled]) => named ?? labelled);
  assert.ok(texts.length > 50);
  assert.deepEqual(
    texts.filter((text) => !known.includes(text) && !text.includes('{unit}')),
    [],
  );
});

test('English words every rule as the library does by default', () => {
  for (const broken of BROKEN) {
    assert.equal(messagesFor(broken).length, 1);
    assert.deepEqual(messagesFor(broken, { messages: en }), messagesFor(broken));
  }
});

for (const [locale, messages] of Object.entries(translations)) {
  test(`${locale} lacks no message and no placeholder`, () => {
    assert.deepEqual(Object.keys(messages), Object.keys(en));
    for (const name of Object.keys(en)) {
      for (const params of SAMPLE_PARAMS) {
        const text = templateOf(messages[name], params);
        // Arabic says "one" and "two" in the noun itself.
        const isSpelledOut =
          locale === 'ar' && name.includes('length') && [1, 2].includes(params.min);
        const wanted = isSpelledOut ? ['{label}'] : placeholdersIn(templateOf(en[name], params));
        assert.ok(text.trim(), name);
        assert.deepEqual(placeholdersIn(text), wanted, name);
      }
    }
  });

  test(`${locale} words every rule, and fills every placeholder`, () => {
    for (const broken of BROKEN) {
      const [message] = messagesFor(broken, { messages, locale });
      assert.match(message, /X/);
      assert.doesNotMatch(message, /[{}]|undefined|null|must|cannot|is (not|already|required)/);
    }
  });
}

test('a count picks the plural form of its language', () => {
  const least = (locale, counts, value = []) =>
    counts.map(
      (count) => messagesFor([model.MinLength(count), value], { messages: locales[locale] })[0],
    );
  const lastWords = (texts) => texts.map((text) => text.split(' ').at(-1));
  assert.deepEqual(lastWords(least('en', [1, 2])), ['item.', 'items.']);
  assert.deepEqual(lastWords(least('pl', [2, 5, 12, 22], 'a')), [
    'znaki.',
    'znaków.',
    'znaków.',
    'znaki.',
  ]);
  assert.deepEqual(
    least('ar', [1, 2, 3, 11, 100]).map((text) => text.split(' على ')[1]),
    ['عنصر واحد', 'عنصرين', '3 عناصر', '11 عنصرًا', '100 عنصر'],
  );
});

test('bounds and sizes are written as the language writes them', () => {
  const inLanguage = (locale, broken) =>
    messagesFor(broken, { messages: locales[locale], locale })[0];
  assert.equal(inLanguage('de', [model.Range(0.5, null), 0]), 'X muss mindestens 0,5 sein.');
  assert.equal(
    inLanguage('de', [model.Range(null, day(4)), day(5)]),
    'X muss am oder vor dem 04.03.2026 liegen.',
  );
  assert.match(
    inLanguage('fr', [model.MaxFileSize(1500), new Blob(['a'.repeat(2000)])]),
    /1,5\sko\.$/,
  );
});

test("a rule's own message beats the language's, and its key beats the general one", () => {
  const messages = { ...locales.de, own: 'Eigene Meldung.' };
  assert.deepEqual(messagesFor([model.Required({ message: 'Fill {label}.' }), ''], { messages }), [
    'Fill X.',
  ]);
  assert.deepEqual(messagesFor([model.Custom('own', () => false), ''], { messages }), [
    'Eigene Meldung.',
  ]);
});
