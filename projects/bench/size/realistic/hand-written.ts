import { start } from './app';
import { EmployeePage } from './hand-written-page';

start({ component: EmployeePage });
