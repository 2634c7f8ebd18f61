import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'model-hidden-display',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HiddenDisplay {}
