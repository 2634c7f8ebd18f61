const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

/** Making a format takes far longer than using it, and an app has only a few. */
export function numberFormatFor(locale: string, options: object): Intl.NumberFormat {
  const key = locale + JSON.stringify(options);
  let format = formats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(locale, options);
    // A new format of ICU's can garble its first two results, as in "1.89 Kuwaiti dinars1" in en-BE.
    format.format(0);
    format.format(0);
    formats.set(key, format);
  }
  return format;
}
