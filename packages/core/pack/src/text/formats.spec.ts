import fc from 'fast-check';
import { dateFormat } from './date-format';
import { numberFormat } from './number-format';
import { timeFormat } from './time-format';

const LOCALES = [
  'en-US',
  'en-GB',
  'en-IN',
  'de',
  'de-CH',
  'fr',
  'fr-CA',
  'es',
  'ja',
  'zh-CN',
  'zh-TW',
  'ko',
  'ar-EG',
  'fa',
  'he',
  'hu',
  'bg',
  'fi',
  'th',
  'hi',
];

describe('typed text', () => {
  for (const [format, locale, readings] of [
    [
      numberFormat,
      'en-US',
      {
        '1,234.5': 1234.5,
        '1.': 1,
        '.5': 0.5,
        '-0': 0,
        '2e3': 2000,
        '１２': 12,
        '−3': -3,
        '1,5': undefined,
        '0,500': undefined,
        '-': undefined,
        '2e': undefined,
        '0x10': undefined,
        '9007199254740993': undefined,
      },
    ],
    [numberFormat, 'de', { '1.234,5': 1234.5, '1,5': 1.5, '1.5': undefined, '0.500': undefined }],
    [numberFormat, 'fr', { '1 234,5': 1234.5, '1.5': 1.5 }],
    [numberFormat, 'ar-EG', { '١٢٫٥': 12.5 }],
    [
      dateFormat,
      'en-US',
      {
        '1/2/2024': '2024-01-02',
        '2024-02-01': '2024-02-01',
        '1/2/24': undefined,
        '2/30/2024': undefined,
        '13/1/2024': undefined,
      },
    ],
    [dateFormat, 'en-GB', { '1/2/2024': '2024-02-01' }],
    [dateFormat, 'ja', { '２０２４年２月１日': '2024-02-01' }],
    [
      timeFormat,
      'en-US',
      {
        '12 am': '00:00',
        '12:30pm': '12:30',
        '21:05:09': '21:05:09',
        '13 pm': undefined,
        '9:': undefined,
        '9:5': undefined,
      },
    ],
    [timeFormat, 'zh-TW', { '下午9:05': '21:05' }],
  ] as const) {
    it(`is read in ${locale} as ${JSON.stringify(readings)}`, () => {
      expect(Object.keys(readings).map((text) => format(locale).parse(text))).toEqual(
        Object.values(readings),
      );
    });
  }

  it('reads back as the value that it shows, in any locale', () => {
    const moment = fc
      .date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
      .map((date) => date.toISOString());
    const property = fc.property(
      fc.constantFrom(...LOCALES),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      moment,
      (locale, number, iso) => {
        const values = [
          [numberFormat, number + 0],
          [dateFormat, iso.slice(0, 10)],
          [timeFormat, iso.slice(11, 16)],
          [timeFormat, iso.slice(11, 19)],
        ] as const;
        for (const [format, value] of values) {
          const text = format(locale).format(value)!;
          if (format(locale).parse(text) !== value)
            throw new Error(`${value} is ${text} in ${locale}`);
        }
      },
    );
    expect(fc.check(property, { seed: 20261, numRuns: 1000 }).errorInstance).toBeNull();
  });
});
