// A first model, with the mistakes that the lint rules fix.
import { Required as Needed, Value } from 'ngx-model-forms';
import type { Guest } from './guest';

export class Booking {
  @Needed() name = '';
  nights: number | null = null;
  arrival: Date | null = null;
  host: Guest | null = null;
  guests: Guest[] = [];
  extras: Record<string, number> = {};
  @Value() position: number[] = [0, 0];
}
