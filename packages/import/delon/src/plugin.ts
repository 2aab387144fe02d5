import { ControlModel, type ModelReader, type Plugin } from '@formwright/core/model';
import { DateFormat, isReal } from './date-format';

const PICKERS = ['date', 'datetime', 'time', 'date-range'] as const;
const PICKED = /^(\d{4}-\d\d-\d\d)?(?:(?:^|T)(\d\d:\d\d)(:\d\d)?)?$/;

/**
 * A date or a time that is stored in delon's `format`. The value is held as it is stored, so one
 * that is not edited comes back the same in any time zone. Only the widget sees ISO 8601.
 */
class DelonDateModel extends ControlModel {
  /** The packs choose and set up their widgets by this. */
  override readonly type: (typeof PICKERS)[number];
  override readonly typeMessage: string;
  private readonly format: DateFormat;

  constructor(read: ModelReader) {
    super(read);
    this.type = read.oneOf('picker', PICKERS) ?? 'date';
    this.typeMessage = this.type === 'date-range' ? 'dateRange' : this.type;
    this.format = new DateFormat(read.string('format') ?? 'T', read.boolean('numeric'));
    if (!this.format.holds(''))
      read.problem('format', 'This format cannot be read.', 'Use one such as "yyyy-MM-dd".');
  }

  override emptyValue(): unknown {
    return this.type === 'date-range' ? [] : null;
  }

  override accepts(value: unknown): boolean {
    if (this.type !== 'date-range') return this.format.read(value) !== undefined;
    if (!Array.isArray(value) || value.length !== 2) return false;
    const [from, to] = value.map((it) => this.format.read(it));
    return from !== undefined && to !== undefined && from <= to;
  }

  override upgradeValue(value: unknown): unknown {
    return this.each(value, (part) => {
      const picked = typeof part === 'string' && !this.format.read(part) && PICKED.exec(part);
      if (!picked || (this.type === 'time') === Boolean(picked[1])) return part;
      const moment = `${picked[1] ?? '1970-01-01'}T${picked[2] ?? '00:00'}${picked[3] ?? ':00'}`;
      return isReal(moment) ? this.format.write(moment) : part;
    });
  }

  override shownValue(value: unknown): unknown {
    return this.each(value, (part) => {
      const moment = this.format.read(part)?.replace(/:00$/, '');
      if (moment === undefined) return part;
      if (this.type === 'datetime') return moment;
      return this.type === 'time' ? moment.slice(11) : moment.slice(0, 10);
    });
  }

  private each(value: unknown, change: (part: unknown) => unknown): unknown {
    return this.type === 'date-range' && Array.isArray(value) ? value.map(change) : change(value);
  }
}

function uniqueItems(value: unknown): boolean {
  if (!Array.isArray(value)) return true;
  return new Set(value.map((item) => JSON.stringify(item))).size === value.length;
}

/** What forms that were imported from delon need at run time. */
export const delonPlugin: Plugin = {
  name: 'delon',
  models: { 'delon-date': (read) => new DelonDateModel(read) },
  validators: { 'delon-uniqueItems': uniqueItems },
};
