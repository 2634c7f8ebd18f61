import { isUrl } from 'ngx-model-forms/private';

/** One `@`, and no white space or half of a surrogate pair, which could not be encoded. */
const MAILBOX = /^[^\s@\p{Cs}]+@[^\s@\p{Cs}]+$/u;

/** Each side is encoded, so that an address cannot smuggle in headers such as `?bcc=`. */
function mailLink(text: string): string | null {
  if (!MAILBOX.test(text)) return null;
  return `mailto:${text.split('@').map(encodeURIComponent).join('@')}`;
}

function phoneLink(text: string): string | null {
  // In +44 (0)20, the zero is dialled only from inside the country.
  const dialled = text.replace(/^((?:\+|00)\d{1,3})[\s.-]*\(0\)/, '$1');
  const [number, extension = ''] = dialled.replace(/[\s().-]/g, '').split(/ext|x/i);
  if (!/^\+?\d+$/.test(number)) return null;
  return /^\d+$/.test(extension) ? `tel:${number};ext=${extension}` : `tel:${number}`;
}

/** An address that is safe to link to, for a value of a data type that has one. */
export function linkTo(text: string, dataType: string): string | null {
  if (dataType === 'url') return isUrl(text) ? text : null;
  if (dataType === 'email') return mailLink(text);
  return dataType === 'tel' ? phoneLink(text) : null;
}
