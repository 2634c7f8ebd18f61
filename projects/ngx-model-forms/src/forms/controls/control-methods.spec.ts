import { effect, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { List } from 'ngx-model-forms';
import { configure, create, edit } from '../../../testing/page';
import { Line, namesIn, Order } from '../../../testing/records';

describe('disabled controls', () => {
  beforeEach(() => configure());

  it('leave a null object null', () => {
    const form = create(new Order());
    form.disable();
    expect(form.value.gift as unknown).toBeNull();
    form.enable();
    form.controls.gift.clearValidators();
    form.controls.gift.updateValueAndValidity();
    expect(form.value.gift as unknown).toBeNull();
  });

  it('let a row be added to locked rows, but not to a disabled list', async () => {
    const { form, page } = await edit(new Order());
    const { lines } = form.controls;
    lines.controls.forEach((row) => row.disable());
    await page.settle();
    await page.click('Add to Lines');
    await page.type('Name', 'd', 3);
    expect({ names: namesIn(form), enabled: lines.at(3).enabled }).toEqual({
      names: ['a', 'b', 'c', 'd'],
      enabled: true,
    });
    lines.disable();
    lines.add(new Line());
    await page.settle();
    expect({
      buttonDisabled: page.button('Add to Lines').disabled,
      linesDisabled: lines.at(4).disabled,
    }).toEqual({ buttonDisabled: true, linesDisabled: true });
  });
});

describe('a form’s methods, in an effect', () => {
  it('track nothing', () => {
    class Grid {
      @List('text') rows = [['a'], ['b']];
    }
    const form = create(new Grid());
    const [first] = form.controls.rows.controls;
    const runs = signal(0);
    TestBed.runInInjectionContext(() =>
      effect(() => {
        first.add('x');
        first.move(0, 1);
        first.setValue(['c']);
        void form.submit(() => undefined);
        runs.update((count) => count + 1);
      }),
    );
    TestBed.tick();
    form.controls.rows.move(0, 1);
    TestBed.tick();
    expect({ runs: runs(), rows: form.value.rows }).toEqual({ runs: 1, rows: [['b'], ['c']] });
  });
});
