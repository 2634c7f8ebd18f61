import { withFormlyBootstrap } from '@ngx-formly/bootstrap';
import { provideFormlyCore } from '@ngx-formly/core';
import { start } from './app';
import { EmployeePage } from './formly-page';

start({ component: EmployeePage }, [provideFormlyCore(withFormlyBootstrap())]);
