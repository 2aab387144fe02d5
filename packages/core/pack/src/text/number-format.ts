import { perLocale, toPlain, type TextFormat } from './text-format';

/**
 * Group separators are accepted only between whole groups. So `1.5` in German is an error, rather
 * than silently 15.
 */
export const numberFormat = perLocale((locale): TextFormat => {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  const [decimal, group] = [symbol('decimal'), symbol('group')];
  const separator = /[.,]/.test(group) ? `\\${group}` : /\s/.test(group) ? '\\s' : "['’]";
  const whole = `[1-9]\\d{0,2}(?:${separator}\\d{2,3})*${separator}\\d{3}|\\d*`;
  // Where a full stop cannot be a group separator, it is what the number pad types for a comma.
  const point = group === '.' ? decimal : `.${decimal}`;
  const shape = new RegExp(`^([+-]?)(${whole})(?:[${point}](\\d*))?(e[+-]?\\d+)?$`, 'i');
  return {
    example: '',
    parse(text) {
      const [, sign, digits, fraction = '', exponent = ''] =
        shape.exec(toPlain(text.replace('٫', decimal), locale)) ?? [];
      if (!digits && !fraction) return undefined;
      const value = Number(`${sign}${digits.replace(/\D/g, '')}.${fraction}${exponent}`);
      // Past this size a whole number would silently change its last digits.
      const exact = exponent !== '' || Math.abs(value) <= Number.MAX_SAFE_INTEGER;
      return Number.isFinite(value) && exact ? value + 0 : undefined;
    },
    format(value) {
      if (typeof value !== 'number') return undefined;
      const safe = Math.abs(value) <= Number.MAX_SAFE_INTEGER;
      return (safe ? String(value) : value.toExponential()).replace('.', decimal);
    },
  };
});
