import { start } from './app';

start({ loadComponent: async () => (await import('./hand-written-page')).EmployeePage });
