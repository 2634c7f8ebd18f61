import {
  DataType,
  Email,
  MinLength,
  Required,
} from 'ngx-model-forms';

const unlessDraft = { except: 'draft' };

export class Applicant {
  @Required(unlessDraft)
  fullName = '';

  @Required(unlessDraft)
  @Email()
  email = '';
}

export class Project {
  @Required(unlessDraft)
  title = '';

  @Required(unlessDraft)
  @MinLength(20, unlessDraft)
  @DataType('multiline')
  summary = '';
}

export class Application {
  applicant = new Applicant();
  project = new Project();
}

export class Account {
  @Required()
  userName = '';

  @Required({ except: 'edit' })
  @DataType('password')
  password = '';
}
