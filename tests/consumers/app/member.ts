import { Display, Nested } from 'ngx-model-forms';
import { Team } from './team';

class Address {
  @Display('Home') line = '';
}

export class Member {
  address = new Address();
  @Nested(() => Team) leads: Team | null = null;
}
