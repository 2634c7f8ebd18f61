import {
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { ModelField } from 'ngx-model-forms/private/fields';
import { ShownFile } from 'ngx-model-forms/private/lazy-fields';

/**
 * Gives a link or a picture an address that `injectFiles` has found safe. Binding `href` or `src`
 * would have every app with editors load Angular's sanitizer at start.
 */
@Directive({ selector: '[modelAddress]' })
export class SafeAddress {
  readonly modelAddress = input.required<string>();

  constructor() {
    const element: Element = inject(ElementRef).nativeElement;
    effect(() =>
      element.setAttribute(element.localName === 'a' ? 'href' : 'src', this.modelAddress()),
    );
  }
}

/** One file's picture and name. A link opens apart, so that the form and its edits stay. */
@Component({
  selector: 'model-file-card',
  imports: [SafeAddress],
  template: `
    @if (image(); as address) {
      <img
        alt=""
        class="mf-file-preview"
        [class]="field().classes('mf-file-preview')"
        [modelAddress]="address"
        (error)="broken.set(address)"
      />
    }
    @if (file().link; as address) {
      <a class="mf-file-name" target="_blank" rel="noopener" [modelAddress]="address">{{
        file().name
      }}</a>
    } @else {
      <span class="mf-file-name">{{ file().name }}</span>
    }
  `,
  host: { class: 'mf-file-card' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileCard {
  readonly field = input.required<ModelField>();
  readonly file = input.required<ShownFile>();
  /** An address that has failed to give a picture. */
  protected readonly broken = signal('');
  protected readonly image = computed(() => {
    const { image } = this.file();
    return image === this.broken() ? undefined : image;
  });
}
