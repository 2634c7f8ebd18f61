import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useDemo } from './demo-driver.mjs';
import { eventually } from './eventually.mjs';

const open = useDemo();

test('one template gives a Sender and a Receiver their own rules and labels', async () => {
  const demo = await open('inheritance');
  const [sender, receiver] = ['Sender', 'Receiver'].map((name) => demo.within('form', name));
  await sender.field('Full name').fill('A');
  await sender.click('Save');
  await eventually(sender.errors, ['Address Line One is required.']);
  assert.deepEqual(await sender.summary(), ['Address Line One is required.']);
  assert.equal(await sender.scope.locator('textarea:focus').count(), 1);
  assert.equal(await demo.saved(), null);

  assert.deepEqual(await receiver.labels(), ['Full name', 'Address Line 1']);
  await receiver.field('Full name').fill('B');
  await receiver.click('Save');
  await eventually(demo.saved, { fullName: 'B', address1: '' });
});

test('a child that knows only an interface gets the annotations of each class', async () => {
  const demo = await open('interface');
  const [employee, client] = ['Employee', 'Client'].map((name) => demo.within('form', name));
  await employee.click('Save');
  await client.click('Save');
  await eventually(employee.errors, ['First name is required.', 'Last name is required.']);
  await eventually(client.errors, ['Family name is required.']);
  assert.deepEqual(await client.labels(), ['Given name', 'Family name', 'Email']);
  assert.deepEqual(await client.texts('.mf-description'), ['We put it on invoices.']);
});

test('a class gets its own editor, or that of its base', async () => {
  const demo = await open('type-editors');
  const [from, to] = ['From', 'To'].map((name) => demo.within('group', name));
  await eventually(() => from.texts('app-sender-editor .note'), ['The sender pays the postage.']);
  assert.deepEqual(await from.labels(), ['Full name', 'Phone', 'Account number']);
  assert.deepEqual(await to.texts('app-person-editor label'), ['Full name', 'Phone']);
  assert.deepEqual(await to.texts('app-sender-editor'), []);
});

test("a subclass picks the display, and the template's hint beats it", async () => {
  const demo = await open('displays');
  await eventually(() => demo.texts('.mf-items li'), ['Iliad', 'Odyssey']);
  assert.deepEqual(await demo.texts('.badge'), ['Emma', 'Persuasion', 'Mansfield Park']);
  assert.deepEqual(await demo.texts('app-count'), ['2', '3']);
});

test('an address changes its class with its country, and keeps what was typed', async () => {
  const demo = await open('addresses');
  const home = demo.within('group', 'Home');
  await eventually(home.labels, ['Country', 'Street', 'Prefecture']);
  await home.field('Prefecture').fill('Nara');
  await home.field('Country').selectOption('United States');
  await eventually(home.labels, ['Country', 'Street', 'City', 'State']);
  assert.equal(await home.field('City').inputValue(), 'Nara');
  await demo.click('Save');
  await eventually(demo.summary, [
    'Home: State is required.',
    'Work: City is required.',
    'Work: State is required.',
  ]);
});

test('rows of any kind are added, moved and removed, by mouse and keyboard', async () => {
  const demo = await open('contacts');
  const { keyboard } = demo.page;
  await demo.field('Email address').fill('a@example.com');
  await demo.click('Add Post');
  await keyboard.type('1 High Street');
  await demo.click('Move Contacts 3 up');
  await keyboard.press('Enter');
  await eventually(demo.labels, ['Postal address', 'Email address', 'Phone number']);
  await demo.click('Remove Contacts 3');
  await demo.click('Save');
  await eventually(demo.saved, {
    contacts: [
      { $type: 'post', value: '1 High Street' },
      { $type: 'email', value: 'a@example.com' },
    ],
  });
});

