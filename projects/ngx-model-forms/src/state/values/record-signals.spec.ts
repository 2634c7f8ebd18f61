import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ModelFormArray, ModelFormsModule } from 'ngx-model-forms';
import { configure, create, show } from '../../../testing/page';
import { make } from '../../../testing/people';
import { Line, line, Order } from '../../../testing/records';
import { itOnReactiveForms } from '../../../testing/reactive-only';

describe('a form’s signals', () => {
  it('model() and hasChanges() follow every change, silent ones too', () => {
    const form = create(new Order());
    const { title, lines, gift } = form.controls;
    const first = form.model();
    form.markAllAsTouched();
    expect({ isFirst: form.model() === first, hasChanges: form.hasChanges() }).toEqual({
      isFirst: true,
      hasChanges: false,
    });
    const changes = [
      () => title.setValue('x', { emitEvent: false, onlySelf: true }),
      () => lines.move(0, 1),
      () => gift.load(line('x')),
    ];
    for (const change of changes) {
      change();
      expect({ model: form.model(), hasChanges: form.hasChanges() }).toEqual({
        model: form.toModel(),
        hasChanges: true,
      });
      form.reset();
      expect({ model: form.model(), hasChanges: form.hasChanges() }).toEqual({
        model: new Order(),
        hasChanges: false,
      });
    }
    gift.setValue(new Line());
    expect({ model: gift.model(), hasChanges: gift.hasChanges() }).toEqual({
      model: new Line(),
      hasChanges: true,
    });
  });

  itOnReactiveForms(
    'rows() keeps a layout of the app’s own up to date in an OnPush child',
    async () => {
      @Component({
        selector: 'model-test-lines',
        imports: [ModelFormsModule],
        template: `
          @for (row of lines().rows(); track row) {
            <ng-container *modelEditor="row" />
          }
        `,
        changeDetection: ChangeDetectionStrategy.OnPush,
      })
      class Lines {
        readonly lines = input.required<ModelFormArray<Line>>();
      }
      configure();
      const form = create(make(Order, { lines: [] }));
      const { lines } = form.controls;
      const page = await show(Lines, { lines });
      form.load(new Order());
      await page.settle();
      expect(page.all('input').map(({ value }) => value)).toEqual(['a', 'b', 'c']);
      const rows = lines.rows();
      await page.type('Name', 'x');
      expect(lines.rows()).toBe(rows);
    },
  );
});
