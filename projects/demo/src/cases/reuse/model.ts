import {
  annotate,
  Convention,
  Display,
  MetadataType,
  Options,
  ReadOnly,
  Required,
  SameAs,
  StringLength,
} from 'ngx-model-forms';

/** Generated code: it cannot hold annotations. */
export class SupplierEntity {
  id = 0;
  firstName = '';
  company = '';
  category = '';
}
annotate(SupplierEntity, {
  company: [
    Display('Trading name'),
    Required(),
    StringLength(30),
  ],
  category: [Display('Line of business'), Required()],
});

@MetadataType(() => SupplierEntity)
export class SupplierDetails {
  id = 7;
  firstName = '';
  company = 'Example Ltd';
  category = 'Tools';
}

export class SupplierEdit {
  @ReadOnly() id = 7;
  firstName = '';
  @SameAs(() => SupplierEntity) company = 'Example Ltd';
  @SameAs(() => SupplierEntity, 'category') categoryId = 2;
}

export const CATEGORIES = [
  { value: 1, label: 'Food' },
  { value: 2, label: 'Tools' },
];

export const conventions: Convention[] = [
  ({ name }) => name === 'id' && Display('ID number'),
  ({ name }) =>
    name === 'categoryId' && Options(CATEGORIES),
];
