import {
  ControlModel,
  createForm,
  GroupModel,
  parseForm,
  validateSubmission,
} from '@formwright/core/model';
import { brief, codesOf, problemsOf, text } from './support';

class Money extends ControlModel {
  constructor(read) {
    super(read);
    this.currency = read.oneOf('currency', ['EUR', 'USD']);
  }
  override accepts(value) {
    return Number.isInteger(value.cents);
  }
  override upgradeValue(value) {
    return typeof value === 'number' ? { cents: value * 100 } : value;
  }
}
class Panel extends GroupModel {}

const money = {
  name: 'money',
  models: { money: (read) => new Money(read) },
  migrations: {
    money: [
      ({ symbol, ...field }) => ({ ...field, code: { '€': 'eur', $: 'usd' }[symbol] }),
      ({ code, ...field }) => ({ ...field, currency: code.toUpperCase() }),
    ],
  },
};
const panel = { name: 'panel', models: { panel: (read) => new Panel(read) } };

describe('plugins', () => {
  it('compose, and revive containers and controls in later rows, variants and refs', () => {
    const price = { type: 'money', key: 'price', version: 3, currency: 'EUR' };
    const variant = {
      type: 'variant',
      discriminator: 'is',
      cases: { none: { type: 'panel', fields: [] }, some: { type: 'ref', ref: 'box' } },
    };
    const json = {
      definitions: { box: { type: 'panel', fields: [price] } },
      fields: [{ type: 'array', key: 'r', item: variant }],
    };
    const model = parseForm(json, { plugins: [money, panel] });
    const form = createForm(model);
    form.field('r').insert().choose(1);
    const field = form.field(['r', 0, 'price']);
    field.setValue('x');
    expect([
      field.model instanceof Money,
      field.parent.model instanceof Panel,
      brief(form.errors()),
    ]).toEqual([true, true, ['r.0.price:type']]);
    expect([JSON.stringify(model), model.warnings]).toEqual([JSON.stringify(json), []]);
  });

  describe('that use one name', () => {
    const other = { name: 'other', models: { money: panel.models.panel } };

    it('are refused, naming both', () => {
      const [problem] = problemsOf([], { plugins: [money, other] });
      expect([problem.code, problem.severity, problem.message]).toEqual([
        'name-clash',
        'error',
        jasmine.stringMatching(/"money" and the plugin "other" have "money" in their models/),
      ]);
    });

    it('are fine when the later one says that it overrides, or is the same', () => {
      const plugins = [money, money, { ...other, overrides: ['money'] }];
      expect(
        parseForm([{ type: 'money', key: 'm', fields: [] }], { plugins }).fields[0],
      ).toBeInstanceOf(Panel);
    });

    it('are warned about when the other is built in', () => {
      const shadow = { functions: { sum: () => 0 } };
      expect(parseForm([], { plugins: [shadow] }).warnings.map((it) => it.code)).toEqual([
        'name-clash',
      ]);
      expect(parseForm([], { plugins: [{ ...shadow, overrides: ['sum'] }] }).warnings).toEqual([]);
    });

    it('are fine when a parsed model is read again', () => {
      const model = parseForm([text('a')], { plugins: [other] });
      expect(parseForm(model, { plugins: [money] }).warnings).toEqual([]);
    });
  });

  describe('with versions', () => {
    const plugins = [money, panel];
    const stored = [
      { type: 'money', key: 'a', symbol: '€' },
      { type: 'panel', key: 'p', fields: [{ type: 'money', key: 'b', version: 2, code: 'usd' }] },
    ];

    it('migrate each field from the version that stored it', () => {
      const model = parseForm(stored, { plugins });
      expect([
        model.fields[0].currency,
        model.fields[1].children[0].currency,
        model.warnings,
      ]).toEqual(['EUR', 'USD', []]);
      expect(JSON.stringify(model)).toBe(JSON.stringify(stored));
      expect(model.migrated()).toEqual([
        { type: 'money', key: 'a', version: 3, currency: 'EUR' },
        {
          type: 'panel',
          key: 'p',
          fields: [{ type: 'money', key: 'b', version: 3, currency: 'USD' }],
        },
      ]);
    });

    it('upgrade stored values, in a form and on a server', async () => {
      const model = parseForm(stored.slice(0, 1), { plugins });
      const form = createForm(model, { value: { a: 2 } });
      expect([form.value(), form.dirty()]).toEqual([{ a: { cents: 200 } }, false]);
      expect((await validateSubmission(model, { a: 2 })).value).toEqual(form.value());
    });

    it('refuse a newer version, and report a step that throws', () => {
      expect(
        codesOf(
          [
            { type: 'money', key: 'a', version: 4 },
            { type: 'money', key: 'b', symbol: '?' },
          ],
          { plugins },
        ),
      ).toEqual(['0.version:unsupported-version', '1.version:invalid-property']);
    });
  });
});
