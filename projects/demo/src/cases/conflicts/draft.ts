import { effect, Injector } from '@angular/core';
import {
  Conflict,
  ModelFormGroup,
  restoreDraft,
  toDraft,
} from 'ngx-model-forms';

/** Restores the stored draft, and from then on stores each edit. Call it once the record is loaded. */
export function keepDraft<T>(
  form: ModelFormGroup<T>,
  name: string,
  injector: Injector,
): Conflict[] {
  let isStored = false;
  effect(
    () => {
      if (form.hasChanges())
        localStorage.setItem(
          name,
          JSON.stringify(toDraft(form)),
        );
      else if (isStored) localStorage.removeItem(name);
      isStored = form.hasChanges();
    },
    { injector },
  );
  const text = localStorage.getItem(name);
  const conflicts = text
    ? restoreDraft(form, JSON.parse(text))
    : [];
  isStored = !!text;
  return conflicts;
}
