/** A native date input has parts. Material's is a text box. */
async function typeDay(user, label, day, { isMaterial }) {
  if (isMaterial) return user.replace(label, day);
  await user.typeParts(label, day.split('/'));
}

async function invoice(user, look) {
  await user.sees('Amount', '€59.70');
  await user.sees('Total', '€5,015.72');

  await user.replace('Customer', 'river books 4');
  await user.waitFor('River Books 41');
  await user.keys('ArrowDown', 'ArrowDown', 'Enter');
  await user.sees('Customer', 'River Books 40');

  await typeDay(user, 'Period to', '10/05/2026', look);
  await user.focus('Street');
  await user.seesErrors(['Period to cannot be before Period from.']);
  await typeDay(user, 'Period from', '03/04/2026', look);
  await user.seesErrors([]);

  await user.focus('Country');
  await user.keys('ArrowDown', 'Tab');
  await user.click('Save');
  await user.seesErrors(['Region is required.']);
  await user.hasFocus('Region');
  await user.keys(['c']);
  await user.seesErrors([]);

  await user.click('Add Line');
  await user.hasFocus('Item');
  await user.keys(['Audit'], 'Tab', ['2'], 'Tab', ['1,200.50'], 'Tab');
  await user.sees('Price', '€1,200.50');
  await user.sees('Amount', '€2,401.00');
  await user.click('Move Line 4 up');
  await user.hasFocus('Move Line 3 up');
  await user.click('Remove Line 1');

  // Coming by Tab selects the plain number that takes the place of the formatted one.
  await user.focus('Subtotal');
  await user.keys('Tab', ['12.5'], 'Tab');
  await user.sees('Discount', '12.5%');
  await user.focus('Tags');
  await user.keys(['q4'], 'Enter');
  await user.upload(look.file);
  await user.click('Save');
  await user.hasSaved({
    from: '2026-03-04',
    to: '2026-10-05',
    address: { street: 'Speicherstraße 4', city: 'Hamburg', country: 'IE', region: 'Connacht' },
    lines: [
      { item: 'Support, by the hour', quantity: 12, price: 85 },
      { item: 'Audit', quantity: 2, price: 1200.5 },
      { item: 'Hosting, by the month', quantity: 3, price: 19.9 },
    ],
    discount: 0.125,
    tags: ['web', 'retainer', 'q4'],
    attachment: 'order.pdf',
  });
}

async function signUp(user) {
  await user.focus('Email');
  await user.keys(['taken@example.com'], 'Tab', ['12345678'], 'Tab', ['12345678'], 'Enter');
  await user.hasFocus('Personal');
  await user.keys('ArrowDown', 'Tab', ['acme'], 'Tab', ['1.5'], 'Enter');
  await user.seesErrors(['Seats must be a whole number.']);
  await user.replace('Seats', '12');
  await user.keys('Enter');
  await user.hasFocus('Full name');
  await user.keys(['A'], 'Tab', 'Tab', ['Example'], 'Tab', [' ']);
  await user.click('Next');
  await user.click('Sign up');
  await user.hasFocus('Email');
  await user.seesErrors(['This email already has an account.']);
  await user.replace('Email', 'free@example.com');
  await user.click('Review');
  await user.click('Sign up');
  await user.hasSaved({
    account: { email: 'free@example.com', password: '12345678', again: '12345678' },
    plan: { kind: 'Business', workspace: 'acme', seats: 12 },
    details: { fullName: 'A', phone: '', company: 'Example', terms: true },
  });
}

async function gallery(user, look) {
  await user.replace('Title', 'Crates');
  await user.replace('Notes', 'Two');
  await user.keys('Enter', ['lines']);
  await user.replace('Weight', '12abc');
  await user.keys('Tab');
  await user.seesErrors(['Weight must be a number, such as 1234.5.']);
  await user.sees('Weight', '12abc');
  await user.replace('Weight', '1,234.5');
  await user.keys('Tab', ['3'], 'Tab', ['0.10'], 'Tab', ['7'], 'Tab');

  await typeDay(user, 'Day', '03/04/2026', look);
  await user.typeParts('Time', ['01', '45', 'AM']);
  await user.typeParts('Collected', ['07', '04', '2026', '09', '30', 'AM']);

  await user.focus('Depot');
  await user.keys(['s']);
  await user.formHolds({ depot: 'South' });
  await user.click('Rail');
  await user.click('Signature');
  await user.replace('Port', 'gdan');
  await user.click('Gdańsk');
  await user.replace('Keywords', 'cold,');
  await user.replace('Name 1', 'Order');
  await user.click('I accept the terms');
  await user.click('Save');
  await user.hasSaved({
    title: 'Crates',
    notes: 'Two\nlines',
    weight: 1234.5,
    parcels: 3,
    price: 0.1,
    duty: 0.07,
    day: '2026-03-04',
    time: '01:45',
    collected: '2026-07-04T13:30:00.000Z',
    depot: 'South',
    route: 'Rail',
    extras: ['Tracking', 'Signature'],
    port: 'Gdańsk',
    keywords: ['urgent', 'cold'],
    references: { Order: '4471' },
    accepted: true,
  });
}

