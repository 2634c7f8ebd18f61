export class Guest {
  age?: number;
}
