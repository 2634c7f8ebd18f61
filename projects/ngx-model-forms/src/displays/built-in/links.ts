import { isUrl } from 'ngx-model-forms/private';

/** One `@`, and no white space or half of a surrogate pair, which could not be encoded. */
const MAILBOX = /^[^\s@\p{Cs}]+@[^\s@\p{Cs}]+$/u;

/** Each side is encoded, so that an address cannot smuggle in headers such as `?bcc=`. */
function mailLink(text: string): string | null {
  if (!MAILBOX.test(text)) return null;
  return `mailto:${text.split('@').map(encodeURIComponent).join('@')}`;
}

function phoneLink(text: string): string | null {
  const [number, extension = ''] = text.replace(/[\s().-]/g, '').split(/ext|x/i);
  if (!/^\+?\d+$/.test(number)) return null;
  return /^\d+$/.test(extension) ? `tel:${number};ext=${extension}` : `tel:${number}`;
}

/** An address that is safe to link to, for a value of a data type that has one. */
export function linkTo(text: string, dataType: string): string | null {
  if (dataType === 'url') return isUrl(text) ? text : null;
  if (dataType === 'email') return mailLink(text);
  return dataType === 'tel' ? phoneLink(text) : null;
}
