import {
  ChangeDetectionStrategy,
  Component,
  input,
} from '@angular/core';

@Component({
  selector: 'app-badges',
  template: `
    @for (text of value(); track $index) {
      <span class="badge">{{ text }}</span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Badges {
  readonly value = input.required<string[]>();
}

@Component({
  selector: 'app-count',
  template: '{{ value().length }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Count {
  readonly value = input.required<unknown[]>();
}
