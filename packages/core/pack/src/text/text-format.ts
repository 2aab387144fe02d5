/** How one kind of value is typed and shown in one locale. */
export interface TextFormat {
  /** Gives `undefined` when the text cannot be read. */
  parse(text: string): unknown;
  /** Gives `undefined` when the value is not of this kind. */
  format(value: unknown): string | undefined;
  /** What to type, for a placeholder. */
  readonly example: string;
}

/** Makes the format of each locale once: `Intl` objects are slow to build. */
export function perLocale<T>(make: (locale: string) => T): (locale: string) => T {
  const made = new Map<string, T>();
  return (locale) => {
    if (!made.has(locale)) made.set(locale, make(locale));
    return made.get(locale)!;
  };
}

const localDigits = perLocale((locale) => {
  const { format } = new Intl.NumberFormat(locale);
  return Array.from({ length: 10 }, (_, digit) => format(digit));
});

/** Turns what keyboards and input methods produce into ASCII digits, signs and spaces. */
export function toPlain(text: string, locale: string): string {
  const digits = localDigits(locale);
  return text
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, (digit) =>
      digits.includes(digit) ? String(digits.indexOf(digit)) : digit,
    )
    .replace(/\p{Cf}/gu, '')
    .replace(/[−–ー]/g, '-')
    .replace(/[。]/g, '.')
    .trim();
}
