import {
  Email,
  Nested,
  Required,
  Url,
} from 'ngx-model-forms';

export class Notifications {
  weeklyDigest = true;
  productNews = false;
  securityAlerts = true;
}

export class Organisation {
  @Required() name = 'Example Ltd';
  @Email() email = 'office@example.com';
  @Url() website = 'https://example.com';
  seats = 25;
  archived = false;

  @Nested(() => Notifications)
  notifications = new Notifications();
}
