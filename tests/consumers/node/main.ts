import { DerivedTypes, fromJson, List, Required, validate } from 'ngx-model-forms/model';

@DerivedTypes(() => ({ sender: Sender }))
class Person {
  @Required() fullName = '';
  address1 = '';
}

class Sender extends Person {
  @Required() override address1 = '';
}

class Parcel {
  @List(() => Person) people: Person[] = [];
}

const parcel = fromJson(Parcel, { People: [{ FullName: 'A', $type: 'sender' }, {}] });
console.log(
  validate(parcel)
    .map(({ path }) => path)
    .join(),
);
