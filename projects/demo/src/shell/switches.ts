import { computed, inject, Injectable } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import { GERMAN_MESSAGES, GERMAN_TEXTS } from './german';

type Switch = 'ui' | 'dir' | 'lang';

/** The look, the direction and the language. They live in the address, so a link keeps them. */
@Injectable({ providedIn: 'root' })
export class Switches {
  private readonly router = inject(Router);
  private readonly query = toSignal(inject(ActivatedRoute).queryParamMap, { requireSync: true });

  readonly ui = computed(() => this.query().get('ui'));
  readonly rightToLeft = computed(() => this.query().get('dir') === 'rtl');
  readonly language = computed(() => (this.query().get('lang') === 'de' ? 'de' : 'en'));
  readonly messages = computed(() => (this.language() === 'de' ? GERMAN_MESSAGES : {}));

  translate(text: string): string {
    return (this.language() === 'de' && GERMAN_TEXTS.get(text)) || text;
  }

  get(name: Switch): string | null {
    return this.query().get(name);
  }

  set(name: Switch, value: string | null): void {
    void this.router.navigate([], { queryParams: { [name]: value } });
  }
}
