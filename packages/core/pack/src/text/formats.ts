import { NumberModel, type FieldModel } from '@formwright/core/model';
import { dateFormat } from './date-format';
import { numberFormat } from './number-format';
import type { TextFormat } from './text-format';
import { timeFormat } from './time-format';

const JSON_FORMAT: TextFormat = {
  example: '',
  format: (value) => JSON.stringify(value, null, 2),
  parse(text) {
    try {
      return JSON.parse(text) as unknown;
    } catch {
      return undefined;
    }
  },
};

/** How a field's value is typed. Fields whose value is the text itself have no format. */
export function formatOf(model: FieldModel, locale: string): TextFormat | undefined {
  if (model instanceof NumberModel) return numberFormat(locale);
  if (model.type === 'json') return JSON_FORMAT;
  if (model.type === 'time') return timeFormat(locale);
  return model.type === 'date' || model.type === 'date-range' ? dateFormat(locale) : undefined;
}
