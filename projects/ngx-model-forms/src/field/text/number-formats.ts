const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

/** Making a format takes far longer than using it, and an app has only a few. */
export function numberFormatFor(locale: string, options: object): Intl.NumberFormat {
  const key = locale + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(locale, options);
  formats.set(key, format);
  return format;
}
