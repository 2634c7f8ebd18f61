import { start } from './app';

start({ loadComponent: async () => (await import('./library-page')).EmployeePage });
