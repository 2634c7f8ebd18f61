import { Choice } from 'ngx-model-forms/model';
import { ModelField } from 'ngx-model-forms/private/fields';
import { Search } from './search';

/** The list of suggestions under a search box. */
export interface SuggestionList {
  readonly isOpen: boolean;
  /** The suggestion that the arrow keys have reached. */
  readonly active?: Choice;
  /** Closes the list, and has the box show `search.text()`. */
  close(): void;
}

function takeEnter(field: ModelField, search: Search, list: SuggestionList): boolean {
  // Free text needs no answer from a server.
  if (list.isOpen && search.status() !== 'ready' && field.hint() !== 'suggest') {
    if (search.status() === 'failed') search.retry();
    return true;
  }
  if (list.active) search.pick(list.active);
  const wasTyping = !!list.active || search.settle();
  list.close();
  return wasTyping;
}

/** The first Escape closes the list, and the next drops what was typed. */
function takeEscape(search: Search, list: SuggestionList): boolean {
  const text = search.text();
  if (!list.isOpen) search.cancel();
  list.close();
  return list.isOpen || text !== search.text();
}

/**
 * Acts on the keys that end the typing in a search or tags box: Enter, Escape, and a comma where any
 * text may be a tag. Returns whether the key meant anything here.
 */
export function takeSearchKey(
  key: string,
  field: ModelField,
  search: Search,
  list: SuggestionList,
): boolean {
  if (key === 'Enter') return takeEnter(field, search, list);
  if (key === 'Escape') return takeEscape(search, list);
  if (key !== ',' || field.metadata.options) return false;
  takeEnter(field, search, list);
  return true;
}
