import { Injectable, signal } from '@angular/core';

/** Stands in for what the app knows of its user. */
@Injectable({ providedIn: 'root' })
export class Role {
  readonly isPayroll = signal(true);
}

export interface Manager {
  readonly id: number;
  readonly name: string;
}

const MANAGERS: Manager[] = [
  { id: 1, name: 'Head of Design' },
  { id: 2, name: 'Head of Engineering' },
  { id: 3, name: 'Head of Finance' },
  { id: 4, name: 'Site lead, Dublin' },
];

export async function searchManagers(
  text: string,
): Promise<Manager[]> {
  return MANAGERS.filter(({ name }) =>
    name.toLowerCase().includes(text.toLowerCase()),
  );
}

/** The record as a server would send it. */
export const RECORD = {
  name: 'Sample Employee',
  email: 'sample.employee@example.com',
  photo: './files/portrait.svg?signature=8f2c',
  title: 'Product designer',
  manager: MANAGERS[0],
  remote: true,
  skills: ['Research', 'Prototyping', 'Accessibility'],
  cv: './files/cv-2024.txt?signature=51ab',
  contract: {
    kind: 'salaried',
    starts: '2024-03-04',
    leave: 28,
    salary: 64000,
  },
  shifts: [
    {
      id: 1,
      day: 'Mon',
      start: '09:00',
      end: '17:00',
      pause: 30,
    },
    {
      id: 2,
      day: 'Tue',
      start: '09:00',
      end: '17:30',
      pause: 45,
    },
    {
      id: 3,
      day: 'Thu',
      start: '08:30',
      end: '13:00',
      pause: 10,
    },
  ],
  contacts: [
    {
      id: 11,
      name: 'Home',
      phone: '+44 (0)20 7946 0958',
      first: true,
    },
    {
      id: 12,
      name: 'Family doctor',
      phone: '+44 20 7946 0123',
      first: false,
    },
  ],
  consent: true,
};