test('a draft needs nothing, a step its own fields, and a submission all', async () => {
  const demo = await open('scenarios');
  const form = demo.within('form', 'Application');
  await form.click('Save draft');
  await eventually(async () => (await demo.saved())?.applicant, { fullName: '', email: '' });
  await eventually(form.errors, []);
  await form.click('Next');
  await eventually(form.summary, [
    'Applicant: Full name is required.',
    'Applicant: Email is required.',
  ]);
  await form.field('Full name').fill('A');
  await form.field('Email').fill('a@example.com');
  await form.click('Next');
  await eventually(form.labels, ['Title', 'Summary']);
  assert.deepEqual(await form.errors(), []);
  await form.click('Submit');
  await eventually(form.errors, ['Title is required.', 'Summary is required.']);

  const account = demo.within('form', 'Account');
  await account.click('Save');
  await eventually(account.errors, ['User name is required.', 'Password is required.']);
  await account.field('Edit an existing one').check();
  await eventually(account.errors, ['User name is required.']);
});

test('flat classes share labels and rules that are written once', async () => {
  const demo = await open('reuse');
  const labels = ['ID number', 'First name', 'Trading name', 'Line of business'];
  await eventually(() => demo.texts('dt'), labels);
  assert.deepEqual(await demo.labels(), labels);
  await demo.field('Trading name').fill('');
  await demo.click('Save');
  await eventually(demo.errors, ['Trading name is required.']);
  await demo.field('Trading name').fill('Other');
  await demo.field('Line of business').selectOption('Food');
  await demo.click('Save');
  await eventually(() => demo.texts('dd'), ['7', '', 'Other', 'Food']);
  assert.equal((await demo.saved()).categoryId, 1);
});

test('a table takes its headers and cells from metadata, also with no rows', async () => {
  const demo = await open('table');
  await eventually(
    () => demo.texts('tr:first-child td'),
    ['R-101', 'Mar 4, 2026', 'Paid', '$1,234.50'],
  );
  await demo.field('No rows').check();
  await eventually(() => demo.texts('th, td'), ['No.', 'Due', 'Status', 'Total']);
});

test('a label and its messages follow another property', async () => {
  const demo = await open('labels');
  await demo.click('Save');
  await eventually(demo.errors, ['Passport number is required.']);
  await demo.scope.getByRole('radio', { name: 'Tax number' }).check();
  await eventually(demo.errors, ['Tax number is required.']);
  assert.deepEqual(await demo.labels(), ['Tax number']);
});

test("a row's kind picks its editor, and its value stays text", async () => {
  const demo = await open('form-builder');
  await demo.field('Nickname').fill('N');
  await demo.field('Seats').fill('1,200');
  await demo.field('Arrival').fill('2026-05-06');
  await demo.field('Newsletter').check();
  await demo.field('Parking').check();
  await demo.click('Save');
  await eventually(
    async () => (await demo.saved())?.questions.map(({ value }) => value),
    ['N', '1200', '2026-05-06', 'true', 'Y'],
  );
});

test('fields from a dictionary have rules and editors', async () => {
  const demo = await open('run-time');
  await demo.field('Seats').fill('12');
  await demo.click('Save');
  await eventually(demo.errors, ['Number plate is required.', 'Seats must be between 1 and 9.']);
  await demo.field('Number plate').fill('X1');
  await demo.field('Seats').fill('4');
  await demo.field('Fuel').selectOption('Electric');
  await demo.click('Save');
  await eventually(demo.saved, { plate: 'X1', seats: 4, fuel: 'Electric' });
});

test("an app's editors read its own annotations", async () => {
  const demo = await open('own-annotations');
  await demo.field('Description').fill('Two words');
  await demo.click('Save');
  await eventually(demo.errors, ['Description needs at least 3 words.']);
  assert.deepEqual(await demo.texts('.measure span, .counter'), ['m²', '9 / 140']);
});

test('only the changed property is sent', async () => {
  const demo = await open('changes');
  await demo.field('Archived').check();
  await demo.click('Save');
  await eventually(demo.saved, { archived: true });
  await demo.field('Product news').check();
  await demo.click('Save');
  await eventually(demo.saved, { notifications: { productNews: true } });
});