async function freeValues(user) {
  await user.replace('Title', 'Crates');
  await user.focus('Depot');
  await user.keys(['s']);
  await user.formHolds({ depot: 'South' });
  await user.click('I accept the terms');
  await user.replace('Packaging', 'dr');
  await user.click('Drum');
  await user.sees('Packaging', 'Drum');
  await user.keys([' 200']);
  await user.focus('Release: type');
  await user.keys(['p']);
  await user.replace('Release', '4x');
  await user.replace('Extra', '{"a": 2');
  await user.click('Save');
  await user.seesErrors([
    'Release must be a whole number.',
    'Extra is not valid JSON: see line 1, column 8.',
  ]);
  await user.hasFocus('Release');
  await user.replace('Extra', '{"a": 2}');
  await user.replace('Release', '4');
  await user.keys('Enter');
  await user.hasSaved({ packaging: 'Drum 200', release: 4, extra: { a: 2 } });
}

async function unfinishedDates(user, look) {
  await user.replace('Title', 'Crates');
  await user.focus('Depot');
  await user.keys(['s']);
  await user.formHolds({ depot: 'South' });
  await user.click('I accept the terms');

  await typeDay(user, 'Day', '03/04', look);
  await user.focus('Time');
  await user.keys('Backspace');
  await user.typeParts('Collected', ['07', '04', '2026']);
  await user.click('Save');
  await user.seesErrors([
    'Day must be a complete date.',
    'Time must be a complete time.',
    'Collected must be a complete date and time.',
  ]);
  await user.hasFocus('Day');
}

async function impossibleDates(user, look) {
  await typeDay(user, 'Day', '02/30/2026', look);
  await user.typeParts('Collected', ['03', '08', '2026', '02', '30', 'AM']);
  await user.focus('Weight');
  await user.seesErrors([
    'Day must be a complete date.',
    'Collected does not exist, as the clocks go forward then.',
  ]);
  await user.formHolds({ day: null, collected: null });
}

async function germanNumbers(user) {
  await user.replace('Gewicht', '1.234,5');
  await user.replace('Preis', '1200,5');
  await user.replace('Pakete', '1,5');
  await user.keys('Tab', 'Tab');
  await user.sees('Preis', '1.200,50\u00a0$');
  await user.seesErrors(['Pakete muss eine ganze Zahl sein.']);
  await user.formHolds({ weight: 1234.5, price: 1200.5, parcels: null });
}

async function employee(user) {
  await user.click('Edit');
  await user.click('Remove CV');
  await user.formHolds({ cv: null });
  await user.click('Undo');
  await user.click('Hourly');
  await user.replace('Hourly rate', '31.5');
  await user.click('Duplicate Contact 2');
  await user.keys('Control+a', ['Dentist']);
  await user.click('Save');
  await user.hasSaved({
    cv: './files/cv-2024.txt?signature=51ab',
    contract: { kind: 'hourly', starts: '2024-03-04', leave: 28, rate: 31.5 },
    contacts: [
      { id: 11, name: 'Home', phone: '+44 (0)20 7946 0958', first: true },
      { id: 12, name: 'Family doctor', phone: '+44 20 7946 0123', first: false },
      { id: 0, name: 'Dentist', phone: '+44 20 7946 0123', first: false },
    ],
  });
  await user.hasFocus('Edit');
}

export const SCENARIOS = [
  { title: 'an invoice is edited and saved', page: 'invoice', firstLabel: 'Amount', run: invoice },
  {
    title: 'a sign-up is refused, mended and sent',
    page: 'sign-up',
    firstLabel: 'Email',
    run: signUp,
  },
  {
    title: 'a record is viewed, edited and saved',
    page: 'employee',
    firstLabel: 'Edit',
    run: employee,
  },
  { title: 'each editor saves what was typed', page: 'gallery', firstLabel: 'Port', run: gallery },
  {
    title: 'a union, free JSON and suggestions save what was typed',
    page: 'gallery',
    firstLabel: 'Packaging',
    run: freeValues,
  },
  {
    title: 'a date or time that is half typed blocks the submit',
    page: 'gallery',
    firstLabel: 'Port',
    run: unfinishedDates,
  },
  {
    title: 'a day or hour that does not exist is refused',
    page: 'gallery',
    firstLabel: 'Port',
    run: impossibleDates,
  },
  {
    title: 'numbers are read in German',
    page: 'gallery?lang=de',
    firstLabel: 'Hafen',
    run: germanNumbers,
  },
];
