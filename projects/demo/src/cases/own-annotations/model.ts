import {
  Annotation,
  compose,
  DataType,
  defineRule,
  MaxLength,
  Meta,
  Required,
  UIHint,
} from 'ngx-model-forms';

const MinWords = defineRule<string, { min: number }>({
  key: 'minWords',
  message: '{label} needs at least {min} words.',
  test: (text, { min }) =>
    text.trim().split(/\s+/).length >= min,
});

function Unit(symbol: string): Annotation {
  return compose(Meta('unit', symbol), UIHint('measure'));
}

export class Listing {
  @Required()
  @Unit('m²')
  floorArea = 54;

  @Required()
  @MinWords({ min: 3 })
  @MaxLength(140)
  @DataType('multiline')
  description = '';
}