test('issues of the model, a remote check and the server have a source and a severity', async () => {
  const demo = await open('server');
  const issues = async () =>
    (await demo.page.locator('.issues li').allInnerTexts()).map((it) => it.replace(/\s+/g, ' '));
  await demo.field('Reference').fill('A-100');
  await demo.field('Postcode').fill('99999');
  await demo.field('Voucher').fill('FREE');
  await demo.field('Product').fill('Kettle');
  await demo.field('Quantity').fill('11');
  await eventually(issues, [
    'voucher voucher · remote · error',
    'items[0].quantity range · rule · warning',
    'postcode area · model · error',
  ]);
  await demo.field('Postcode').fill('10115');
  await demo.field('Voucher').fill('WELCOME');
  await demo.click('Save');
  await eventually(issues, [
    'items[0].product server · server · error',
    'items[0].quantity range · rule · warning',
    '(form) server · server · error',
  ]);
});

test('the discriminator picks the form, and a new letter clears the old one', async () => {
  const demo = await open('letters');
  await eventually(demo.value, { $type: 'reminder', subject: 'Second notice', amountDue: 120.5 });
  await demo.field('Subject').fill('');
  await demo.click('Save');
  await eventually(demo.errors, ['Subject is required.']);
  await demo.click('Open day');
  await eventually(demo.labels, ['Subject', 'Venue', 'Day']);
  assert.deepEqual(await demo.errors(), []);
  assert.deepEqual(await demo.value(), {
    $type: 'invitation',
    subject: 'Open day',
    venue: '',
    day: '2026-06-20',
  });
});

test('generated classes have the server’s rules, and a subclass the app’s labels', async () => {
  const demo = await open('openapi');
  const form = demo.within('form', 'Shipment');
  await form.click('Save');
  await eventually(form.summary, [
    'Contents is required.',
    'Weight is required.',
    'Delivery is required.',
  ]);
  await form.scope.locator('textarea').fill('Books');
  await form.scope.getByLabel('Weight').fill('2.5');
  await form.scope.getByLabel('Next day').check();
  await form.click('Add Locker');
  await form.scope.getByLabel('Recipient').fill('Example Ltd');
  await form.scope.getByLabel('Locker number').fill('012');
  await form.click('Save');
  await eventually(demo.saved, {
    contents: 'Books',
    weight_kg: 2.5,
    speed: 'next_day',
    delivery: { kind: 'locker', recipient: 'Example Ltd', locker_no: '012' },
  });
});

test('a pasted document gives its form, its code and its warnings', async () => {
  const demo = await open('openapi');
  const own = demo.within('article', 'Your document');
  const paste = (text) => own.scope.getByLabel('as JSON or YAML').fill(text);
  await eventually(
    () => own.texts('.tool option'),
    ['Shipment', 'Delivery', 'DoorDelivery', 'LockerDelivery'],
  );
  await own.scope.getByLabel('Class').selectOption('DoorDelivery');
  await eventually(own.labels, ['Recipient', 'Street']);

  await paste('{ "properties": { "a": { "$ref": "#/b" } } }');
  await eventually(
    () => own.texts('.problem'),
    ['ngx-model-forms: #/properties/a/$ref: "#/b" leads to nothing. Check its spelling.'],
  );

  await paste(
    'title: Note\nproperties:\n  the_text: { type: string, title: <b>Text</b> }\n  extra: {}',
  );
  await eventually(own.labels, ['<b>Text</b>', 'Extra']);
  assert.match(
    (await own.texts('app-code'))[0],
    /class Note \{ @Display\('<b>Text<\/b>'\) @JsonName\('the_text'\)/,
  );
  assert.match((await own.texts('.warnings li'))[0], /^#\/properties\/extra It may be anything/);
  await own.field('<b>Text</b>').fill('Hello');
  await own.click('Save');
  await eventually(demo.saved, { the_text: 'Hello' });
});
