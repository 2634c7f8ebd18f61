import {
  DataType,
  Dictionary,
  Display,
  List,
  OneOf,
  Options,
  Range,
  UIHint,
} from 'ngx-model-forms';
import { Member } from './member';

/** Shares its name with a class in member.ts. */
class Address {
  @Display('Office') line = 'HQ';
}

class Fee {
  @DataType('percent') rate = 0.15;
}

class Prize {
  title = 'Cup';
}

class Indoor {
  hall = 'A';
}

class Outdoor {}

/** This file and member.ts import each other. */
export class Team {
  address = new Address();
  @Range(0, 9) size = 1.5;
  @DataType('date') founded = '2026-03-04';
  @Options(['Red', 'Blue']) colour = 'Blue';
  @UIHint('radio') @Options(['Day', 'Night']) shift = 'Night';
  active = true;
  @UIHint('search') @Options(['Genoa', 'Hamburg']) port = 'Genoa';
  @UIHint('tags') words = ['one'];
  @Dictionary('text') codes = { first: 'a' };
  @DataType('file') charter = '/files/rules.pdf?signature=1';
  @OneOf(() => ({ indoor: Indoor, outdoor: Outdoor })) @UIHint('radio') venue: object =
    new Indoor();
  /** More rows than a table renders at once. */
  @UIHint('table') fees = Array.from({ length: 120 }, () => new Fee());
  @UIHint('table', { pageSize: 2 }) prizes = Array.from({ length: 5 }, () => new Prize());
  @List(() => Member) members = [new Member()];
}
