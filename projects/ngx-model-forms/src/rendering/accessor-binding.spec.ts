import { AfterViewInit, Component, forwardRef, inject, OnInit } from '@angular/core';
import {
  ControlValueAccessor,
  FormControl,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { UIHint, withEditors } from 'ngx-model-forms';
import { startWith } from 'rxjs';
import { configure, edit } from '../../testing/page';

/** Holds a control of its own, validates by it, and reports all that it emits. */
@Component({
  selector: 'model-test-digits',
  imports: [ReactiveFormsModule],
  template: '<input [formControl]="inner" />',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Digits), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => Digits), multi: true },
  ],
})
class Digits implements ControlValueAccessor {
  readonly inner = new FormControl('', Validators.pattern(/^\d*$/));
  private report?: (value: unknown) => void;
  writeValue(value: string) {
    this.inner.setValue(value);
    queueMicrotask(() => this.report?.(this.inner.value));
  }
  registerOnChange(report) {
    this.report = report;
    this.inner.valueChanges.pipe(startWith('')).subscribe(report);
  }
  registerOnTouched = () => undefined;
  setDisabledState(disabled: boolean) {
    this.inner[disabled ? 'disable' : 'enable']();
  }
  validate() {
    return this.inner.errors && { digits: true };
  }
}

class Parcel {
  @UIHint('own') zip = '1';
}

describe('a ControlValueAccessor as an editor', () => {
  it('leaves the form pristine, however it echoes what it is told', async () => {
    configure(withEditors({ own: Digits }));
    const { form, page } = await edit(new Parcel());
    for (const change of [
      () => form.disable(),
      () => form.enable(),
      () => form.reset({ zip: '2' }),
    ]) {
      expect(form.pristine).toBeTrue();
      change();
      await page.settle();
    }
    expect({ pristine: form.pristine, input0Value: page.all('input')[0].value }).toEqual({
      pristine: true,
      input0Value: '2',
    });
  });

  it('leaves it pristine, and loses no value, if it reports while it starts', async () => {
    @Component({ selector: 'model-test-eager', template: '<input />' })
    class Eager implements OnInit, AfterViewInit {
      value = '';
      report = (_: string) => undefined;
      writeValue = (value: string) => (this.value = value);
      registerOnChange = (report) => (this.report = report);
      registerOnTouched = () => undefined;
      ngOnInit() {
        this.report(this.value);
      }
      ngAfterViewInit() {
        this.report(this.value);
      }
    }
    configure(withEditors({ own: Eager }));
    const { form } = await edit(new Parcel());
    expect({ zip: form.value.zip, pristine: form.pristine }).toEqual({ zip: '1', pristine: true });
  });

  it('validates the value that code has just set', async () => {
    configure(withEditors({ own: Digits }));
    const { form } = await edit(new Parcel());
    form.patchValue({ zip: 'abc' });
    expect({ valid: form.valid, submitted: await form.submit(fail) }).toEqual({
      valid: false,
      submitted: false,
    });
    form.load(new Parcel());
    expect(form.valid).toBeTrue();
  });

  it('is given the old value back when an edit is refused, and nothing when it is not', async () => {
    configure(withEditors({ own: Digits }));
    const { form, page } = await edit(new Parcel());
    const written = spyOn(Digits.prototype, 'writeValue').and.callThrough();
    const { zip } = form.controls;
    zip.valueChanges.subscribe((value) => value === '9' && zip.setValue('2', { emitEvent: false }));
    await page.type('Zip', '2');
    expect(written).not.toHaveBeenCalled();
    await page.type('Zip', '9');
    expect({ shown: page.input('Zip').value, stored: zip.value }).toEqual({
      shown: '2',
      stored: '2',
    });
  });

  it('finds its name and path on its NgControl', async () => {
    let seen: unknown;
    @Component({ selector: 'model-test-named-accessor', template: '<input />' })
    class Named {
      readonly ngControl = inject(NgControl, { self: true });
      constructor() {
        this.ngControl.valueAccessor = this;
      }
      writeValue = () => (seen = [this.ngControl.name, this.ngControl.path]);
      registerOnChange = () => undefined;
      registerOnTouched = () => undefined;
    }
    class Van {
      parcel = new Parcel();
    }
    configure(withEditors({ own: Named }));
    await edit(new Van());
    expect(seen).toEqual(['zip', ['parcel', 'zip']]);
  });
});
