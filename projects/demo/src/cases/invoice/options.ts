import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { Observable } from 'rxjs';

export interface Customer {
  readonly id: number;
  readonly name: string;
}

export function search(q: string): Observable<Customer[]> {
  return inject(HttpClient).get<Customer[]>(
    'api/customers',
    { params: { q } },
  );
}

export const COUNTRIES = [
  { value: 'AT', label: 'Austria' },
  { value: 'DE', label: 'Germany' },
  { value: 'IE', label: 'Ireland' },
];

export const REGIONS: Partial<Record<string, string[]>> = {
  AT: ['Salzburg', 'Styria', 'Tyrol', 'Vienna'],
  DE: ['Bavaria', 'Berlin', 'Hamburg', 'Saxony'],
  IE: ['Connacht', 'Leinster', 'Munster', 'Ulster'],
};
