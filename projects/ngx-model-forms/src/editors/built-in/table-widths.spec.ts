import { DataType, Display, DisplayFormat, List, Options, UIHint } from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { edit, Page } from '../../../testing/page';

class Shift {
  @Display({ span: 12 }) task = 'Mon';
  @Options(['Mon', 'Tue']) day = 'Mon';
  @DataType('integer') @Display({ suffix: 'min' }) pause = 30;
  @Display({ prefix: 'approx.', suffix: 'miles', span: 1 }) way = 12345.678;
  @DataType('currency') @DisplayFormat({ format: { currency: 'CHF' } }) pay = -1234567.5;
  @DataType('percent') share = 0.125;
  @DataType('number') get hours() {
    return 13 / 3;
  }
}
class Week {
  @List(() => Shift) @UIHint('table', { duplicate: true }) shifts = [new Shift()];
}

/** What is cut off, at each width from a phone's to a large screen's. */
function clippedAtAnyWidth(page: Page): string[] {
  const found = new Set<string>();
  for (let width = 300; width <= 1700; width += 20) {
    page.element.style.cssText = `display: block; width: ${width}px; font-family: sans-serif`;
    const clipped = page.all('td input').filter((it) => it.scrollWidth > it.clientWidth);
    clipped.forEach(({ value }) => found.add(`${value} at ${width}`));
    if (page.element.scrollWidth > width) found.add(`the table at ${width}`);
  }
  return [...found];
}

describeEditors('the columns of a table', () => {
  it('are never too narrow for a number and its affixes', async () => {
    const { page } = await edit(new Week());
    expect(clippedAtAnyWidth(page)).toEqual([]);
    expect({
      isTable: page.all('thead')[0].checkVisibility(),
      hours: page.input('Hours').value,
    }).toEqual({ isTable: true, hours: '4.33' });
  });

  it('grow with what is typed', async () => {
    const { page } = await edit(new Week());
    await page.fill('Pause', '1234567890123');
    expect(clippedAtAnyWidth(page)).toEqual([]);
  });

  it('share the width by their spans, where each has room', async () => {
    class Pair {
      @Display({ span: 8 }) wide = '';
      @Display({ span: 4 }) narrow = '';
    }
    class Pairs {
      @List(() => Pair) @UIHint('table') pairs = [new Pair()];
    }
    const { page } = await edit(new Pairs());
    page.element.style.cssText = 'display: block; width: 1000px';
    const [wide, narrow] = page.all('th[scope=col]').map(({ offsetWidth }) => offsetWidth);
    expect(wide / narrow).toBeCloseTo(2, 1);
  });
});

describeEditors('a checkbox in a line of fields', (material) => {
  it('lines up with the inputs, whatever is below those, and leaves no gap among checkboxes', async () => {
    class Model {
      @Display({ span: 8, description: 'Help' }) name = '';
      @Display({ span: 4 }) remote = false;
      @Display({ span: 6 }) first = false;
      @Display({ span: 6 }) second = false;
    }
    const { page } = await edit(new Model());
    page.element.style.cssText = 'display: block; width: 800px; line-height: 1.5';
    const middleOf = (element: Element | null) => {
      const { top, bottom } = element?.getBoundingClientRect() ?? new DOMRect();
      return (top + bottom) / 2;
    };
    const name = material ? page.input('Name').closest('.mdc-text-field') : page.input('Name');
    expect(Math.abs(middleOf(page.input('Remote')) - middleOf(name))).toBeLessThan(2);
    const cell = page.input('First').closest('.mf-cell')?.getBoundingClientRect().top ?? NaN;
    expect(page.input('First').getBoundingClientRect().top - cell).toBeLessThan(6);
  });
});
