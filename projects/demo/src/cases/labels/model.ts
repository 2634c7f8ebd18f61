import {
  Display,
  MinLength,
  Options,
  Required,
  UIHint,
} from 'ngx-model-forms';

export class Identity {
  @Display('Identify me by')
  @UIHint('radio')
  @Options([
    'Passport number',
    'Licence number',
    'Tax number',
  ])
  document = 'Passport number';

  @Display((model: Identity) => model.document)
  @Required()
  @MinLength(6)
  number = '';
}
