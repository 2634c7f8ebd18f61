import { start } from './app';
import { EmployeePage } from './library-page';

start({ component: EmployeePage });
