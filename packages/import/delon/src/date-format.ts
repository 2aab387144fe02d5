/** A moment as a clock shows it: the parts by their letter in date-fns, with `x` as the zone. */
type Parts = Record<string, string | undefined>;

const TOKENS = new Map([
  ['yyyy', '\\d{4}'],
  ['yy', '\\d\\d'],
  ...['MM', 'dd', 'HH', 'hh', 'mm', 'ss'].map((it) => [it, '\\d\\d'] as const),
  ...['M', 'd', 'H', 'h', 'm', 's'].map((it) => [it, '\\d\\d?'] as const),
  ['SSS', '\\d{3}'],
  ['.SSS', '(?:\\.\\d+)?'],
  ['a', '[AP]M'],
  ['xxx', 'Z|[+-]\\d\\d:\\d\\d'],
]);
const PERIODS = new Map([
  ['yyyy', '\\d{4}'],
  ['MM', '(0[1-9]|1[0-2])'],
  ['M', '([1-9]|1[0-2])'],
  ['ww', '(0[1-9]|[1-4]\\d|5[0-3])'],
]);
/** Older forms use the letters of date-fns 1. */
const SYNONYMS = new Map(
  Object.entries({
    YYYY: 'yyyy',
    YY: 'yy',
    DD: 'dd',
    D: 'd',
    A: 'a',
    XXX: 'xxx',
    Z: 'xxx',
    WW: 'ww',
  }),
);
const EPOCH = new Map(Object.entries({ T: 1, x: 1, t: 1000, X: 1000 }));
const LONGEST = 64;

const pad = (value: number | string, length = 2): string => String(value).padStart(length, '0');
const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** A format of date-fns in which delon stores a date or a time. Words and weeks cannot be read. */
export class DateFormat {
  /** The milliseconds in one unit, for a format that counts from 1970. */
  readonly epoch: number | undefined;
  private readonly pieces: readonly { token?: string; text: string }[];
  private readonly tokens: readonly string[];

  constructor(
    readonly format: string,
    private readonly numeric = false,
  ) {
    this.epoch = EPOCH.get(format);
    this.pieces = [...format.matchAll(/'([^']*)'|(?!T)([a-zA-Z]|\.SSS)\2*|[^]/g)].map(
      ([text, quoted, letter]) =>
        letter ? { token: SYNONYMS.get(text) ?? text, text } : { text: quoted ?? text },
    );
    this.tokens = this.pieces.flatMap((it) => it.token ?? []);
  }

  /** Whether it holds all of these parts, and nothing that cannot be read. */
  holds(letters: string): boolean {
    if (this.epoch) return true;
    const own = this.tokens.map((it) => it[0].replace('h', 'H'));
    const distinct = new Set(own).size === own.length && this.format.length <= LONGEST;
    const readable = distinct && this.tokens.every((it) => TOKENS.has(it));
    return readable && [...letters].every((it) => own.includes(it));
  }

  /** A pattern for a format that names a year, a month or a week. */
  periodPattern(): string | undefined {
    return this.tokens.length && this.tokens.every((it) => PERIODS.has(it))
      ? this.pieces.map(({ token, text }) => (token ? PERIODS.get(token) : escape(text))).join('')
      : undefined;
  }

  /** A stored value as `YYYY-MM-DDTHH:mm:ss` on the local clock, if it is a real moment. */
  read(value: unknown): string | undefined {
    if (typeof value !== (this.numeric ? 'number' : 'string')) return undefined;
    const text = String(value);
    if (this.epoch) return /^-?\d+$/.test(text) ? local(new Date(+text * this.epoch)) : undefined;
    const pattern = this.pieces.map((it) =>
      it.token ? `(${TOKENS.get(it.token)})` : escape(it.text),
    );
    const found = new RegExp(`^${pattern.join('')}$`).exec(text);
    if (!found) return undefined;
    const parts: Parts = Object.fromEntries(this.tokens.map((it, at) => [it[0], found[at + 1]]));
    const { y = '1970', M = 1, d = 1, H = 0, h, a, m = 0, s = 0, x } = parts;
    const hour = h === undefined || +h > 12 ? (h ? 99 : H) : (+h % 12) + (a === 'PM' ? 12 : 0);
    const year = y.length === 2 ? (+y < 70 ? `20${y}` : `19${y}`) : y;
    const moment = `${year}-${pad(M)}-${pad(d)}T${pad(hour)}:${pad(m)}:${pad(s)}`;
    if (!isReal(moment)) return undefined;
    return x && parts['d'] ? local(new Date(moment + x)) : moment;
  }

  /** The reverse of `read`. */
  write(moment: string): string | number {
    const date = new Date(moment);
    const [y, M, d, H, m, s] = moment.split(/\D/);
    const ahead = -date.getTimezoneOffset();
    const zone = `${pad(Math.trunc(Math.abs(ahead) / 60))}:${pad(Math.abs(ahead) % 60)}`;
    const parts: Parts = {
      ...{ y, M, d, H, m, s, S: '000', h: pad(+H % 12 || 12), a: +H < 12 ? 'AM' : 'PM' },
      '.': '.000',
      x: (ahead < 0 ? '-' : '+') + zone,
    };
    const fill = (token: string): string => {
      const part = parts[token[0]] ?? '';
      return token === 'yy' ? part.slice(2) : token.length === 1 ? part.replace(/^0/, '') : part;
    };
    const text = this.epoch
      ? String(date.getTime() / this.epoch)
      : this.pieces.map((it) => (it.token ? fill(it.token) : it.text)).join('');
    return this.numeric ? Number(text) : text;
  }
}

/** `Date` rolls 30 February over into March, so the result has to be compared. */
export function isReal(moment: string): boolean {
  return new Date(`${moment}Z`).toJSON()?.slice(0, 19) === moment;
}

function local(date: Date): string | undefined {
  const text = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toJSON() as
    string | null;
  return text && /^\d{4}-/.test(text) ? text.slice(0, 19) : undefined;
}
