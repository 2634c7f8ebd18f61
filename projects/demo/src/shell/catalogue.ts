import type { Type } from '@angular/core';

export interface Case {
  /** The route, and the folder under `cases`. */
  readonly path: string;
  readonly title: string;
  readonly lead: string;
  /** Files to show after the model and the page. */
  readonly more?: readonly string[];
  /** Whether the form gets most of the width. */
  readonly wide?: boolean;
  readonly load: () => Promise<Type<unknown>>;
}

export const CASES: readonly Case[] = [
  {
    path: 'inheritance',
    title: 'One template, two classes',
    lead: 'The template is typed on Person. A Sender still gets its own label, rule and editor for the address, and a Receiver does not.',
    load: async () => (await import('../cases/inheritance/page')).InheritancePage,
  },
  {
    path: 'invoice',
    title: 'An invoice',
    lead: 'The template is one *modelEditor. Search 5,000 customers, change the country, paste €1,200.50 as a price, or try to leave without saving.',
    more: ['options.ts', 'server.ts'],
    wide: true,
    load: async () => (await import('../cases/invoice/page')).InvoicePage,
  },
  {
    path: 'sign-up',
    title: 'A sign-up in steps',
    lead: 'A business is asked for its company in step 3. Sign up as taken@example.com, and the server sends you back to step 1.',
    more: ['server.ts'],
    wide: true,
    load: async () => (await import('../cases/sign-up/page')).SignUpPage,
  },
  {
    path: 'employee',
    title: 'An employee’s record',
    lead: 'The view is one *modelDisplay, and after Edit the form is one *modelEditor. Only payroll sees the pay. Change the contract, duplicate a contact, or drop a picture on the photo.',
    more: ['services.ts'],
    wide: true,
    load: async () => (await import('../cases/employee/page')).EmployeePage,
  },
  {
    path: 'openapi',
    title: 'From OpenAPI',
    lead: 'The classes and their rules are generated from the server’s document, and a subclass adds labels and hints. Below the form, paste a document of your own.',
    more: ['openapi.yaml', 'generated.ts', 'playground.ts'],
    load: async () => (await import('../cases/openapi/page')).OpenApiPage,
  },
  {
    path: 'interface',
    title: 'A shared interface',
    lead: 'Employee and Client share no base class. One child component edits their names, and gets the annotations of each.',
    more: ['name-fields.ts'],
    load: async () => (await import('../cases/interface/page')).InterfacePage,
  },
  {
    path: 'type-editors',
    title: 'An editor for each class',
    lead: 'One editor is registered for Person and another for Sender. A Sender gets its own; a Receiver gets that of Person.',
    more: ['editors.ts'],
    load: async () => (await import('../cases/type-editors/page')).TypeEditorsPage,
  },
  {
    path: 'displays',
    title: 'Read-only views',
    lead: 'The view knows only Author. A subclass picks another display for its titles, and a hint in the template beats both.',
    more: ['displays.ts'],
    load: async () => (await import('../cases/displays/page')).DisplaysPage,
  },
  {
    path: 'addresses',
    title: 'Changing the class',
    lead: 'Each address follows its own class. Change a country: the class changes with it, and what you typed stays.',
    load: async () => (await import('../cases/addresses/page')).AddressesPage,
  },
  {
    path: 'contacts',
    title: 'A list of mixed classes',
    lead: 'One template serves every row. The subclasses differ only in a companion class that sets the label, prompt and rules.',
    load: async () => (await import('../cases/contacts/page')).ContactsPage,
  },
  {
    path: 'scenarios',
    title: 'Drafts, steps and scenarios',
    lead: 'A draft needs nothing and a submission needs much. A new account needs a password and an edited one does not.',
    load: async () => (await import('../cases/scenarios/page')).ScenariosPage,
  },
  {
    path: 'reuse',
    title: 'Say it once',
    lead: 'An entity, a details view and an edit view share their labels and rules. Conventions name each id and offer the categories.',
    load: async () => (await import('../cases/reuse/page')).ReusePage,
  },
  {
    path: 'table',
    title: 'A table of any model',
    lead: 'Headers and cells come from the metadata, also when there are no rows.',
    load: async () => (await import('../cases/table/page')).TablePage,
  },
  {
    path: 'long-table',
    title: 'A long table',
    lead: 'The total covers all 1,000 rows, and only one page is rendered. Empty an item, turn to another page, and save.',
    wide: true,
    load: async () => (await import('../cases/long-table/page')).LongTablePage,
  },
  {
    path: 'labels',
    title: 'Labels that follow values',
    lead: 'The label of the number is the chosen document, and so is the name in its messages.',
    load: async () => (await import('../cases/labels/page')).LabelsPage,
  },
  {
    path: 'form-builder',
    title: 'A form builder',
    lead: 'The kind of each row picks its editor. Whatever the editor, the value stays text.',
    load: async () => (await import('../cases/form-builder/page')).FormBuilderPage,
  },
  {
    path: 'run-time',
    title: 'Fields known at run time',
    lead: 'A class made from a dictionary gets the same forms, rules and editors as one that was written out.',
    load: async () => (await import('../cases/run-time/page')).RunTimePage,
  },
  {
    path: 'own-annotations',
    title: 'Your own annotations',
    lead: 'The app defines a rule and an annotation of its own, and its editors read them from the metadata.',
    more: ['editors.ts'],
    load: async () => (await import('../cases/own-annotations/page')).OwnAnnotationsPage,
  },
  {
    path: 'changes',
    title: 'Send only what changed',
    lead: 'Tick one box of a large record and save. Only that property goes out.',
    load: async () => (await import('../cases/changes/page')).ChangesPage,
  },
  {
    path: 'server',
    title: 'Errors from a server',
    lead: 'Order a kettle, or use the reference A-100, to hear from the server. Try the postcode 99999, or eleven of anything, to hear from the model.',
    more: ['server.ts'],
    load: async () => (await import('../cases/server/page')).ServerPage,
  },
  {
    path: 'conflicts',
    title: 'No edit is lost',
    lead: 'Change the room, let a colleague save, and then save. Type on while a save is under way. Reload the page with unsaved edits.',
    more: ['choice.ts', 'draft.ts', 'server.ts'],
    wide: true,
    load: async () => (await import('../cases/conflicts/page')).ConflictsPage,
  },
  {
    path: 'letters',
    title: 'Many types on one route',
    lead: 'The discriminator in the JSON picks the class, and with it the form. A new letter clears old values and errors.',
    load: async () => (await import('../cases/letters/page')).LettersPage,
  },
  {
    path: 'gallery',
    title: 'Every editor',
    lead: 'Each data type and hint, with its display below. Switch to German and type 1.234,5 as the weight.',
    load: async () => (await import('../cases/gallery/page')).GalleryPage,
  },
];
